// Works out what operands stand for, by the rules of their file's flavour.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "analysis/dialects/whitespace/assembler/input_file.h"

namespace polyasm::whitespace {

/// Each function throws a `Finding` if the operand is not of the kind that it wants.
class OperandValues {
 public:
  OperandValues(InputFile& file, Definitions& definitions, Emitter& emitter)
      : file_(file), definitions_(definitions), emitter_(emitter) {}

  /// The operand itself, or the value of the variable that it names.
  Literal literalOf(const SyntaxNode& operand);
  /// A character is its code point, and `&v` the variable's address.
  Number numberOf(const Literal& literal);
  /// A number that says how often to do something.
  uint64_t countOf(const Literal& literal);
  /// Of a string, of characters in single quotes, or of a bare word.
  std::u32string textOf(const Literal& literal) const;

 private:
  Number integerOf(const Literal& literal);
  int64_t cutToWidth(const Literal& literal, const Integer& integer) const;
  int64_t bareCharacterOf(const Literal& literal) const;

  InputFile& file_;
  Definitions& definitions_;
  Emitter& emitter_;
};

}  // namespace polyasm::whitespace
