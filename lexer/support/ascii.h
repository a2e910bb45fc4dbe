// Classes of ASCII characters that, unlike those of <cctype>, take no notice of the locale.
#pragma once

#include <array>
#include <cstddef>
#include <string>
#include <string_view>

namespace polyasm {

/// A set of bytes, as a table made at compile time: `constexpr ByteSet kSigns("+-");`
class ByteSet {
 public:
  constexpr explicit ByteSet(std::string_view members) {
    for (const char member : members) table_[static_cast<unsigned char>(member)] = true;
  }

  static constexpr ByteSet between(char first, char last) {
    ByteSet set("");
    for (char member = first; member <= last; ++member)
      set.table_[static_cast<unsigned char>(member)] = true;
    return set;
  }

  constexpr ByteSet operator|(const ByteSet& other) const {
    ByteSet both = other;
    for (size_t i = 0; i < table_.size(); ++i) both.table_[i] = table_[i] || other.table_[i];
    return both;
  }

  constexpr ByteSet operator~() const {
    ByteSet rest = *this;
    for (bool& member : rest.table_) member = !member;
    return rest;
  }

  constexpr bool contains(char byte) const { return table_[static_cast<unsigned char>(byte)]; }

  /// The offset of the first byte from `at` on that is not in the set, or the size of `text`.
  constexpr size_t skip(std::string_view text, size_t at = 0) const {
    while (at < text.size() && contains(text[at])) ++at;
    return at;
  }

  /// Whether `text` is not empty and has only bytes of the set.
  constexpr bool spans(std::string_view text) const {
    return !text.empty() && skip(text) == text.size();
  }

 private:
  std::array<bool, 256> table_{};
};

inline constexpr ByteSet kDigits("0123456789");
inline constexpr ByteSet kHexDigits = kDigits | ByteSet("abcdefABCDEF");
inline constexpr ByteSet kLowerCase("abcdefghijklmnopqrstuvwxyz");
inline constexpr ByteSet kUpperCase("ABCDEFGHIJKLMNOPQRSTUVWXYZ");
inline constexpr ByteSet kLetters = kLowerCase | kUpperCase;

constexpr char toLower(char byte) {
  return kUpperCase.contains(byte) ? static_cast<char>(byte - 'A' + 'a') : byte;
}

inline std::string toLower(std::string_view text) {
  std::string lower(text);
  for (char& byte : lower) byte = toLower(byte);
  return lower;
}

constexpr char toUpper(char byte) {
  return kLowerCase.contains(byte) ? static_cast<char>(byte - 'a' + 'A') : byte;
}

inline std::string toUpper(std::string_view text) {
  std::string upper(text);
  for (char& byte : upper) byte = toUpper(byte);
  return upper;
}

/// `lower` must be in lower case.
constexpr bool equalsIgnoringCase(std::string_view text, std::string_view lower) {
  if (text.size() != lower.size()) return false;
  for (size_t i = 0; i < text.size(); ++i) {
    if (toLower(text[i]) != lower[i]) return false;
  }
  return true;
}

/// Visits the words of a list that has one space between each two.
template <class Visit>
constexpr void forEachWord(std::string_view list, Visit visit) {
  for (size_t at = 0; at < list.size();) {
    const std::string_view word = list.substr(at, list.find(' ', at) - at);
    visit(word);
    at += word.size() + 1;
  }
}

/// The value of a digit, from 0 to 9, or of a letter in either case, from 10 to 35.
constexpr unsigned alphanumericValue(char digit) {
  return kDigits.contains(digit) ? digit - '0' : toLower(digit) - 'a' + 10;
}

}  // namespace polyasm
