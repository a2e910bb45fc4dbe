#include "tests/support/typing.h"

#include <doctest/doctest.h>

#include <stdexcept>

#include "analysis/ide/semantic_tokens.h"

namespace polyasm::test {

Typing::Typing(const Reading& reading, std::string_view text) : document_(reading.open(text)) {
  REQUIRE_FALSE(draws(*document_, Severity::Error));
}

Position Typing::after(std::string_view needle, uint32_t from) const {
  for (uint32_t line = from; line < document_->text().lineCount(); ++line) {
    const size_t at = document_->text().line(line).find(needle);
    if (at != std::string_view::npos) return {line, static_cast<uint32_t>(at + needle.size())};
  }
  throw std::invalid_argument("the text lacks " + std::string(needle));
}

WorkCounts Typing::replace(Range range, std::string_view text) {
  document_->edit(range, text);
  return document_->analyse();
}

void Typing::expectLocal(Position at, std::string_view text, uint64_t most,
                         size_t mostSemanticTokens) {
  INFO("typing ", std::string(text), " on line ", at.line);
  takeSemanticTokenEdits(*document_, ColumnUnit::Utf16);
  const auto expectSmall = [&](const WorkCounts& work) {
    CHECK(work.linesLexed >= 1);
    CHECK(work.linesLexed <= most);
    CHECK(work.unitsParsed <= most);
    CHECK(work.linesParsed <= most);
    CHECK(work.namesResolved <= most);
    CHECK(work.occurrencesChecked <= most);
    size_t semanticTokens = 0;
    for (const SemanticTokenEdit& edit : takeSemanticTokenEdits(*document_, ColumnUnit::Utf16)) {
      semanticTokens += edit.added.size();
    }
    CHECK(semanticTokens <= mostSemanticTokens);
  };
  expectSmall(insert(at, text));
  const Position end = text.ends_with('\n')
                           ? Position{at.line + 1, 0}
                           : Position{at.line, at.column + static_cast<uint32_t>(text.size())};
  expectSmall(replace({at, end}, ""));
  CHECK_FALSE(draws(*document_, Severity::Error));
}

}  // namespace polyasm::test
