#include "lexer/text/decode.h"

#include <algorithm>
#include <array>
#include <string_view>

#include "lexer/support/unicode.h"

namespace polyasm {
namespace {

using namespace std::string_view_literals;

/// An encoding whose units are as wide as its byte-order mark.
struct WideEncoding {
  std::string_view mark;
  bool bigEndian;
};

// The four-byte marks come first, since UTF-32LE begins like UTF-16LE.
constexpr std::array kWideEncodings = {
    WideEncoding{"\xFF\xFE\0\0"sv, false},
    WideEncoding{"\0\0\xFE\xFF"sv, true},
    WideEncoding{"\xFF\xFE"sv, false},
    WideEncoding{"\xFE\xFF"sv, true},
};

constexpr bool isHighSurrogate(char32_t unit) { return unit >= 0xD800 && unit <= 0xDBFF; }
constexpr bool isLowSurrogate(char32_t unit) { return unit >= 0xDC00 && unit <= 0xDFFF; }

char32_t firstUnit(std::string_view bytes, const WideEncoding& encoding) {
  const size_t width = encoding.mark.size();
  if (bytes.size() < width) return kReplacementCharacter;
  char32_t unit = 0;
  for (size_t i = 0; i < width; ++i) {
    unit = unit << 8U | static_cast<unsigned char>(bytes[encoding.bigEndian ? i : width - 1 - i]);
  }
  return unit;
}

std::string decodeWide(std::string_view bytes, const WideEncoding& encoding) {
  const size_t width = encoding.mark.size();
  std::string text;
  text.reserve(bytes.size() / width);
  for (size_t at = width; at < bytes.size(); at += width) {
    char32_t character = firstUnit(bytes.substr(at), encoding);
    if (width == 2 && isHighSurrogate(character)) {
      const char32_t low = firstUnit(bytes.substr(at + width), encoding);
      if (isLowSurrogate(low)) {
        character = 0x10000 + ((character - 0xD800) << 10U) + (low - 0xDC00);
        at += width;
      }
    }
    const bool broken =
        isHighSurrogate(character) || isLowSurrogate(character) || character > 0x10FFFF;
    appendUtf8(text, broken ? kReplacementCharacter : character);
  }
  return text;
}

std::string encodeWide(std::string_view text, const WideEncoding& encoding) {
  const size_t width = encoding.mark.size();
  std::string bytes(encoding.mark);
  const auto append = [&](char32_t unit) {
    for (size_t i = 0; i < width; ++i)
      bytes += static_cast<char>(unit >> 8 * (encoding.bigEndian ? width - 1 - i : i));
  };
  while (!text.empty()) {
    const Character character = firstCharacter(text);
    text.remove_prefix(character.bytes);
    const bool pair = width == 2 && character.value > 0xFFFF;
    if (pair) append(0xD800 + ((character.value - 0x10000) >> 10U));
    append(pair ? 0xDC00 + (character.value & 0x3FFU) : character.value);
  }
  return bytes;
}

}  // namespace

bool looksWide(std::string_view text) {
  return std::ranges::any_of(kWideEncodings, [&](const WideEncoding& encoding) {
    const size_t width = encoding.mark.size();
    if (text.size() < 4 * width) return false;
    for (size_t at = 0; at < 4 * width; at += width) {
      const char32_t unit = firstUnit(text.substr(at), encoding);
      if (unit < U'\t' || unit > U'~') return false;
    }
    return true;
  });
}

std::string encodeLike(std::string_view model, std::string_view text) {
  for (const WideEncoding& encoding : kWideEncodings) {
    if (model.starts_with(encoding.mark)) return encodeWide(text, encoding);
  }
  return std::string(model.starts_with(kByteOrderMark) ? kByteOrderMark : "").append(text);
}

std::string decodeSource(std::string bytes) {
  for (const WideEncoding& encoding : kWideEncodings) {
    if (bytes.starts_with(encoding.mark)) return decodeWide(bytes, encoding);
  }
  if (bytes.starts_with(kByteOrderMark)) bytes.erase(0, kByteOrderMark.size());
  return bytes;
}

}  // namespace polyasm
