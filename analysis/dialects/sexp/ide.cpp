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

std::optional<Help> Advice::describe(const Document& document, const Spot& spot) const {
  if (spot.is(Kind::Prefix))
    return Help{std::string(spot.text), {std::string(meaningOfPrefix(spot.text[0]))}};
  if (spot.is(Kind::Number))
    return Help{std::string(spot.text),
                {fmt::format("The floating-point number {}.", numberValue(spot.text))}};
  const Builtin* builtin = spot.is(Kind::Symbol) && document.mentionAt(spot.range.start) != nullptr
                               ? findBuiltin(spot.text)
                               : nullptr;
  if (builtin == nullptr) return std::nullopt;
  if (builtin->sort == Builtin::Sort::Value)
    return Help{std::string(spot.text), {std::string(builtin->help)}};
  return Help{fmt::format("({}{}{})", spot.text, builtin->parameters.empty() ? "" : " ",
                          builtin->parameters),
              {std::string(builtin->help), arityOf(*builtin)}};
}

const ByteSet& Advice::wordBytes() const {
  static constexpr ByteSet kBytes = ~(ByteSet::between('\0', ' ') | ByteSet("()[]{}\"'`$@#"));
  return kBytes;
}

void Advice::offer(const Document& document, Position start, Offers& offers) const {
  const Spots before = codeOnLineBefore(document, start);
  const std::string_view previous = before.empty() ? "" : before.back().text;
  if (previous == "@") {
    for (const char* keyword : {"tuple", "while", "until"}) offers.addWord(keyword, "");
    return;
  }
  if (previous == "'") return;
  offerNamesInScope(document, start, offers);
  for (const Builtin& builtin : builtins()) {
    const bool fits = previous == "(" ? builtin.sort != Builtin::Sort::Value
                                      : builtin.sort != Builtin::Sort::Syntax;
    forEachWord(builtin.names,
                [&](std::string_view name) { offers.addWord(name, builtin.help, fits ? 3 : 4); });
  }
}

std::optional<CallShape> Advice::callAt(const Document& document, Position cursor) const {
  const auto open = openBracketAt(document, cursor);
  if (!open || open->before.back().text != "(" || open->inside.empty() ||
      open->inside[0].range.end == cursor)
    return std::nullopt;
  const Spot& head = open->inside[0];
  auto shape = shapeOfDefinition(document, head);
  const Builtin* builtin = head.style == Style::Builtin || head.style == Style::Keyword
                               ? findBuiltin(head.text)
                               : nullptr;
  if (builtin != nullptr) {
    shape = CallShape{std::string(head.text), {}, 0, std::string(builtin->help)};
    forEachWord(builtin->parameters,
                [&](std::string_view name) { shape->parameters.emplace_back(name); });
  }
  if (!shape) return std::nullopt;
  shape->name.insert(shape->name.begin(), '(');
  shape->opening = shape->parameters.empty() ? "" : " ";
  shape->closing = ")";
  shape->active =
      std::count_if(open->inside.begin() + 1, open->inside.end(), [&](const Spot& each) {
        return !each.is(Kind::Prefix) && each.style != Style::Flag && !each.continued &&
               each.range.end < cursor;
      });
  return shape;
}

std::vector<Notation> Advice::notations() const { return {{"decimal", 10}}; }

}  // namespace polyasm::sexp
