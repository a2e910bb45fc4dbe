// What one file knows about the other files of its program. `Program` follows the includes, and
// gives each document its context.
#pragma once

#include <compare>
#include <cstddef>
#include <map>
#include <string>
#include <vector>

#include "analysis/names/include.h"
#include "analysis/names/name_index.h"

namespace polyasm {

class Document;

/// What came of following an include.
struct IncludeOutcome {
  /// Null if no file was found.
  const Document* target = nullptr;
  /// The warning that the include deserves, if any.
  Code code = Code::None;
  std::string message;
  /// Another spelling under which a missing file would be found; empty if none is known.
  std::string suggestion;

  friend bool operator==(const IncludeOutcome&, const IncludeOutcome&) = default;
};

/// Another file that this one sees, or is seen by.
struct LinkedFile {
  const Document* document = nullptr;
  /// The names of that document.
  const NameIndex* names = nullptr;
  /// The qualifier of the imported names, such as `x.` in `x.loop`.
  std::string prefix;

  friend bool operator==(const LinkedFile&, const LinkedFile&) = default;
};

/// A name of the file's scope whose declarations or use have changed.
struct SharedName {
  NameSpace space = 0;
  std::string text;

  // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads the generated comparison.
  friend auto operator<=>(const SharedName&, const SharedName&) = default;
};

/// A name's entry in another file.
struct ExternalName {
  const Document* document = nullptr;
  const NameIndex* names = nullptr;
  NameId id = NameId::None;

  explicit operator bool() const { return document != nullptr; }
  /// Its first definition, or null.
  const Occurrence* definition() const { return names->definitionOf(id); }
};

struct IncludeContext {
  /// The files whose names this one sees, nearest first.
  std::vector<LinkedFile> seen;
  /// How many of the first entries of `seen` are files that this one includes unconditionally.
  size_t includedCount = 0;
  std::vector<LinkedFile> seenBy;
  /// The detached texts that see this file. They must hear of its changes, and count for nothing.
  std::vector<LinkedFile> seenByDetached;
  std::map<Include, IncludeOutcome> outcomes;
  bool isIncluded = false;
  /// The `Frontend::flavourToLend` of the nearest includer that has one.
  std::string_view includerFlavour;
  /// Some include of the program was not found.
  bool lacksFile = false;
  /// One of those would have added names to a file, and not just names under a prefix of its own.
  bool lacksSharedNames = false;
  /// Some include of the program names a library that is built into the assembler.
  bool lacksBuiltIn = false;

  /// The file that one of this file's includes leads to; null if there is none.
  const Document* targetOf(const Include& include) const;
  bool isLinked() const { return !seen.empty() || !seenBy.empty() || !seenByDetached.empty(); }

  /// The name in the first seen file that has it in this role. With `includedOnly`, only the files
  /// that this one includes are searched.
  ExternalName find(const NameKey& key, Role role, bool includedOnly = false) const;
  /// Whether a file that sees this one uses the name without defining it.
  bool uses(const NameKey& key) const;

  /// Visits each other file that a change to a name may concern, with that file's spelling of it.
  template <class Visit>
  void forEachConcerned(std::string_view name, Visit visit) const {
    for (const auto* users : {&seenBy, &seenByDetached}) {
      for (const LinkedFile& user : *users) visit(user.document, user.prefix + std::string(name));
    }
    for (const LinkedFile& used : seen) {
      if (name.starts_with(used.prefix)) visit(used.document, name.substr(used.prefix.size()));
    }
  }

  friend bool operator==(const IncludeContext&, const IncludeContext&) = default;
};

}  // namespace polyasm
