#include "analysis/dialects/sexp/ide.h"

#include <fmt/core.h>
#include <algorithm>
#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/common/ide/tree_ide.h"
#include "analysis/dialects/sexp/builtins.h"
#include "analysis/document.h"
#include "lexer/dialects/sexp/lexer.h"
#include "lexer/dialects/sexp/literal.h"

namespace polyasm::sexp {
namespace {

std::string arityOf(const Builtin& builtin) {
  size_t least = 0;
  size_t most = 0;
  forEachWord(builtin.parameters, [&](std::string_view parameter) {
    least += parameter[0] == '[' ? 0 : 1;
    ++most;
  });
  if (builtin.parameters.find("...") != std::string_view::npos)
    return fmt::format("Takes {} or more arguments.", least);
  return least == most ? fmt::format("Takes {}.", countOf(most, "argument"))
                       : fmt::format("Takes {} or {} arguments.", least, most);
}

std::string_view meaningOfPrefix(char prefix) {
  switch (prefix) {
    case '\'': return "Quotes the next expression, which is then data.";
    case '`': return "Quotes the next expression, apart from what $ embeds in it.";
    case '$': return "Evaluates the next expression within a quasiquote.";
    default: return "Tags an expression with a keyword: @keyword expression.";
  }
}

}  // namespace

std::optional<HoverInfo> Ide::describe(const Document& document,
                                       const ClassifiedToken& token) const {
  if (token.is(Kind::Prefix))
    return HoverInfo{std::string(token.text), {std::string(meaningOfPrefix(token.text[0]))}};
  if (token.is(Kind::Number))
    return HoverInfo{std::string(token.text),
                     {fmt::format("The floating-point number {}.", numberValue(token.text))}};
  const Builtin* builtin =
      token.is(Kind::Symbol) && document.occurrenceAt(token.range.start) != nullptr
          ? findBuiltin(token.text)
          : nullptr;
  if (builtin == nullptr) return std::nullopt;
  if (builtin->sort == Builtin::Sort::Value)
    return HoverInfo{std::string(token.text), {std::string(builtin->help)}};
  return HoverInfo{fmt::format("({}{}{})", token.text, builtin->parameters.empty() ? "" : " ",
                               builtin->parameters),
                   {std::string(builtin->help), arityOf(*builtin)}};
}

const ByteSet& Ide::wordBytes() const {
  static constexpr ByteSet kBytes = ~(ByteSet::between('\0', ' ') | ByteSet("()[]{}\"'`$@#"));
  return kBytes;
}

void Ide::complete(const Document& document, Position start, CompletionCollector& items) const {
  const ClassifiedTokens before = codeOnLineBefore(document, start);
  const std::string_view previous = before.empty() ? "" : before.back().text;
  if (previous == "@") {
    for (const char* keyword : {"tuple", "while", "until"}) items.addWord(keyword, "");
    return;
  }
  if (previous == "'") return;
  completeNamesInScope(document, start, items);
  for (const Builtin& builtin : builtins()) {
    const bool fits = previous == "(" ? builtin.sort != Builtin::Sort::Value
                                      : builtin.sort != Builtin::Sort::Syntax;
    forEachWord(builtin.names,
                [&](std::string_view name) { items.addWord(name, builtin.help, fits ? 3 : 4); });
  }
}

std::optional<SignatureInfo> Ide::signatureAt(const Document& document, Position cursor) const {
  const auto open = openBracketAt(document, cursor);
  if (!open || open->before.back().text != "(" || open->inside.empty() ||
      open->inside[0].range.end == cursor)
    return std::nullopt;
  const ClassifiedToken& head = open->inside[0];
  auto shape = signatureOfDefinition(document, head);
  const Builtin* builtin = head.style == Style::Builtin || head.style == Style::Keyword
                               ? findBuiltin(head.text)
                               : nullptr;
  if (builtin != nullptr) {
    shape = SignatureInfo{std::string(head.text), {}, 0, std::string(builtin->help)};
    forEachWord(builtin->parameters,
                [&](std::string_view name) { shape->parameters.emplace_back(name); });
  }
  if (!shape) return std::nullopt;
  shape->name.insert(shape->name.begin(), '(');
  shape->opening = shape->parameters.empty() ? "" : " ";
  shape->closing = ")";
  shape->active =
      std::count_if(open->inside.begin() + 1, open->inside.end(), [&](const ClassifiedToken& each) {
        return !each.is(Kind::Prefix) && each.style != Style::Flag && !each.continued &&
               each.range.end < cursor;
      });
  return shape;
}

std::vector<Notation> Ide::notations() const { return {{"decimal", 10}}; }

}  // namespace polyasm::sexp
