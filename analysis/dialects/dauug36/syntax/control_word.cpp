#include "analysis/dialects/dauug36/syntax/control_word.h"

#include <cassert>

#include "lexer/dialects/dauug36/number.h"

namespace polyasm::dauug36 {
namespace {

constexpr uint64_t kWordBits = 36;
constexpr size_t kTribbles = 6;
constexpr uint64_t kTribbleMask = 077;
constexpr uint64_t kOneInEachTribble = 0'01'01'01'01'01'01;

/// Converts between a number of bits and its tribble, either way. The machine shifts right by
/// rotating left by the rest of the word.
uint64_t mirrored(Direction direction, uint64_t bits) {
  assert(direction != Direction::None);
  return direction == Direction::Right ? kWordBits - bits : bits;
}

}  // namespace

bool repeatsOneTribble(uint64_t word) { return word == (word & kTribbleMask) * kOneInEachTribble; }

std::optional<uint64_t> shiftAmount(Direction direction, uint64_t word) {
  const uint64_t tribble = word & kTribbleMask;
  return repeatsOneTribble(word) && tribble <= kWordBits
             ? std::optional(mirrored(direction, tribble))
             : std::nullopt;
}

std::optional<std::string> controlWord(Direction direction, uint64_t bits) {
  if (bits >= kWordBits) return std::nullopt;
  return std::string(kTribbles, kDigitCharacters[static_cast<size_t>(mirrored(direction, bits))]) +
         "`t";
}

}  // namespace polyasm::dauug36
