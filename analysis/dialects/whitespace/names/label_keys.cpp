#include "analysis/dialects/whitespace/names/label_keys.h"

#include <fmt/core.h>

#include <algorithm>
#include <climits>

#include "lexer/support/ascii.h"
#include "lexer/support/hash.h"
#include "lexer/support/unicode.h"

namespace polyasm::whitespace {
namespace {

std::string_view withoutZeros(std::string_view digits) {
  return digits.substr(std::min(digits.find_first_not_of('0'), digits.size() - 1));
}

/// The name whose bytes the bits spell, such as `a` for `01100001`; empty if they spell none.
std::string spelledName(std::string_view bits) {
  if (!ByteSet("01").spans(bits) || bits.size() % CHAR_BIT != 0) return {};
  std::string name(bits.size() / CHAR_BIT, '\0');
  for (size_t i = 0; i < bits.size(); ++i) {
    char& byte = name[i / CHAR_BIT];
    byte = static_cast<char>(2 * byte + (bits[i] - '0'));
  }
  static constexpr ByteSet kPlain = kLetters | kDigits | ByteSet("_");
  return kPlain.spans(name) && kLetters.contains(name[0]) ? name : "";
}

}  // namespace

std::string labelKey(std::string_view name, const Flavour& flavour) {
  if (flavour.has(kNamesIgnoreCase)) return foldCase(name);
  if (flavour.has(kNumericLabels) && kDigits.spans(name)) return std::string(withoutZeros(name));
  if (flavour.has(kBitLabels) && name.starts_with('_')) {
    if (std::string spelled = spelledName(name.substr(1)); !spelled.empty()) return spelled;
  }
  return std::string(name);
}

std::string approximate(std::string_view name) {
  return kDigits.spans(name) ? std::string(withoutZeros(name)) : foldCase(name);
}

// No name can hold a line feed.
std::string parentDigest(std::string_view parent) {
  return fmt::format("\n{:016x}{:016x}", hashOf(parent, 0), hashOf(parent, 1));
}

bool startsWithDigest(std::string_view fullName) { return fullName.starts_with('\n'); }

}  // namespace polyasm::whitespace
