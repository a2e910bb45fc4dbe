#include "analysis/dialects/monogram/syntax/elements.h"

#include <fmt/core.h>

#include <algorithm>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/monogram/syntax/expressions.h"
#include "analysis/dialects/monogram/syntax/nesting_level.h"
#include "analysis/dialects/monogram/syntax/sequences.h"
#include "lexer/dialects/monogram/strings.h"

namespace polyasm::monogram {
namespace {

/// Also true for a sign such as `>-`, in which another sign has stuck to the tag's end.
bool endsStartTag(const TokenView* token) {
  return token != nullptr && token->is(Kind::Sign) &&
         (token->text.starts_with('>') || token->text.ends_with("/>"));
}

bool startsWithSign(const TokenView* token, char sign) {
  return token != nullptr && token->is(Kind::Sign) && token->text.starts_with(sign);
}

class ElementParser {
 public:
  explicit ElementParser(ParseState& state)
      : state_(state), in_(state.in), start_(state.startAtNext()), opener_(in_.take()) {}

  void parse() {
    if (const NestingLevel level(state_, opener_); level.isAllowed()) {
      const bool hasChildren = elementName() && attributes();
      const NodeStart start = state_.startAfterLast();
      const Separator separator = hasChildren ? children() : Separator::None;
      state_.finish(start, Node::Children, opener_, separator);
      if (hasChildren) endTag();
    }
    state_.finish(start_, Node::Element, opener_);
  }

 private:
  /// Returns whether there is one.
  bool elementName() {
    const TokenView* next = in_.peek();
    if (next != nullptr && next->is(Kind::Open)) {
      oneExpressionInBrackets();
    } else if (next != nullptr && next->is(Kind::Identifier)) {
      name_ = takeName(Node::TagName);
    } else {
      state_.error(opener_.range(), Code::MissingOperand,
                   R"(where an operand is due, "<" starts an element, and a name must follow it)");
      return false;
    }
    return true;
  }

  TokenView takeName(Node kind) {
    const TokenView name = in_.take();
    if (in_.roleOf(name) != WordRole::Plain) {
      state_.errors.always(
          name.range(), Code::UnexpectedToken,
          fmt::format(
              "{} opens or closes forms in this file, so it cannot name an element or attribute",
              quote(name.text)));
    }
    state_.tree.leaf(kind, name);
    return name;
  }

  /// Reads to the end of the start tag. Returns whether children follow it.
  bool attributes() {
    const NodeStart start = state_.startAfterLast();
    while (in_.peek() != nullptr && !endsStartTag(in_.peek()) && !tagIsCutShort()) {
      if (!attribute() && !skipDoubtfulRest()) break;
    }
    state_.finish(start, Node::Attributes, opener_);
    if (!endsStartTag(in_.peek())) {
      if (!state_.errors.isDamaged(in_.end().line)) {
        state_.error(opener_.range(), Code::UnclosedBlock,
                     R"(this tag is never closed; it lacks ">" or "/>")");
      }
      state_.errors.markDamaged(in_.end().line);
      return childrenSeemToFollow();
    }
    const TokenView end = in_.take();
    if (end.text != ">" && end.text != "/>")
      reportTouchingSigns(end, end.text[0] == '>' ? 1 : end.text.size() - 2);
    return !end.text.ends_with("/>");
  }

  /// Whether the next token starts a line, and is more likely a child than an attribute.
  bool tagIsCutShort() {
    if (in_.peekOnLine() != nullptr) return false;
    const TokenView next = *in_.peek();
    const auto second = in_.ahead();
    if (state_.errors.isDamaged(in_.end().line))
      return !next.is(Kind::Identifier) || !second || second->text != "=";
    if (next.is(Kind::Identifier)) {
      return in_.roleOf(next) != WordRole::Plain ||
             (second && (second->is(Kind::Open) || second->text == "."));
    }
    return next.text.starts_with('<') || !next.is(Kind::Open, Kind::Sign, Kind::Comma);
  }

  /// Skips to the end of the tag or of the line. Returns false if a closer comes first.
  bool skipDoubtfulRest() {
    while (const TokenView* next = in_.peekOnLine()) {
      if (endsStartTag(next)) break;
      if (isSign(next, "</") || closesSomething(in_, *next)) return false;
      in_.take();
    }
    state_.errors.markDamaged(in_.end().line);
    return true;
  }

  /// After a start tag that lacks its end: whether its end tag or an indented line comes next.
  bool childrenSeemToFollow() {
    const TokenView* next = in_.peek();
    if (isSign(next, "</")) return in_.ahead() && in_.ahead()->text == dueName();
    return next != nullptr && in_.atLineBelow() && next->start.column > in_.indentOf(opener_);
  }

  /// Returns false after an error that leaves the rest of the tag in doubt.
  bool attribute() {
    const NodeStart start = state_.startAtNext();
    const bool inBrackets = in_.peek()->is(Kind::Open);
    if (inBrackets) {
      oneExpressionInBrackets();
    } else if (in_.peek()->is(Kind::Identifier)) {
      takeName(Node::AttributeName);
    } else {
      rejectAttribute();
      return false;
    }
    if (const TokenView* next = in_.peek(); !startsWithSign(next, '=') || next->text == "=/>") {
      if (!inBrackets) {
        Diagnostic& found = state_.error({start.position, in_.end()}, Code::MissingOperand,
                                         R"(an attribute needs "=" and a value)");
        if (start.position.line != opener_.start.line)
          found.related.push_back({startTagName(), R"(this tag has had no ">" so far)"});
      }
      return inBrackets;
    }
    const TokenView equals = in_.take();
    if (equals.text != "=") reportTouchingSigns(equals, 1);
    const bool hasValue = attributeValue(equals);
    state_.finish(start, Node::Attribute, equals);
    return hasValue;
  }

  void rejectAttribute() {
    const bool comma = in_.peek()->is(Kind::Comma);
    const Range place =
        closesSomething(in_, *in_.peek()) ? Range{in_.end(), in_.end()} : in_.take().range();
    state_.error(place, Code::UnexpectedToken,
                 comma ? "only white space goes between attributes"
                       : R"(an attribute, ">" or "/>" is due here; a name has no "-" or ":")");
  }

  /// Returns whether there is one.
  bool attributeValue(const TokenView& equals) {
    const TokenView* next = in_.peek();
    if (next == nullptr || next->is(Kind::Identifier, Kind::Sign) ||
        !startsExpression(in_, *next)) {
      rejectValue(equals);
      return false;
    }
    if (next->is(Kind::Open)) {
      oneExpressionInBrackets();
    } else {
      parseOperand(state_, {});
    }
    return true;
  }

  void rejectValue(const TokenView& equals) {
    const bool isWord = in_.peekOnLine() != nullptr && in_.peekOnLine()->is(Kind::Identifier);
    const TokenView place = isWord ? in_.take() : equals;
    Diagnostic& found =
        state_.error(place.range(), isWord ? Code::BadOperand : Code::MissingOperand,
                     "an attribute's value is a literal, or an expression in brackets");
    if (isWord) found.suggest(fmt::format("({})", place.text));
  }

  void oneExpressionInBrackets() {
    const NodeStart start = state_.startAtNext();
    const TokenView bracket = in_.take();
    if (const NestingLevel level(state_, bracket); level.isAllowed()) {
      in_.openers.push_back(bracket);
      const bool empty = atSequenceEnd(state_, bracket);
      ExpressionContext context = kArgumentContext;
      context.inTag = true;
      if (!empty) parseExpression(state_, context);
      closeBracket(bracket, empty);
    }
    state_.finish(start, Node::Delimited, bracket, Separator::None);
  }

  void closeBracket(const TokenView& bracket, bool empty) {
    if (isSign(in_.peek(), "/>") || isSign(in_.peek(), ">")) {
      state_.error(bracket.range(), Code::UnclosedBracket,
                   quote(bracket.text) + " is not closed before the end of its tag");
      in_.openers.pop_back();
      return;
    }
    if (empty || !atSequenceEnd(state_, bracket)) {
      state_.error(bracket.range(), Code::BadOperand,
                   "in a tag, brackets hold exactly one expression");
    }
    for (Separators separators; !atSequenceEnd(state_, bracket);)
      parseItem(state_, separators, kArgumentContext);
    takeCloser(state_, bracket);
  }

  /// `split` is where a space should divide the sign.
  void reportTouchingSigns(const TokenView& sign, size_t split) {
    const std::string_view first = sign.text.substr(0, split);
    Diagnostic& found = state_.error(
        sign.range(), Code::UnexpectedToken,
        fmt::format("signs that touch are one sign; put a space after {}", quote(first)));
    found.suggest(fmt::format("{} {}", first, sign.text.substr(split)));
  }

  Separator children() {
    Separators separators;
    in_.openers.push_back(opener_);
    state_.openElements.push_back(name_);
    while (!atSequenceEnd(state_, opener_)) parseItem(state_, separators, kItemContext);
    state_.openElements.pop_back();
    in_.openers.pop_back();
    return separators.kind;
  }

  /// What the end tag should have between `</` and `>`.
  std::string_view dueName() const { return name_ ? name_->text : "_"; }
  std::string quotedEndTag() const { return quote(fmt::format("</{}>", dueName())); }
  Range startTagName() const { return name_ ? name_->range() : opener_.range(); }

  /// Whether the end tag that comes next belongs to an element further out.
  bool endsOuterElement() {
    const Position start = in_.peek()->start;
    const auto named = in_.ahead();
    if (!named || named->text == dueName()) return false;
    const auto& open = state_.openElements;
    const auto outer = std::find_if(open.rbegin(), open.rend(), [&](const auto& name) {
      return name && name->text == named->text;
    });
    // An end tag that lines up with this start tag, and not with the outer one, is just misspelt.
    return outer != open.rend() &&
           (start.column != opener_.start.column || start.column + 1 == (*outer)->start.column);
  }

  void endTag() {
    const TokenView* next = in_.peek();
    if (!isSign(next, "</") || endsOuterElement()) {
      Diagnostic& found = state_.error(startTagName(), Code::UnclosedBlock,
                                       "this element is never closed; it lacks " + quotedEndTag());
      state_.offerToAppend(found, "Add the end tag", fmt::format(" </{}>", dueName()));
      state_.errors.markDamaged(in_.end().line);
      if (next == nullptr && !in_.inInterpolation()) state_.errors.silence();
      return;
    }
    const TokenView slash = in_.take();
    if (next = in_.peek(); next == nullptr || !next->is(Kind::Identifier)) {
      state_.error(slash.range(), Code::MissingOperand,
                   quote(fmt::format("{}>", dueName())) + " must follow this");
      if (isSign(in_.peekOnLine(), ">")) in_.take();
      return;
    }
    const TokenView name = takeEndTagName();
    if (!startsWithSign(in_.peek(), '>')) {
      Diagnostic& found = state_.error(name.range(), Code::UnclosedBlock,
                                       R"(this tag is never closed; it lacks ">")");
      found.suggest(std::string(name.text) + ">");
    } else if (const TokenView end = in_.take(); end.text != ">") {
      reportTouchingSigns(end, 1);
    }
  }

  TokenView takeEndTagName() {
    const TokenView name = in_.take();
    const bool repeats = name_ && (name.text == name_->text ||
                                   decodeEscapes(name.text) == decodeEscapes(name_->text));
    state_.tree.anonymous(Node::EndTagName, name, EndTagInfo{repeats});
    if (!repeats && name.text != "_") {
      Diagnostic& found = state_.error(name.range(), Code::MismatchedCloser,
                                       "this element must be closed by " + quotedEndTag());
      found.related.push_back({startTagName(), "opened here"});
      found.suggest(dueName());
    }
    return name;
  }

  ParseState& state_;
  TokenStream& in_;
  NodeStart start_;
  TokenView opener_;
  /// Nothing if the name is an expression in brackets.
  std::optional<TokenView> name_;
};

}  // namespace

void parseElement(ParseState& state) { ElementParser(state).parse(); }

}  // namespace polyasm::monogram
