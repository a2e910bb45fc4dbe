// Signature help: the parameters of the instruction or function whose operands are being typed.
#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>
#include "lexer/text/position.h"

namespace polyasm {

class Document;

struct SignatureHelp {
  std::string label;
  /// Byte offsets into the label: where each parameter begins and ends.
  std::vector<std::pair<size_t, size_t>> parameters;
  /// The index of the parameter at the cursor or, if there are too many arguments, of the last.
  size_t active = 0;
  std::string help;
};

std::optional<SignatureHelp> signatureHelp(const Document& document, Position cursor);

}  // namespace polyasm
