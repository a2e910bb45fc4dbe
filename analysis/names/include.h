// An include as a file writes it, and how its dialect wants it looked for.
#pragma once

#include <compare>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace polyasm {

/// A value of a dialect's own enumeration of the ways to include a file.
using IncludeKind = uint8_t;

struct Include {
  template <class Kind>
  Include(std::string written, Kind ofKind, bool isConditional = false)
      : spelling(std::move(written)),
        kind(static_cast<IncludeKind>(ofKind)),
        conditional(isConditional) {}

  /// As written, without quotes.
  std::string spelling;
  IncludeKind kind;
  /// The include may never take effect, so it makes no cycle and defines nothing twice.
  bool conditional;

  template <class Kind>
  bool is(Kind other) const {
    return kind == static_cast<IncludeKind>(other);
  }

  // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads the generated comparison.
  friend auto operator<=>(const Include&, const Include&) = default;
};

/// Where to look for an included file, and what to make of it.
struct IncludeSearch {
  /// Tried in turn in each folder: the file's own, those above it, and then the import roots.
  std::vector<std::string> names;
  /// What the includer must write before the names of the included file.
  std::string prefix;
  /// The folders above the file's own are not searched.
  bool notAbove = false;
  /// The import roots are searched before the file's own folder.
  bool rootsFirst = false;
  /// The assembler brings its own copy, so the file need not exist.
  bool builtIn = false;
  /// The text does not ask for the file. It need not exist, and it sees nothing of this file.
  bool implicit = false;
  /// Files may include each other in this way.
  bool allowsCycles = false;
};

/// The `.wsa` of `lib/io.wsa`; empty if the last part of the path has no dot.
inline std::string_view dottedExtensionOf(std::string_view path) {
  const size_t dot = path.find_last_of("./");
  return dot == std::string_view::npos || path[dot] == '/' ? "" : path.substr(dot);
}

}  // namespace polyasm
