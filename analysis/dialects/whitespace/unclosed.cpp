#include "analysis/dialects/whitespace/unclosed.h"

#include <fmt/core.h>

#include <bit>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/common/names/swallowed_names.h"
#include "analysis/dialects/whitespace/cursor.h"

namespace polyasm::whitespace {
namespace {

void checkLastComment(const Document& document, std::vector<Diagnostic>& found) {
  const SourceText& text = document.text();
  const Position opening = lastOpening(text);
  dropSwallowedNames(document, opening, found);
  const bool nested = text.line(opening.line)[opening.column] == '{';
  const Position lineEnd = text.clamp({opening.line, ~0U});
  const std::string closer = nested ? "-}" : "*/";
  found.push_back(
      {{opening, {opening.line, opening.column + 2}},
       Severity::Error,
       Code::UnclosedComment,
       fmt::format("this comment is never closed; end it with {}", quote(closer)),
       {},
       {{"Close the comment at the end of its line", {{{lineEnd, lineEnd}, " " + closer}}}}});
}

uint32_t openAfter(ParseState state) { return std::bit_cast<State>(state).openConditionals; }

void checkConditionals(const Document& document, std::vector<Diagnostic>& found) {
  const ParsedLines& lines = document.lines();
  uint32_t open = openAfter(lines.stateBefore(lines.lineCount()));
  for (uint32_t number = lines.lineCount(); open > 0 && number-- > 0;) {
    const uint32_t before = openAfter(lines.stateBefore(lines.unitStart(number)));
    const LexedLine line = document.text().lexedLine(number);
    for (size_t i = line.tokens.size(); i-- > 0 && before < open;) {
      const Token token = line.tokens[i];
      const Mnemonic* mnemonic = token.is(Kind::Word) ? findMnemonic(line.textOf(token)) : nullptr;
      if (mnemonic == nullptr || mnemonic->op < Op::If || mnemonic->op > Op::Else) continue;
      --open;
      if (mnemonic->op != Op::If) continue;
      found.push_back({{{number, token.begin()}, {number, token.end()}},
                       Severity::Error,
                       Code::UnclosedBlock,
                       fmt::format("this conditional is never closed; end it with {}",
                                   quote(mnemonic->spelling[0] == '@' ? "@endif" : "endoption"))});
    }
  }
}

}  // namespace

void checkUnclosed(const Document& document, std::vector<Diagnostic>& found) {
  const SourceText& text = document.text();
  // A comment may have swallowed the end of a conditional.
  if (isInComment(text.lexedLine(text.lineCount() - 1).endState))
    return checkLastComment(document, found);
  checkConditionals(document, found);
}

}  // namespace polyasm::whitespace
