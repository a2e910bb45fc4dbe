#include <algorithm>
#include <array>
#include "analysis/dialects/sexp/ide.h"
#include "analysis/document.h"
#include "lexer/dialects/sexp/lexer.h"

namespace polyasm::sexp {
namespace {

constexpr uint32_t kBodyIndent = 2;

/// The heads whose last arguments are a body.
constexpr auto kBodyHeads = std::to_array<std::string_view>(
    {"catch", "class", "function", "lambda", "loop", "macro", "package", "scope", "scoped",
     "static", "template", "unittest", "unless", "var", "vau", "when"});

/// Columns are those that the lines will have once they are indented.
struct OpenList {
  uint32_t column;
  uint32_t line;
  /// Of the line that it is on.
  uint32_t lineIndent;
  bool tuple;
  size_t items = 0;
  bool hasBody = false;
  bool symbolHead = false;
  /// Of the first argument, if that is on the opener's line.
  std::optional<uint32_t> argument;
  /// Nothing follows the opener on its line.
  bool hangs = true;
};

uint32_t indentWithin(const OpenList& list, bool closer, uint32_t step) {
  if (closer) return list.hangs ? list.lineIndent : list.column;
  if (list.hangs) return list.lineIndent + step;
  if (list.hasBody) return list.column + step;
  return list.argument.value_or(list.column + (list.tuple && list.symbolHead ? step : 1));
}

void noteItem(OpenList& list, const ClassifiedToken& first, uint32_t column) {
  const bool onOpenersLine = first.range.start.line == list.line;
  list.hangs = list.hangs && !onOpenersLine;
  if (list.items == 0) {
    list.symbolHead = first.is(Kind::Symbol);
    list.hasBody = list.tuple && (std::ranges::count(kBodyHeads, first.text) > 0 ||
                                  first.text.starts_with("def"));
  } else if (list.items == 1 && onOpenersLine && list.tuple && list.symbolHead) {
    list.argument = column;
  }
  ++list.items;
}

}  // namespace

/// As in other Lisps: a body is one step in from its bracket, and arguments go under the first.
Indents Ide::indents(const Document& document, std::optional<uint32_t> step) const {
  Indents indents(document.text().lineCount());
  std::vector<OpenList> open;
  bool prefixed = false;
  for (uint32_t line = 0; line < indents.size(); ++line) {
    if (line > 0 && document.lines().at(line - 1).endsUnit) open.clear();
    const ClassifiedTokens tokens = tokensOn(document, line);
    const bool closer = !tokens.empty() && tokens[0].is(Kind::Close);
    uint32_t indent =
        open.empty() ? 0 : indentWithin(open.back(), closer, step.value_or(kBodyIndent));
    if (!tokens.empty() && tokens[0].continued) indent = 0;
    indents[line] = indent;

    const std::string_view text = document.text().line(line);
    uint32_t column = indent;
    uint32_t counted = tokens.empty() ? 0 : tokens[0].range.start.column;
    for (const ClassifiedToken& token : tokens) {
      column +=
          lengthIn(ColumnUnit::Utf32, text.substr(counted, token.range.start.column - counted));
      counted = token.range.start.column;
      if (token.comment || token.continued) continue;
      if (token.is(Kind::Close) && !open.empty()) open.pop_back();
      if (!token.is(Kind::Close) && !open.empty() && !prefixed)
        noteItem(open.back(), token, column);
      if (token.is(Kind::Open)) open.push_back({column, line, indent, token.text == "("});
      prefixed = token.is(Kind::Prefix) || token.style == Style::Flag;
    }
  }
  return indents;
}

}  // namespace polyasm::sexp
