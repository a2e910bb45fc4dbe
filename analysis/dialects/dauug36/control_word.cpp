#include "analysis/dialects/dauug36/control_word.h"

#include "lexer/dialects/dauug36/number.h"

namespace polyasm::dauug36 {
namespace {

constexpr uint64_t kWordBits = 36;
constexpr size_t kTribbles = 6;
constexpr uint64_t kTribbleMask = 077;
constexpr uint64_t kOneInEachTribble = 0'01'01'01'01'01'01;

/// A shift to the right is a rotation to the left by the rest of the word.
uint64_t mirrored(std::string_view mnemonic, uint64_t bits) {
  return mnemonic.ends_with('r') ? kWordBits - bits : bits;
}

}  // namespace

bool isShift(std::string_view mnemonic) {
  return mnemonic == "asl" || mnemonic == "asr" || mnemonic == "lsl" || mnemonic == "lsr" ||
         mnemonic == "rol";
}

bool repeatsOneTribble(uint64_t word) { return word == (word & kTribbleMask) * kOneInEachTribble; }

std::optional<uint64_t> shiftAmount(std::string_view mnemonic, uint64_t word) {
  const uint64_t tribble = word & kTribbleMask;
  return repeatsOneTribble(word) && tribble <= kWordBits
             ? std::optional(mirrored(mnemonic, tribble))
             : std::nullopt;
}

std::optional<std::string> controlWord(std::string_view mnemonic, uint64_t bits) {
  if (bits >= kWordBits) return std::nullopt;
  return std::string(kTribbles, kDigitCharacters[mirrored(mnemonic, bits)]) + "`t";
}

}  // namespace polyasm::dauug36
