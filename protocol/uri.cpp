#include "protocol/uri.h"

#include <algorithm>
#include <cctype>
#include <charconv>
#include <string_view>
#include <utility>

namespace polyasm {
namespace {

char lowerCase(char letter) {
  return static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
}

std::string lowerCase(std::string text) {
  for (char& letter : text) letter = lowerCase(letter);
  return text;
}

/// A `%` that starts no escape stands for itself.
std::string percentDecoded(std::string_view text) {
  std::string decoded;
  while (!text.empty()) {
    unsigned char byte = 0;
    const bool escape = text.front() == '%' && text.size() >= 3 &&
                        std::from_chars(&text[1], &text[2] + 1, byte, 16).ptr == &text[2] + 1;
    decoded += escape ? static_cast<char>(byte) : text.front();
    text.remove_prefix(escape ? 3 : 1);
  }
  return decoded;
}

/// Removes and returns what comes before the first of `stops`.
std::string_view takeUntil(std::string_view& text, std::string_view stops) {
  const std::string_view taken = text.substr(0, text.find_first_of(stops));
  text.remove_prefix(taken.size());
  return taken;
}

bool startsWithDrive(std::string_view path) {
  return path.size() >= 3 && path[0] == '/' && path[2] == ':' &&
         (path.size() == 3 || path[3] == '/');
}

}  // namespace

Uri Uri::ofPath(std::string_view path) {
  constexpr std::string_view kPlain = "-._~/";
  constexpr std::string_view kHexDigits = "0123456789ABCDEF";
  std::string spelling = path.starts_with("//") ? "file:" : "file://";
  if (!path.starts_with('/') && path.find(':') == 1) {
    spelling.append("/").append(path.substr(0, 2));
    path.remove_prefix(2);
  }
  for (const char each : path) {
    const auto byte = static_cast<unsigned char>(each);
    if ((byte < 0x80 && std::isalnum(byte) != 0) || kPlain.find(each) != std::string_view::npos) {
      spelling += each;
    } else {
      spelling += {'%', kHexDigits[byte / 16], kHexDigits[byte % 16]};
    }
  }
  return Uri(std::move(spelling));
}

Uri::Uri(std::string spelling) : spelling_(std::move(spelling)) {
  std::string_view rest = spelling_;
  if (const size_t colon = rest.find(':'); colon < rest.find('/')) {
    scheme_ = lowerCase(spelling_.substr(0, colon));
    rest.remove_prefix(colon + 1);
  }
  if (rest.starts_with("//")) {
    rest.remove_prefix(2);
    authority_ = lowerCase(percentDecoded(takeUntil(rest, "/")));
  }
  // A file has no query or fragment, and some clients leave a `?` or `#` in its name unescaped.
  const bool isFile = scheme_ == "file";
  path_ = percentDecoded(takeUntil(rest, isFile ? "" : "?#"));
  suffix_ = percentDecoded(rest);
  if (isFile && authority_ == "localhost") authority_.clear();
  // Some clients leave out the third slash before a drive.
  if (isFile && startsWithDrive('/' + authority_))
    path_.insert(0, '/' + std::exchange(authority_, {}));
  if (isFile && startsWithDrive(path_)) path_[1] = lowerCase(path_[1]);
}

}  // namespace polyasm
