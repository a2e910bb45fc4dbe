#include "analysis/dialects/dauug36/ide/shifts.h"

#include <fmt/core.h>

#include <utility>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/dauug36/syntax/control_word.h"
#include "lexer/dialects/dauug36/lexer.h"
#include "lexer/dialects/dauug36/number.h"

namespace polyasm::dauug36 {

std::optional<std::string> describeShift(const ClassifiedTokens& code, size_t at) {
  if (at == 0 || !code[at].is(Kind::Number) || code[at - 1].meaning != Meaning::Instruction)
    return std::nullopt;
  const Operation* operation = findOperation(code[at - 1].text);
  if (operation == nullptr || operation->shift == Direction::None) return std::nullopt;
  const Number number = readNumber(code[at].text);
  const auto bits = number.isGood() ? shiftAmount(operation->shift, number.word()) : std::nullopt;
  if (!bits) return std::nullopt;
  return fmt::format("{} by {}", operation->shift == Direction::Right ? "right" : "left",
                     countOf(static_cast<size_t>(*bits), "bit"));
}

void hintShifts(const Document& document, uint32_t line, std::vector<InlayHint>& hints) {
  const ClassifiedTokens code = codeOn(document, line);
  for (size_t at = 0; at < code.size(); ++at) {
    if (auto shift = describeShift(code, at))
      hints.push_back({code[at].end(), std::move(*shift), HintKind::Shift});
  }
}

}  // namespace polyasm::dauug36
