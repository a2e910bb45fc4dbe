#include "analysis/dialects/sexp/ide/indentation.h"

#include <algorithm>
#include <array>

#include "analysis/dialects/sexp/syntax/nodes.h"
#include "analysis/dialects/sexp/syntax/special_forms.h"
#include "analysis/document.h"
#include "lexer/dialects/sexp/lexer.h"

namespace polyasm::sexp {
namespace {

/// The heads whose last arguments are a body.
constexpr auto kBodyHeads = std::to_array<std::string_view>(
    {"catch", "class", "function", "lambda", "loop", "macro", "package", "scope", "scoped",
     "static", "template", "unittest", "unless", "var", "vau", "when"});

/// A bracket that is open at the start of a line. Its columns are those that the text will have
/// once it is indented.
struct OpenList {
  uint32_t column;
  uint32_t line;
  /// The indent of the bracket's line.
  uint32_t lineIndent;
  bool isTuple;
  size_t items = 0;
  bool hasBody = false;
  /// It is a tuple that starts with a symbol.
  bool isCall = false;
  /// The column of a call's first argument, if that is on the bracket's line.
  std::optional<uint32_t> argumentColumn;
  /// No item follows the bracket on its line.
  bool hangs = true;
};

uint32_t indentWithin(const OpenList& list, bool startsWithCloser, uint32_t step) {
  if (startsWithCloser) return list.hangs ? list.lineIndent : list.column;
  if (list.hangs) return list.lineIndent + step;
  if (list.hasBody) return list.column + step;
  return list.argumentColumn.value_or(list.column + (list.isCall ? step : 1));
}

/// `first` is the first token of the item, and `column` is where it will stand.
void countItem(OpenList& list, const ClassifiedToken& first, uint32_t column) {
  const bool onOpenersLine = first.start.line == list.line;
  list.hangs = list.hangs && !onOpenersLine;
  if (list.items == 0) {
    list.isCall = list.isTuple && first.is(Kind::Symbol);
    list.hasBody =
        list.isTuple && (std::ranges::count(kBodyHeads, first.text) > 0 || mayBeAlias(first.text));
  } else if (list.items == 1 && onOpenersLine && list.isCall) {
    list.argumentColumn = column;
  }
  ++list.items;
}

}  // namespace

Indents indentLines(const Document& document, uint32_t step) {
  Indents indents(document.text().lineCount());
  std::vector<OpenList> open;
  // The last token was a prefix or its keyword, so the next one does not start an item.
  bool prefixed = false;
  for (uint32_t line = 0; line < indents.size(); ++line) {
    if (line > 0 && document.lines().at(line - 1).endsUnit()) open.clear();
    const ClassifiedTokens tokens = tokensOn(document, line);
    const bool startsWithCloser = !tokens.empty() && tokens[0].is(Kind::Close);
    uint32_t indent = open.empty() ? 0 : indentWithin(open.back(), startsWithCloser, step);
    if (!tokens.empty() && tokens[0].continued) indent = 0;
    indents[line] = indent;

    const std::string_view text = document.text().line(line);
    uint32_t column = indent;
    uint32_t previousStart = tokens.empty() ? 0 : tokens[0].start.column;
    for (const ClassifiedToken& token : tokens) {
      column += lengthIn(ColumnUnit::Utf32,
                         text.substr(previousStart, token.start.column - previousStart));
      previousStart = token.start.column;
      if (token.isComment() || token.continued) continue;
      if (token.is(Kind::Close) && !open.empty()) open.pop_back();
      if (!token.is(Kind::Close) && !open.empty() && !prefixed)
        countItem(open.back(), token, column);
      if (token.is(Kind::Open))
        open.push_back({column, line, indent, nodeStartedBy(token) == Node::Tuple});
      prefixed = token.is(Kind::Prefix) || token.meaning == Meaning::Flag;
    }
  }
  return indents;
}

}  // namespace polyasm::sexp
