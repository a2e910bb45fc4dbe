#include "analysis/dialects/monogram/syntax/expressions.h"

#include <fmt/core.h>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/monogram/syntax/elements.h"
#include "analysis/dialects/monogram/syntax/forms.h"
#include "analysis/dialects/monogram/syntax/numbers.h"
#include "analysis/dialects/monogram/syntax/precedence.h"
#include "analysis/dialects/monogram/syntax/sequences.h"
#include "analysis/dialects/monogram/syntax/strings.h"
#include "analysis/dialects/monogram/syntax/unexpected_tokens.h"
#include "lexer/dialects/monogram/strings.h"

namespace polyasm::monogram {
namespace {

bool isSignedNumber(const TokenView& token) {
  return token.is(Kind::Number) && (token.text[0] == '-' || token.text[0] == '+');
}

bool opensCall(const TokenView* token) {
  return token != nullptr && token->is(Kind::Open) && token->text != "{";
}

/// Takes the sign of an operator, and warns if it is unlikely to mean what was intended.
TokenView takeSign(ParseState& state) {
  const TokenView sign = state.in.take();
  const std::string_view text = sign.text;
  const TokenView* next = state.in.peekOnLine();
  const bool touched = next != nullptr && next->start == sign.end();
  if (text == "<" && touched && next->is(Kind::Identifier)) state.tagLikeLessThan = sign.range();
  const bool swallowsMinus = touched && next->is(Kind::Number) && text.size() > 1 &&
                             text.ends_with('-') && !text.ends_with("--") && text != "<-";
  if (swallowsMinus) {
    Diagnostic& found = state.errors.warn(
        sign.range(), Code::SurprisingGrouping,
        fmt::format("{} is one sign, so this minus is not the number's; put a space before it",
                    quote(text)));
    found.suggest(fmt::format("{} -", text.substr(0, text.size() - 1)));
  } else if (text.find_first_of("$@") != std::string_view::npos) {
    state.errors.warn(
        sign.range(), Code::NonPortable,
        R"(the specification lists "$" and "@" as signs, but the reference refuses them)");
  }
  return sign;
}

/// Parses the arguments that come next. `start` is that of the expression that is called.
void parseApply(ParseState& state, NodeStart start) {
  const SyntaxBuilder::Mark mark = state.tree.mark();
  parseBracketed(state, Node::Arguments, kArgumentContext);
  const TokenIndex bracket = state.tree[state.tree.orphansSince(mark).front()].token;
  state.finish(start, Node::Apply, state.unit.tokens()[bracket]);
}

/// Parses `.name` or `.name(...)`. `start` is that of the expression before the dot.
void parseMember(ParseState& state, NodeStart start) {
  const TokenView dot = state.in.take();
  const TokenView* next = state.in.peek();
  // The reference takes any token as the name. Taking a bracket, a separator or a piece of a string
  // would unbalance what encloses it.
  if (next == nullptr ||
      !next->is(Kind::Identifier, Kind::Number, Kind::String, Kind::Sign, Kind::Regex)) {
    state.error(dot.range(), Code::MissingOperand, R"(a name must follow ".")");
    state.finish(start, Node::Get, dot).named = false;
    return;
  }
  const TokenView name = state.in.take();
  if (!name.is(Kind::Identifier)) {
    state.errors.warn(name.range(), Code::BadOperand,
                      R"(what follows "." should be an identifier)");
  }
  const bool invoked = opensCall(state.in.peek());
  if (invoked) parseBracketed(state, Node::Arguments, kArgumentContext);
  state.finish(start, invoked ? Node::Invoke : Node::Get, name);
}

/// Parses an identifier, or the form that it opens.
void parseWord(ParseState& state) {
  TokenStream& in = state.in;
  const WordRole role = in.roleOf(*in.peek());
  const bool escaped = hasEscape(in.peek()->text);
  if (!escaped && in.nextTouches('!')) return parsePrefixForm(state);
  if (role == WordRole::Opener) return parseSurroundForm(state);
  if (role == WordRole::Closer) return rejectToken(state);
  const TokenView word = in.take();
  if (escaped && word.text.ends_with('\\') && !word.text.ends_with("\\\\")) {
    state.errors.warn(word.range(), Code::NonPortable,
                      "a backslash does not continue a line; it is read as part of an identifier");
  }
  state.tree.leaf(Node::Identifier, word);
}

/// Reads one expression by precedence climbing, with a stack of operators in place of recursion.
class OperatorChain {
 public:
  OperatorChain(ParseState& state, ExpressionContext context)
      : state_(state), base_(state.pendingOperators.size()), context_(context) {}

  void parse() {
    prefixesAndOperand();
    for (;;) {
      if (const auto precedence = precedenceOfNext(); precedence && *precedence <= limit_) {
        extendOperand();
      } else if (hasPending()) {
        finishOperator();
      } else {
        return;
      }
    }
  }

 private:
  bool hasPending() const { return state_.pendingOperators.size() > base_; }
  const TokenView& pendingSign() const {
    return state_.unit.tokens()[state_.pendingOperators.back().sign];
  }

  /// The next token, unless a damaged line ends first. Reading on would spread the damage.
  const TokenView* peekPastSoundLine() const {
    TokenStream& in = state_.in;
    if (const TokenView* next = in.peekOnLine()) return next;
    return state_.errors.isDamaged(in.end().line) ? nullptr : in.peek();
  }

  /// The precedence of what follows an operand; nothing if it cannot continue the expression.
  std::optional<int> precedenceOfNext() const {
    const TokenView* next = context_.lineBreaksEnd ? state_.in.peekOnLine() : peekPastSoundLine();
    if (next == nullptr) return std::nullopt;
    if (opensCall(next) || isSignedNumber(*next)) return infixPrecedence(next->text.substr(0, 1));
    if (!next->is(Kind::Sign) || !canBeInfix(next->text) || (context_.inForm && next->text == ":"))
      return std::nullopt;
    if (context_.inTag && next->text == ">" && endsTag()) return std::nullopt;
    return infixPrecedence(next->text);
  }

  /// Whether the `>` that comes next ends its line, and a start tag whose bracket stays open.
  bool endsTag() const {
    TokenStream& in = state_.in;
    return in.hasMore() && !in.inInterpolation() && !in.ahead() && in.staysOpen(in.openers.back());
  }

  void prefixesAndOperand() {
    TokenStream& in = state_.in;
    start_ = state_.startAtNext();
    const TokenView* next = hasPending() ? peekPastSoundLine() : in.peek();
    for (; next != nullptr && next->is(Kind::Sign) && canBePrefix(next->text);
         next = peekPastSoundLine()) {
      startOperator(Node::Prefix, takeSign(state_));
      start_ = state_.startAtNext();
    }
    if (hasPending() && (next == nullptr || !startsExpression(in, *next))) return missingOperand();
    parseOperand(state_, context_);
  }

  void missingOperand() {
    const TokenView& sign = pendingSign();
    state_.error(sign.range(), Code::MissingOperand,
                 fmt::format("an operand must follow {}", quote(sign.text)));
    state_.tree.anonymous(Node::MissingOperand, sign);
  }

  /// Reads the call, property or infix operator that comes next.
  void extendOperand() {
    const TokenView* next = state_.in.peek();
    if (opensCall(next)) return parseApply(state_, start_);
    if (isSign(next, ".")) return parseMember(state_, start_);
    if (next->is(Kind::Number)) return splitSignedNumber();
    const TokenView sign = takeSign(state_);
    if (context_.isHeader && hasPending() && sign.text == ":") warnOfColonInHeader(sign);
    startOperator(Node::Infix, sign);
    prefixesAndOperand();
  }

  /// In `a -1`, one token is both the operator and its right operand.
  void splitSignedNumber() {
    const TokenView number = state_.in.take();
    startOperator(Node::Infix, number);
    start_ = {state_.tree.mark(), number.start};
    state_.tree.leaf(Node::Number, number).range.start = number.at(1);
    checkNumber(state_, number, context_);
  }

  /// `if a == b: c` has the header `a == (b : c)` and no body.
  void warnOfColonInHeader(const TokenView& colon) {
    const Position header = state_.pendingOperators[base_].start.position;
    Diagnostic& found = state_.errors.warn(
        colon.range(), Code::SurprisingGrouping,
        fmt::format(R"(this ":" binds more tightly than {}, so it does not end the header; )"
                    R"(put the header in brackets, or use a label such as "then:")",
                    quote(signOf(pendingSign()))));
    found.fixes.push_back({"Put the header in brackets",
                           {{{header, header}, "("}, {{colon.start, colon.start}, ")"}}});
  }

  void startOperator(Node kind, const TokenView& sign) {
    state_.pendingOperators.push_back({start_, sign.index, kind, limit_, context_});
    limit_ = kind == Node::Prefix ? prefixPrecedence(sign.text) : infixPrecedence(signOf(sign));
    // Within a right operand, line breaks are ignored and `:` is an operator.
    context_.lineBreaksEnd = false;
    context_.inForm = false;
  }

  void finishOperator() {
    const PendingOperator& done = state_.pendingOperators.back();
    state_.finish(done.start, done.kind, pendingSign());
    start_ = done.start;
    limit_ = done.outerLimit;
    context_ = done.outerContext;
    state_.pendingOperators.pop_back();
  }

  ParseState& state_;
  /// How many of the pending operators belong to enclosing expressions.
  size_t base_;
  ExpressionContext context_;
  /// The start of the present operand, and the loosest precedence that may still extend it.
  NodeStart start_;
  int limit_ = kLoosest;
};

}  // namespace

void parseExpression(ParseState& state, ExpressionContext context) {
  OperatorChain(state, context).parse();
}

void parseOperand(ParseState& state, ExpressionContext context) {
  const TokenView* next = state.in.peek();
  assert(next != nullptr);
  switch (static_cast<Kind>(next->kind)) {
    case Kind::Identifier: return parseWord(state);
    case Kind::Number: {
      const TokenView number = state.in.take();
      state.tree.leaf(Node::Number, number);
      return checkNumber(state, number, context);
    }
    case Kind::Open: return parseBracketed(state, Node::Delimited, kItemContext);
    case Kind::Regex: return parseRegex(state);
    case Kind::String:
    case Kind::StringStart:
    case Kind::LinesStart: return parseString(state);
    default: break;
  }
  if (isSign(next, "<")) return parseElement(state);
  if (isSign(next, ".") && atTaggedString(state.in)) return parseString(state);
  rejectToken(state);
}

bool startsExpression(const TokenStream& in, const TokenView& token) {
  if (token.is(Kind::Sign)) return token.text != ":" && canBeInfix(token.text);
  if (token.is(Kind::Identifier)) return in.roleOf(token) != WordRole::Closer;
  return token.is(Kind::Number, Kind::Open, Kind::String, Kind::StringStart, Kind::LinesStart,
                  Kind::Regex);
}

}  // namespace polyasm::monogram
