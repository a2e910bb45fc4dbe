#include <fmt/core.h>

#include <algorithm>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/monogram/parser.h"

namespace polyasm::monogram {

void Parser::element() {
  const Start start = here();
  const TokenView opener = in_.take();
  if (enter(opener)) {
    const TokenView* next = in_.peek();
    std::optional<TokenView> name;
    std::optional<NameId> symbol;
    if (next != nullptr && next->is(Kind::Open)) {
      symbol = construct(opener);
      singleBracketed();
    } else if (next != nullptr && next->is(Kind::Identifier)) {
      name = tag(Style::Type);
      symbol = construct(*name);
    } else {
      in_.error(opener.range(), Code::MissingOperand,
                R"(where an operand is due, "<" starts an element, and a name must follow it)");
    }
    const bool hasChildren = symbol && attributes(opener);

    const Start children{unit_.mark(), in_.end()};
    Separators separators;
    if (hasChildren) {
      in_.open.push_back(opener);
      elements_.push_back(name);
      while (!atEnd(opener)) item(separators, {true, false, true});
      elements_.pop_back();
      in_.open.pop_back();
    }
    if (unit_.wantsTree())
      node(children, "children", {{"separator", std::string(separators.kind)}});
    if (hasChildren) endTag(opener, name, *symbol);
  }
  --depth_;
  node(start, "element");
}

/// Takes the name of an element or attribute.
TokenView Parser::tag(Style style) {
  const TokenView name = in_.take();
  unit_.paint(name, style);
  if (in_.roleOf(name) != WordRole::Plain) {
    in_.flaw(name.range(), Code::UnexpectedToken,
             fmt::format(
                 "{} opens or closes forms in this file, so it cannot name an element or attribute",
                 quote(name.text)));
  }
  if (unit_.wantsTree()) unit_.leaf("tag", name.range(), {{"name", std::string(nameOf(name))}});
  return name;
}

/// Reads to the end of the start tag. Returns whether children follow it.
bool Parser::attributes(const TokenView& opener) {
  const Start start{unit_.mark(), in_.end()};
  const auto ends = [](const TokenView* next) {
    return next != nullptr && next->is(Kind::Sign) &&
           (next->text.starts_with('>') || next->text.ends_with("/>"));
  };
  bool good = true;
  while (good && in_.peek() != nullptr && !ends(in_.peek())) good = attribute();
  while (!good && in_.peekOnLine() != nullptr && !ends(in_.peekOnLine()) &&
         !closesSomething(*in_.peekOnLine()))
    in_.take();
  node(start, "attributes");
  if (!ends(in_.peek())) {
    if (good)
      in_.error(opener.range(), Code::UnclosedBlock,
                R"(this tag is never closed; it lacks ">" or "/>")");
    return false;
  }
  const TokenView end = in_.take();
  if (end.text != ">" && end.text != "/>")
    reportGlued(end, end.text[0] == '>' ? 1 : end.text.size() - 2);
  return !end.text.ends_with("/>");
}

void Parser::reportGlued(const TokenView& sign, size_t split) {
  in_.error(sign.range(), Code::UnexpectedToken,
            fmt::format("signs that touch are one sign; put a space after {}",
                        quote(sign.text.substr(0, split))))
      .suggest(fmt::format("{} {}", sign.text.substr(0, split), sign.text.substr(split)));
}

bool Parser::attribute() {
  const Start start = here();
  const bool computed = in_.peek()->is(Kind::Open);
  if (!computed && !in_.peek()->is(Kind::Identifier)) {
    const bool comma = in_.peek()->is(Kind::Comma);
    const Range place =
        closesSomething(*in_.peek()) ? Range{in_.end(), in_.end()} : in_.take().range();
    in_.error(place, Code::UnexpectedToken,
              comma ? "only white space goes between attributes"
                    : R"(an attribute, ">" or "/>" is due here; a name has no "-" or ":")");
    return false;
  }
  if (computed) {
    singleBracketed();
  } else {
    tag(Style::Property);
  }
  const TokenView* next = in_.peek();
  if (next == nullptr || !next->is(Kind::Sign) || !next->text.starts_with('=') ||
      next->text == "=/>") {
    if (!computed)
      in_.error({start.position, in_.end()}, Code::MissingOperand,
                R"(an attribute needs "=" and a value)");
    return computed;
  }
  const TokenView equals = in_.take();
  if (equals.text != "=") reportGlued(equals, 1);
  next = in_.peek();
  const bool value =
      next != nullptr && startsOperand(*next) && !next->is(Kind::Identifier, Kind::Sign);
  if (!value) {
    const bool word = in_.peekOnLine() != nullptr && next->is(Kind::Identifier);
    const TokenView odd = word ? in_.take() : equals;
    Diagnostic& found =
        in_.error(odd.range(), word ? Code::BadOperand : Code::MissingOperand,
                  "an attribute's value is a literal, or an expression in brackets");
    if (word) found.suggest(fmt::format("({})", odd.text));
  } else if (next->is(Kind::Open)) {
    singleBracketed();
  } else {
    operand({}, true, false);
  }
  if (unit_.wantsTree()) node(start, "operator", {{"name", "="}, {"syntax", "infix"}});
  return value;
}

/// Brackets that must hold just one expression.
void Parser::singleBracketed() {
  const Start start = here();
  const TokenView opener = in_.take();
  if (enter(opener)) {
    in_.open.push_back(opener);
    const bool empty = atEnd(opener);
    if (!empty) expression({false, false, true});
    if (isSign(in_.peek(), "/>")) {
      in_.error(opener.range(), Code::UnclosedBracket,
                quote(opener.text) + " is not closed before the end of its tag");
      in_.open.pop_back();
    } else {
      if (empty || !atEnd(opener))
        in_.error(opener.range(), Code::BadOperand,
                  "in a tag, brackets hold exactly one expression");
      for (Separators separators; !atEnd(opener);) item(separators, {false, false, true});
      takeCloser(opener);
    }
  }
  --depth_;
  if (unit_.wantsTree())
    node(start, "delimited",
         {{"kind", std::string(bracketName(opener.text[0]))}, {"separator", "undefined"}});
}

/// Whether the end tag that comes next belongs further out than the element called `due`.
bool Parser::endsOuterElement(const TokenView& opener, std::string_view due) {
  const Position start = in_.peek()->start;
  const auto named = in_.ahead();
  if (!named || named->text == due) return false;
  const auto outer = std::find_if(elements_.rbegin(), elements_.rend(), [&](const auto& each) {
    return each && each->text == named->text;
  });
  // One that lines up with this start tag alone is more likely misspelt.
  return outer != elements_.rend() &&
         (start.column != opener.start.column || start.column + 1 == (*outer)->start.column);
}

void Parser::endTag(const TokenView& opener, const std::optional<TokenView>& name, NameId symbol) {
  const std::string due(name ? name->text : "_");
  const Range start = name ? name->range() : opener.range();
  const TokenView* next = in_.peek();
  if (!isSign(next, "</") || endsOuterElement(opener, due)) {
    Diagnostic& found = in_.error(
        start, Code::UnclosedBlock,
        fmt::format("this element is never closed; it lacks {}", quote("</" + due + ">")));
    in_.offerAtEnd(found, "Add the end tag", " </" + due + ">");
    if (next == nullptr && !in_.limit) in_.silenced = true;
    return;
  }
  const TokenView slash = in_.take();
  if (next = in_.peek(); next == nullptr || !next->is(Kind::Identifier)) {
    in_.error(slash.range(), Code::MissingOperand,
              fmt::format("{} must follow this", quote(due + ">")));
    if (isSign(in_.peekOnLine(), ">")) in_.take();
    return;
  }
  const TokenView repeated = in_.take();
  unit_.paint(repeated, Style::Type);
  if (name && nameOf(repeated) == nameOf(*name)) {
    unit_.occurrence(repeated, symbol, Role::Read);
  } else {
    unit_.link(repeated, symbol);
    if (repeated.text != "_") {
      Diagnostic& found =
          in_.error(repeated.range(), Code::MismatchedCloser,
                    fmt::format("this element must be closed by {}", quote("</" + due + ">")));
      found.related.push_back({start, "opened here"});
      found.suggest(due);
    }
  }
  if (next = in_.peek(); next == nullptr || !next->is(Kind::Sign) || !next->text.starts_with('>')) {
    in_.error(repeated.range(), Code::UnclosedBlock, R"(this tag is never closed; it lacks ">")")
        .suggest(std::string(repeated.text) + ">");
  } else if (const TokenView end = in_.take(); end.text != ">") {
    reportGlued(end, 1);
  }
}

}  // namespace polyasm::monogram
