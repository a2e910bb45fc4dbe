// The other files of a program. Whoever owns the documents follows their includes, and tells each
// what it found.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "analysis/names/names.h"

namespace polyasm {

class Document;

struct Include {
  /// As written, without quotes.
  std::string spelling;
  /// The dialect's own: which of its ways to include a file this is.
  uint32_t kind = 0;

  // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads the generated comparison.
  friend auto operator<=>(const Include&, const Include&) = default;
};

/// Where to look for an included file, and what to make of it.
struct IncludeSearch {
  /// Tried in turn in each folder: the file's own, those above it, and then the import roots.
  std::vector<std::string> names;
  /// What the file's names are prefixed with in the includer.
  std::string prefix;
  bool notAbove = false;
  bool rootsFirst = false;
  /// The assembler brings its own copy, so the file need not exist.
  bool builtIn = false;
  /// The include may never take effect, so it makes no cycle and defines nothing twice.
  bool conditional = false;
  /// The text does not ask for it: nothing is amiss without it, and it sees nothing of this file.
  bool implicit = false;
};

struct IncludeOutcome {
  /// Empty if no file was found.
  std::string path;
  /// Why the include is worth a warning, if it is.
  Code code = Code::None;
  std::string message;

  friend bool operator==(const IncludeOutcome&, const IncludeOutcome&) = default;
};

struct LinkedFile {
  const Document* document = nullptr;
  /// What the names of the file that is seen are prefixed with in the file that sees them.
  std::string prefix;

  friend bool operator==(const LinkedFile&, const LinkedFile&) = default;
};

/// A name of scope 0 whose declarations or use changed.
struct SharedName {
  NameSpace space = 0;
  std::string name;
};

/// A symbol of another file.
struct ExternalName {
  const Document* document = nullptr;
  NameId id = NameId::None;

  explicit operator bool() const { return document != nullptr; }
};

struct IncludeContext {
  /// The files whose names this one sees, nearest first. It surely includes the first
  /// `includedCount`.
  std::vector<LinkedFile> seen;
  size_t includedCount = 0;
  std::vector<LinkedFile> seenBy;
  std::map<Include, IncludeOutcome> outcomes;
  bool isIncluded = false;
  /// What the nearest includer that has one gives as its `flavourToLend`.
  std::string_view includerFlavour;
  /// Some include of the program was not found, or names a library whose text is not at hand.
  bool lacksFile = false;
  bool lacksBuiltIn = false;

  /// The first of the seen files, or of the included ones, that occurrences the name in this role.
  ExternalName find(const NameKey& key, Role role, bool includedOnly = false) const;
  /// Whether a file that sees this one uses the name without defining it.
  bool uses(const NameKey& key) const;

  /// Visits each other file that a change may concern, with the name by which it knows the symbol.
  template <class Visit>
  void forEachConcerned(std::string_view name, Visit visit) const {
    for (const auto& [document, prefix] : seenBy) visit(document, prefix + std::string(name));
    for (const auto& [document, prefix] : seen) {
      if (name.starts_with(prefix)) visit(document, name.substr(prefix.size()));
    }
  }

  friend bool operator==(const IncludeContext&, const IncludeContext&) = default;
};

}  // namespace polyasm
