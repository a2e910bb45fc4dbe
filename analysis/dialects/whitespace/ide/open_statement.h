// Finds the statement that is being typed, for completion and signature help. It is usually
// incomplete, so this goes by the meanings of the tokens before the cursor.
#pragma once

#include <cstddef>
#include <optional>
#include <span>

#include "analysis/dialects/whitespace/syntax/signature.h"
#include "analysis/ide/ide_support.h"

namespace polyasm::whitespace {

struct OpenStatement {
  /// The mnemonic or the macro's name.
  ClassifiedToken head;
  /// How many operands stand between the head and the cursor.
  size_t operands = 0;
  /// The definition of the macro, if the head calls one that has a definition.
  FileOccurrence macro;

  /// Empty unless there is such a macro.
  std::span<const ParameterType> macroParameters() const;
};

std::optional<OpenStatement> openStatementAt(const Document& document, Position cursor);

}  // namespace polyasm::whitespace
