// A shift takes a *control word*, not a count. That is one *tribble* (six bits, or one digit of
// radix 64) repeated six times. 333333`t shifts left by 3 bits, or right by 36 - 3.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "analysis/dialects/dauug36/syntax/operations.h"

namespace polyasm::dauug36 {

bool repeatsOneTribble(uint64_t word);

/// By how many bits a control word shifts in that direction, or nothing if that is not known.
std::optional<uint64_t> shiftAmount(Direction direction, uint64_t word);

/// The constant for a shift by this many bits, or nothing if that is a whole register or more.
std::optional<std::string> controlWord(Direction direction, uint64_t bits);

}  // namespace polyasm::dauug36
