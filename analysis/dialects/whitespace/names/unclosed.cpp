#include "analysis/dialects/whitespace/names/unclosed.h"

#include <fmt/core.h>

#include <algorithm>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/common/names/swallowed_names.h"
#include "analysis/dialects/whitespace/names/payloads.h"
#include "analysis/dialects/whitespace/syntax/nodes.h"
#include "analysis/incremental/reparsed_unit.h"
#include "lexer/dialects/whitespace/comment_styles.h"
#include "lexer/dialects/whitespace/lexer.h"

namespace polyasm::whitespace {
namespace {

void checkLastComment(const Document& document, std::vector<Diagnostic>& found) {
  const SourceText& text = document.text();
  const Position opening = lastOpening(text);
  dropSwallowedNames(document, opening, found);
  const CommentStyle& style = commentStyleOf(text.line(opening.line).substr(opening.column));
  const Position lineEnd = text.clamp({opening.line, ~0U});
  const std::string closer(style.closer);
  found.push_back(
      {{opening, {opening.line, opening.column + 2}},
       Severity::Error,
       Code::UnclosedComment,
       fmt::format("this comment is never closed; end it with {}", quote(closer)),
       {},
       {{"Close the comment at the end of its line", {{{lineEnd, lineEnd}, " " + closer}}}}});
}

void reportConditional(const TokenView& keyword, std::vector<Diagnostic>& found) {
  found.push_back({keyword.range(), Severity::Error, Code::UnclosedBlock,
                   fmt::format("this conditional is never closed; end it with {}",
                               quote(keyword.text[0] == '@' ? "@endif" : "endoption"))});
}

/// Reports the conditionals that the unit opens at depths up to `openAtEnd`, and leaves open.
void reportOpened(const SyntaxTree& tree, uint32_t openBefore, uint32_t openAtEnd,
                  std::vector<Diagnostic>& found) {
  // Null stands for one that a stray else opened, which has a message already.
  std::vector<const SyntaxNode*> opened;
  uint32_t above = openBefore;
  for (const SyntaxNode& node : tree.nodes()) {
    if (!node.is(Node::Conditional)) continue;
    const Op op = node.payload.as<StatementSyntax>().op;
    if (op == Op::If) {
      opened.push_back(&node);
    } else if (op == Op::EndIf && !opened.empty()) {
      opened.pop_back();
    } else if (op == Op::EndIf) {
      above -= std::min(above, 1U);
    } else if (op != Op::IfKey && above == 0 && opened.empty()) {
      opened.push_back(nullptr);
    }
  }
  opened.resize(openAtEnd - above);
  for (const SyntaxNode* node : opened) {
    if (node != nullptr) reportConditional(tree.tokenOf(*node), found);
  }
}

/// Goes up from the end. A conditional that is never closed was opened by the last unit above which
/// fewer were open.
void checkConditionals(const Document& document, std::vector<Diagnostic>& found) {
  const ParsedLines& lines = document.lines();
  const auto openBefore = [&](uint32_t line) {
    return lines.stateBefore(line).as<BindState>().openConditionals;
  };
  uint32_t line = lines.lineCount();
  for (uint32_t open = openBefore(line); open > 0;) {
    line = lines.unitStart(line - 1);
    if (openBefore(line) >= open) continue;
    reportOpened(document.reparse(line).tree(), openBefore(line), open, found);
    open = openBefore(line);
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
