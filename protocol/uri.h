// Converts between URIs and paths, and compares URIs however they are spelt.
#pragma once

#include <string>
#include <string_view>
#include <tuple>

namespace polyasm {

/// A document's URI. Different spellings of one URI are equivalent, and each keeps its own for
/// replies, since some clients match strings. Any string is accepted.
class Uri {
 public:
  Uri() = default;
  explicit Uri(std::string spelling);

  /// `path` starts with `/`, with a drive as in `C:/`, or with a share as in `//host/share/`.
  static Uri ofPath(std::string_view path);

  bool hasFileScheme() const { return scheme_ == "file"; }
  /// Whether it is a new text that has not been saved anywhere.
  bool isUntitled() const { return scheme_ == "untitled"; }
  const std::string& spelling() const { return spelling_; }
  /// In lower case. That of a file on this machine is empty.
  const std::string& host() const { return authority_; }
  /// The path with its escapes decoded and any drive letter in lower case, without query and
  /// fragment.
  const std::string& path() const { return path_; }

  friend bool operator==(const Uri& left, const Uri& right) { return left.key() == right.key(); }
  friend bool operator<(const Uri& left, const Uri& right) { return left.key() < right.key(); }

 private:
  using Part = const std::string&;
  std::tuple<Part, Part, Part, Part> key() const { return {path_, scheme_, authority_, suffix_}; }

  std::string spelling_;
  std::string scheme_;
  std::string authority_;
  std::string path_;
  std::string suffix_;
};

}  // namespace polyasm
