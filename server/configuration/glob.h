// The patterns for paths in `[[files]]` and `exclude`.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace polyasm {

/// How many patterns the braces of one glob may stand for.
inline constexpr size_t kMaxGlobAlternatives = 256;
inline constexpr size_t kMaxGlobBytes = 4096;

/// A pattern for paths, with `*`, `**`, `?`, `[a-z]`, `[!a-z]`, `{a,b}` and `\` to escape. A match
/// costs at most the product of the two lengths.
class Glob {
 public:
  /// Throws `std::invalid_argument` with the reason.
  explicit Glob(std::string_view pattern);

  /// `path` and `folder` are absolute. A relative pattern starts at `folder`, which may be empty;
  /// one that fits any depth needs no folder.
  bool matches(std::string_view path, std::string_view folder) const;

 private:
  struct Step {
    enum class Kind : uint8_t { Character, WithinName, Folders, Anything };

    Kind kind = Kind::Character;
    /// A character matches if it is in one of these ranges. If `negated`, it must be in none of
    /// them, and not be a slash.
    std::vector<std::pair<char32_t, char32_t>> ranges;
    bool negated = false;

    bool accepts(char32_t character) const;
  };

  struct Alternative {
    bool absolute = false;
    std::vector<Step> steps;
  };

  static Alternative compile(std::u32string pattern);
  static Step compileClass(std::u32string_view members);
  static bool fits(const std::vector<Step>& steps, std::u32string_view path);

  std::vector<Alternative> alternatives_;
};

}  // namespace polyasm
