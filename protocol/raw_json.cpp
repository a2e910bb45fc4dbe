#include "protocol/raw_json.h"

#include <utf8proc.h>

#include <algorithm>
#include <charconv>

namespace polyasm {
namespace {

constexpr size_t kEscapeBytes = 6;
constexpr unsigned kHighSurrogates = 0xD800;
constexpr unsigned kLowSurrogates = 0xDC00;

/// Whether `text` starts with a `\uXXXX` in the block of surrogates that begins at `block`.
bool escapesSurrogate(std::string_view text, unsigned block) {
  if (text.size() < kEscapeBytes || !text.starts_with("\\u")) return false;
  unsigned unit = 0;
  std::from_chars(text.data() + 2, text.data() + kEscapeBytes, unit, 16);
  return (unit & 0xFC00U) == block;
}

struct Piece {
  size_t bytes = 0;
  /// Empty if the piece needs no repair.
  std::string_view replacement;
};

Piece firstPiece(std::string_view text) {
  if (escapesSurrogate(text, kHighSurrogates)) {
    if (escapesSurrogate(text.substr(kEscapeBytes), kLowSurrogates)) return {2 * kEscapeBytes};
    return {kEscapeBytes, "\\ufffd"};
  }
  if (escapesSurrogate(text, kLowSurrogates)) return {kEscapeBytes, "\\ufffd"};
  if (text.front() == '\\') return {std::min<size_t>(2, text.size())};
  utf8proc_int32_t character = 0;
  const auto bytes = utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()),
                                      static_cast<utf8proc_ssize_t>(text.size()), &character);
  return bytes > 0 ? Piece{static_cast<size_t>(bytes)} : Piece{1, "\\u001a"};
}

}  // namespace

JsonShape measureJson(std::string_view text) {
  JsonShape shape;
  size_t depth = 0;
  for (size_t at = 0; at < text.size(); ++at) {
    switch (text[at]) {
      case '"':
        for (++at; at < text.size() && text[at] != '"';) at += text[at] == '\\' ? 2 : 1;
        break;
      case '[':
      case '{': shape.depth = std::max(shape.depth, ++depth); [[fallthrough]];
      case ',': ++shape.values; break;
      case ']':
      case '}': depth -= std::min<size_t>(depth, 1); break;
      default: break;
    }
  }
  return shape;
}

std::string repairUnicode(std::string_view text) {
  std::string repaired;
  repaired.reserve(text.size());
  while (!text.empty()) {
    const Piece piece = firstPiece(text);
    repaired += piece.replacement.empty() ? text.substr(0, piece.bytes) : piece.replacement;
    text.remove_prefix(piece.bytes);
  }
  return repaired;
}

}  // namespace polyasm
