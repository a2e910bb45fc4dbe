#include "analysis/dialects/whitespace/ide/numbers.h"

#include <fmt/core.h>

#include <array>
#include <utility>

#include "lexer/support/unicode.h"

namespace polyasm::whitespace {

std::vector<Notation> notationsOf(const Flavour& flavour) {
  constexpr std::string_view kUpperDigits = "0123456789ABCDEF";
  constexpr auto kAll = std::to_array<std::pair<Trait, Notation>>({
      {kHexadecimal, {"hexadecimal", 16, "0x"}},
      {kOctal, {"octal", 8, "0o"}},
      {kBinary, {"binary", 2, "0b"}},
      {kHashHexadecimal, {"hexadecimal", 16, "#"}},
      {kSuffixRadixes, {"hexadecimal", 16, "", "h", kUpperDigits}},
      {kSuffixRadixes, {"octal", 8, "", "o"}},
      {kSuffixRadixes, {"binary", 2, "", "b"}},
  });
  std::vector<Notation> own{{"decimal", 10}};
  for (const auto& [trait, notation] : kAll) {
    if (!flavour.has(trait)) continue;
    own.push_back(notation);
    if (flavour.has(kUnsignedRadixes) || !flavour.has(kMinus)) own.back().minus = {};
  }
  return own;
}

std::optional<std::string> characterOf(const Integer& integer) {
  constexpr uint64_t kLastCharacter = 0x10FFFF;
  constexpr std::string_view kControls = "\a\b\t\n\v\f\r\x1B";
  constexpr std::string_view kNames = "abtnvfre";
  if (integer.flaw != Integer::Flaw::None || integer.sign == '-' ||
      integer.magnitude > kLastCharacter)
    return std::nullopt;
  const auto character = static_cast<char32_t>(integer.magnitude);
  const size_t control =
      character < U' ' ? kControls.find(static_cast<char>(character)) : std::string_view::npos;
  if (control != std::string_view::npos) return fmt::format("'\\{}'", kNames[control]);
  if (!isVisible(character)) return std::nullopt;
  std::string shown = "'";
  appendUtf8(shown, character);
  return shown + "'";
}

}  // namespace polyasm::whitespace
