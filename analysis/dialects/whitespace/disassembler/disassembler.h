// Writes a decoded program as Whitespace assembly.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "analysis/dialects/whitespace/machine/decoder.h"
#include "lexer/dialects/whitespace/flavours.h"

namespace polyasm::whitespace {

/// Something about one instruction, or about the undecodable tail.
struct Objection {
  size_t instruction = 0;
  std::string message;
};

struct Disassembly {
  /// Its first line declares the flavour. Empty if there is a refusal.
  std::string text;
  /// The first instruction that the flavour cannot express.
  std::optional<Objection> refusal;
  /// The first mistake in the program that keeps the text from assembling back to it: an undefined
  /// label, or an undecodable tail that the instruction before it runs into.
  std::optional<Objection> mistake;
};

/// The text leaves out what can have no effect: a label's second definition, and a tail that cannot
/// be reached. It gains a closing `end` where the flavour demands one.
Disassembly disassemble(const DecodedProgram& program, const Flavour& flavour);

/// One instruction in the generic flavour, for a message. `labelNames` are those of `nameLabels`.
std::string showInstruction(const Bytecode& bytecode, size_t index,
                            const std::vector<std::string>& labelNames);

}  // namespace polyasm::whitespace
