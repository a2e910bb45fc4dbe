#include "analysis/diagnostics/wording.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cstdint>

#include "lexer/support/ascii.h"
#include "lexer/support/unicode.h"

namespace polyasm {
namespace {

constexpr size_t kMaxQuotedCharacters = 48;
constexpr size_t kMaxComparedBytes = 40;

/// What word processors and web pages put in place of ASCII.
struct LookAlike {
  char32_t character;
  std::string_view name;
  std::string_view ascii;
};

constexpr std::array kLookAlikes = {
    LookAlike{0x00A0, "a non-breaking space", " "},
    LookAlike{0x202F, "a narrow non-breaking space", " "},
    LookAlike{0x3000, "an ideographic space", " "},
    LookAlike{0x200B, "a zero-width space", ""},
    LookAlike{0xFEFF, "a byte-order mark", ""},
    LookAlike{0x2018, "a curly quote", "'"},
    LookAlike{0x2019, "a curly quote", "'"},
    LookAlike{0x201C, "a curly double quote", "\""},
    LookAlike{0x201D, "a curly double quote", "\""},
    LookAlike{0x2013, "an en dash", "-"},
    LookAlike{0x2014, "an em dash", "-"},
    LookAlike{0x2212, "a typographic minus sign", "-"},
    LookAlike{0x2026, "an ellipsis", "..."},
};

const LookAlike* lookAlikeOf(Character character) {
  const auto* found = std::ranges::find(kLookAlikes, character.value, &LookAlike::character);
  return found == kLookAlikes.end() ? nullptr : found;
}

/// Insertions, deletions, replacements and swaps of neighbours, ignoring case.
size_t editDistance(std::string_view left, std::string_view right) {
  std::array<std::array<size_t, kMaxComparedBytes + 1>, 3> rows{};
  for (size_t i = 0; i <= left.size(); ++i) {
    auto& row = rows[i % 3];
    const auto& above = rows[(i + 2) % 3];
    const auto same = [&](size_t l, size_t r) { return toLower(left[l]) == toLower(right[r]); };
    for (size_t j = 0; j <= right.size(); ++j) {
      if (i == 0 || j == 0) {
        row[j] = i + j;
        continue;
      }
      row[j] =
          std::min({above[j] + 1, row[j - 1] + 1, above[j - 1] + (same(i - 1, j - 1) ? 0 : 1)});
      if (i > 1 && j > 1 && same(i - 1, j - 2) && same(i - 2, j - 1)) {
        row[j] = std::min(row[j], rows[(i + 1) % 3][j - 2] + 1);
      }
    }
  }
  return rows[left.size() % 3][right.size()];
}

}  // namespace

std::string quote(std::string_view text) {
  const char mark = text.starts_with('"') || text.ends_with('"') ? '\'' : '"';
  std::string quoted(1, mark);
  for (size_t count = 0; !text.empty() && count < kMaxQuotedCharacters; ++count) {
    const Character character = firstCharacter(text);
    if (!character.valid) {
      quoted += fmt::format("\\x{:02X}", static_cast<unsigned char>(text.front()));
    } else if (!isVisible(character.value)) {
      quoted += fmt::format("\\u{:04X}", static_cast<uint32_t>(character.value));
    } else {
      quoted += text.substr(0, character.bytes);
    }
    text.remove_prefix(character.bytes);
  }
  return quoted + (text.empty() ? "" : "...") + mark;
}

std::string describeCharacter(std::string_view text) {
  const Character character = firstCharacter(text);
  if (!character.valid) {
    return fmt::format("byte 0x{:02X} (not UTF-8)", static_cast<unsigned char>(text.front()));
  }
  const auto code = static_cast<uint32_t>(character.value);
  if (const LookAlike* known = lookAlikeOf(character)) {
    return fmt::format("{} (U+{:04X})", known->name, code);
  }
  if (!isVisible(character.value)) return fmt::format("the invisible character U+{:04X}", code);
  const std::string shown = quote(text.substr(0, character.bytes));
  return character.bytes == 1 ? shown : fmt::format("{} (U+{:04X})", shown, code);
}

std::optional<std::string_view> asciiFor(std::string_view text) {
  const LookAlike* known = lookAlikeOf(firstCharacter(text));
  return known == nullptr ? std::nullopt : std::optional(known->ascii);
}

std::optional<std::string> inAscii(std::string_view text) {
  std::string plain;
  for (; !text.empty(); text.remove_prefix(firstCharacter(text).bytes)) {
    const auto ascii = isAscii(text[0]) ? text.substr(0, 1) : asciiFor(text);
    if (!ascii) return std::nullopt;
    plain += *ascii;
  }
  return plain;
}

std::string adviseAscii(std::string_view text) {
  const auto ascii = asciiFor(text);
  if (!ascii) return {};
  if (text.starts_with("‘")) return "; write ` or '";
  if (ascii->empty()) return "; delete it";
  return fmt::format("; write {}", *ascii == " " ? "a plain space" : *ascii);
}

std::string countOf(size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string notADigit(std::string_view digit, unsigned radix) {
  const std::string shown = (kLetters | kDigits).contains(digit.front())
                                ? std::string(1, digit.front())
                                : describeCharacter(digit);
  switch (radix) {
    case 1: return shown + " is not a unary digit";
    case 2: return shown + " is not a binary digit";
    case 8: return shown + " is not an octal digit";
    case 10: return shown + " is not a decimal digit";
    case 16: return shown + " is not a hexadecimal digit";
    default: return fmt::format("{} is not a digit in radix {}", shown, radix);
  }
}

std::optional<std::string_view> nearest(std::string_view word,
                                        std::span<const std::string_view> candidates) {
  if (word.size() > kMaxComparedBytes) return std::nullopt;
  std::optional<std::string_view> best;
  // One slip for every three letters, and never more than two.
  const size_t mostSlips = std::min<size_t>(word.size() / 3, 2);
  size_t bestScore = 2 * (mostSlips + 1);
  for (const std::string_view candidate : candidates) {
    const auto [shorter, longer] = std::minmax({word.size(), candidate.size()});
    if (longer - shorter > mostSlips || longer > kMaxComparedBytes) continue;
    const bool sameStart = shorter > 0 && toLower(word[0]) == toLower(candidate[0]);
    const size_t score = 2 * editDistance(word, candidate) + (sameStart ? 0 : 1);
    if (score >= bestScore) continue;
    bestScore = score;
    best = candidate;
  }
  return best;
}

std::string didYouMean(std::optional<std::string_view> suggestion) {
  return suggestion ? fmt::format("; did you mean {}?", quote(*suggestion)) : std::string();
}

}  // namespace polyasm
