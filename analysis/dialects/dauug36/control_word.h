// A shift takes a control word: one tribble, six times over.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace polyasm::dauug36 {

bool isShift(std::string_view mnemonic);

bool repeatsOneTribble(uint64_t word);

/// By how many bits the word has that instruction shift; nothing if that is not known.
std::optional<uint64_t> shiftAmount(std::string_view mnemonic, uint64_t word);

/// The constant for a shift by this many bits; nothing if there are not so many.
std::optional<std::string> controlWord(std::string_view mnemonic, uint64_t bits);

}  // namespace polyasm::dauug36
