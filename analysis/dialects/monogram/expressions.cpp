#include <fmt/core.h>

#include <utility>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/monogram/parser.h"
#include "analysis/dialects/monogram/signs.h"
#include "lexer/dialects/monogram/strings.h"

namespace polyasm::monogram {
namespace {

bool isSigned(const TokenView& token) {
  return token.is(Kind::Number) && (token.text[0] == '-' || token.text[0] == '+');
}

bool opensCall(const TokenView* token) {
  return token != nullptr && token->is(Kind::Open) && token->text != "{";
}

}  // namespace

void Parser::run() {
  while (in_.hasMore()) {
    if (!in_.peek()->is(Kind::Comma, Kind::Semicolon)) {
      expression({});
      continue;
    }
    const TokenView separator = in_.take();
    in_.error(separator.range(), Code::MisplacedSeparator,
              fmt::format("{} separates expressions only inside brackets and forms",
                          quote(separator.text)))
        .suggest(in_.peekOnLine() == nullptr ? "" : "\n");
  }
  in_.passBadCharacters();
  scopes_.finish();
}

Parser::Start Parser::here() {
  const TokenView* next = in_.peek();
  return {unit_.mark(), next != nullptr ? next->start : in_.end()};
}

void Parser::node(Start start, std::string_view kind, Attributes attributes) {
  unit_.node(start.mark, kind, {std::min(start.position, in_.end()), in_.end()},
             std::move(attributes));
}

/// The precedence of what follows an operand, if it can continue the expression.
std::optional<int> Parser::infixAhead(Context context) {
  const TokenView* next = context.lineBreaksEnd ? in_.peekOnLine() : in_.peek();
  if (next == nullptr) return std::nullopt;
  if (opensCall(next) || isSigned(*next)) return infixPrecedence(next->text.substr(0, 1));
  if (!next->is(Kind::Sign) || !canBeInfix(next->text) || (context.inForm && next->text == ":"))
    return std::nullopt;
  return infixPrecedence(next->text);
}

void Parser::expression(Context context) {
  const size_t waiting = assignments_.size();
  operatorChain(context);
  if (assignments_.size() > waiting) finishAssignment();
}

void Parser::operatorChain(Context context) {
  const size_t base = pending_.size();
  int limit = kLoosest;
  const auto defer = [&](Start start, std::string_view sign, bool prefix) {
    pending_.push_back({start, sign, prefix, limit, context});
    limit = prefix ? prefixPrecedence(sign) : infixPrecedence(sign);
    context = {false, false, context.separated, context.header};
  };
  // The sign of a number such as the `-1` of `a -1` has been taken for an operator.
  for (bool signSplit = false;;) {
    Start start = here();
    for (const TokenView* next = in_.peek();
         next != nullptr && next->is(Kind::Sign) && canBePrefix(next->text); next = in_.peek()) {
      defer(start, next->text, true);
      takeSign(in_.take());
      start = here();
    }
    operand(context, pending_.size() == base, std::exchange(signSplit, false));

    for (bool operandDue = false; !operandDue;) {
      if (infixAhead(context).value_or(kLoosest + 1) > limit) {
        if (pending_.size() == base) return;
        const Pending done = pending_.back();
        pending_.pop_back();
        if (unit_.wantsTree())
          node(done.start, "operator",
               {{"name", std::string(done.sign)}, {"syntax", done.prefix ? "prefix" : "infix"}});
        start = done.start;
        limit = done.limit;
        context = done.context;
      } else if (opensCall(in_.peek())) {
        call(start, "apply", {});
      } else if (isSign(in_.peek(), ".")) {
        member(start);
      } else {
        operandDue = true;
        signSplit = in_.peek()->is(Kind::Number);
        const TokenView sign = signSplit ? *in_.peek() : in_.take();
        if (!signSplit) takeSign(sign);
        checkColon(sign, context, base);
        defer(start, sign.text.substr(0, signSplit ? 1 : std::string_view::npos), false);
      }
    }
  }
}

void Parser::takeSign(const TokenView& sign) {
  const std::string_view text = sign.text;
  const TokenView* next = in_.peekOnLine();
  if (text == "<" && next != nullptr && next->start == sign.end() && next->is(Kind::Identifier))
    lostTag_ = sign;
  const bool swallows = text.size() > 1 && text.ends_with('-') && text[text.size() - 2] != '-' &&
                        text != "<-" && next != nullptr && next->start == sign.end() &&
                        next->is(Kind::Number);
  if (swallows) {
    in_.warn(sign.range(), Code::SurprisingGrouping,
             fmt::format("{} is one sign, so this minus is not the number's; put a space before it",
                         quote(text)))
        .suggest(fmt::format("{} -", text.substr(0, text.size() - 1)));
  } else if (text.find_first_of("$@") != std::string_view::npos) {
    in_.warn(sign.range(), Code::NonPortable,
             R"(the specification lists "$" and "@" as signs, but the reference refuses them)");
  }
}

void Parser::checkColon(const TokenView& sign, Context context, size_t base) {
  if (sign.text != ":" || !context.header || pending_.size() == base) return;
  const Pending& outer = pending_[base];
  // What follows was meant as the body, where the name is bound.
  if (!assignments_.empty() && assignments_.back().token.start == outer.start.position)
    finishAssignment();
  Diagnostic& found = in_.warn(
      sign.range(), Code::SurprisingGrouping,
      fmt::format(
          R"(this ":" binds more tightly than {}, so it does not end the header; put the header in brackets, or use a label such as "then:")",
          quote(pending_.back().sign)));
  found.fixes.push_back(
      {"Put the header in brackets",
       {{{outer.start.position, outer.start.position}, "("}, {{sign.start, sign.start}, ")"}}});
}

void Parser::call(Start start, std::string_view kind, Attributes attributes) {
  const Start arguments = here();
  const TokenView opener = in_.take();
  const bool parameters = !binders_.empty() && binders_.back().parameters == opener.index;
  const std::string_view separator = bracketed(
      opener, {false, false, true, false, parameters ? Binding::Parameter : Binding::None});
  if (!unit_.wantsTree()) return;
  node(arguments, "arguments");
  attributes.insert(attributes.end(), {{"kind", std::string(bracketName(opener.text[0]))},
                                       {"separator", std::string(separator)}});
  node(start, kind, std::move(attributes));
}

void Parser::member(Start start) {
  const TokenView dot = in_.take();
  const TokenView* next = in_.peek();
  // The reference takes any token here, but not one that would unbalance what encloses it.
  const bool whole = next != nullptr && next->is(Kind::Identifier, Kind::Number, Kind::String,
                                                 Kind::Sign, Kind::Regex);
  if (!whole) {
    in_.error(dot.range(), Code::MissingOperand, R"(a name must follow ".")");
    return;
  }
  const TokenView name = in_.take();
  if (!name.is(Kind::Identifier))
    in_.warn(name.range(), Code::BadOperand, R"(what follows "." should be an identifier)");
  const bool invoked = opensCall(in_.peek());
  if (name.is(Kind::Identifier)) unit_.paint(name, invoked ? Style::Function : Style::Property);
  Attributes attributes;
  if (unit_.wantsTree()) attributes.push_back({"name", decodeEscapes(name.text)});
  if (invoked) return call(start, "invoke", std::move(attributes));
  node(start, "get", std::move(attributes));
}

bool Parser::startsOperand(const TokenView& token) const {
  if (token.is(Kind::Sign)) return token.text != ":" && canBeInfix(token.text);
  if (token.is(Kind::Identifier)) return in_.roleOf(token) != WordRole::Closer;
  return token.is(Kind::Number, Kind::Open, Kind::String, Kind::StringStart, Kind::LinesStart,
                  Kind::Regex);
}

void Parser::operand(Context context, bool leads, bool signSplit) {
  const TokenView* next = in_.peek();
  if (!leads && (next == nullptr || !startsOperand(*next))) {
    const std::string_view sign = pending_.back().sign;
    const Position end = in_.end();
    in_.error({{end.line, end.column - static_cast<uint32_t>(sign.size())}, end},
              Code::MissingOperand, fmt::format("an operand must follow {}", quote(sign)));
    return;
  }
  if (next == nullptr) return;
  switch (static_cast<Kind>(next->kind)) {
    case Kind::Identifier: return identifier(context, leads);
    case Kind::Number: return number(in_.take(), context, signSplit);
    case Kind::Open: return delimited();
    case Kind::Regex: return regex(in_.take());
    case Kind::String:
    case Kind::StringStart:
    case Kind::LinesStart: return string(here(), {});
    default: break;
  }
  if (isSign(next, "<")) return element();
  if (!isSign(next, ".") || !taggedString()) reject();
}

void Parser::identifier(Context context, bool leads) {
  const WordRole role = in_.roleOf(*in_.peek());
  const bool escaped = in_.peek()->text.find('\\') != std::string_view::npos;
  if (!escaped && in_.nextTouches('!')) return prefixForm();
  if (role == WordRole::Opener) return surroundForm();
  if (role == WordRole::Closer) return reject();
  const TokenView word = in_.take();
  if (escaped && word.text.ends_with('\\') && !word.text.ends_with("\\\\")) {
    in_.warn(word.range(), Code::NonPortable,
             "a backslash does not continue a line; it is read as part of an identifier");
  }
  bindOrUse(word, context, leads);
  if (unit_.wantsTree())
    unit_.leaf("identifier", word.range(), {{"name", decodeEscapes(word.text)}});
}

/// Takes a token that can start no expression.
void Parser::reject() {
  const bool closer = in_.peek()->is(Kind::Close) || in_.roleOf(*in_.peek()) == WordRole::Closer;
  const auto second = in_.ahead();
  const bool startsLine = (in_.peekOnLine() == nullptr || in_.peek()->index == 0) && second &&
                          second->is(Kind::Identifier);
  const TokenView token = in_.take();
  if (token.text == "/>" || token.text == "</") unit_.needWhole();  // To know of any lost tag.
  if (closer) {
    if (token.is(Kind::Identifier)) unit_.paint(token, Style::Keyword);
    in_.error(token.range(), Code::StrayCloser,
              quote(token.text) + " closes nothing that is open here")
        .suggest("");
  } else if (token.text == "/>" && lostTag_) {
    in_.error(
        lostTag_->range(), Code::UnexpectedToken,
        R"(after an operand, "<" means less-than and starts no element; put a separator before it)");
  } else if (token.text == "</") {
    in_.error(token.range(), Code::StrayCloser,
              lostTag_ ? R"(this end tag has no start tag; after an operand, "<" means less-than)"
                       : "this end tag has no start tag");
    while (in_.peekOnLine() != nullptr && in_.take().text != ">") {
    }
  } else if (token.text == "." && startsLine) {
    in_.error(
        token.range(), Code::UnexpectedToken,
        R"(the line break has ended the expression; to go on with ".", put it at the end of the line above)");
  } else if (token.text == ":") {
    in_.error(
        token.range(), Code::UnexpectedToken,
        R"(":" has no operand before it; as a label it follows only the first expression of a form, or touches a name)");
  } else if (token.text == ".") {
    in_.error(
        token.range(), Code::UnexpectedToken,
        R"(an expression starts with "." only in a tagged string, as in .tag"text"; a fraction is written 0.5)");
  } else {
    in_.error(token.range(), Code::UnexpectedToken,
              fmt::format("no expression starts with {}", quote(token.text)));
  }
}

/// Counts a level of nesting, which the caller gives back. False past the limit.
bool Parser::enter(const TokenView& opener) {
  if (++depth_ <= kMaxNesting) return true;
  if (!in_.silenced) unit_.report(tooDeep(opener.range()));
  in_.silenced = true;
  skipDeepRest();
  in_.stopped = true;
  return false;
}

/// Takes all up to the end of the line on which as much has been closed as opened.
void Parser::skipDeepRest() {
  auto open = static_cast<ptrdiff_t>(in_.open.size()) + (isSign(in_.peekOnLine(), "!") ? 0 : 1);
  const auto outer = std::exchange(in_.open, {});
  while (open > 0 ? in_.peek() != nullptr : in_.peekOnLine() != nullptr) {
    const bool prefix = in_.nextTouches('!');
    const auto second = in_.ahead();
    const TokenView token = in_.take();
    const bool tag =
        token.text == "<" && second && second->start == token.end() && second->is(Kind::Identifier);
    if (token.is(Kind::Open) || tag || (in_.roleOf(token) == WordRole::Opener && !prefix)) ++open;
    if (token.is(Kind::Close) || token.text == "</" || token.text == "/>" ||
        in_.roleOf(token) == WordRole::Closer)
      --open;
  }
  in_.open = outer;
}

}  // namespace polyasm::monogram
