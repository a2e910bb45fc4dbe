// Whitespace has five groups of instructions. Some assemblers name the group before each operation,
// as in `stack push 1` or `IO.NOUT`.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "lexer/dialects/whitespace/vocabulary.h"

namespace polyasm::whitespace {

enum class Group : uint8_t { Stack, Arithmetic, Heap, Flow, InputOutput };

/// Ignores letter case.
std::optional<Group> groupNamed(std::string_view word);

/// Nothing for a directive, and for a shorthand that is no jump.
std::optional<Group> groupOf(Op op);

/// The mnemonic in a word like `IO.NOUT` or `arith_add`; null if the word is none such.
const Mnemonic* findGroupedMnemonic(std::string_view word, const Vocabulary& vocabulary);

}  // namespace polyasm::whitespace
