// One pattern of a `.gitignore` file, matched as gitignore(5) describes.
//
// This is not `Glob`, because git's rules differ: it compares bytes, has no braces, knows classes
// such as `[:alpha:]`, and takes `**` as special only between slashes.
#pragma once

#include <bitset>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace polyasm {

class GitignorePattern {
 public:
  /// `line` has no line end. Returns nothing for a blank line, a comment, or a malformed pattern,
  /// which git lets match no path.
  static std::optional<GitignorePattern> parse(std::string_view line);

  /// As written, without its trailing spaces.
  const std::string& text() const { return text_; }
  /// Whether it starts with `!`, and so includes again what it matches.
  bool isNegated() const { return negated_; }

  /// `names` is a path from the folder of the `.gitignore` file, such as {"src", "a.mg"}, and is
  /// not empty. The cost is at most the pattern's length times the path's.
  bool matches(std::span<const std::string> names, bool isFolder) const;

 private:
  using ByteClass = std::bitset<256>;

  struct Atom {
    enum class Kind : uint8_t { Byte, AnyByte, Class, Star };

    Kind kind = Kind::Byte;
    char byte = 0;
    uint32_t classIndex = 0;
  };

  /// The part of the pattern between two slashes.
  struct Segment {
    std::vector<Atom> atoms;
    /// The segment is `**`, which stands for any number of names.
    bool anyDepth = false;
  };

  bool compile(std::string_view rest);
  void addSegment(std::vector<Atom> atoms, bool needsName);
  bool matchesName(const Segment& segment, std::string_view name) const;

  std::string text_;
  bool negated_ = false;
  bool onlyFolders_ = false;
  /// A pattern without a slash is not anchored, and is matched against the last name alone.
  bool anchored_ = false;
  std::vector<Segment> segments_;
  std::vector<ByteClass> classes_;
};

}  // namespace polyasm
