#include "analysis/dialects/monogram/syntax/forms.h"

#include <fmt/core.h>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/monogram/syntax/expressions.h"
#include "analysis/dialects/monogram/syntax/nesting_level.h"
#include "analysis/dialects/monogram/syntax/sequences.h"

namespace polyasm::monogram {
namespace {

/// All that carries across a checkpoint between two items of a surround form.
struct FormCheckpoint {
  Separator separator = Separator::None;
  bool separatorDue : 1 = false;
  bool sawIndentation : 1 = false;
  /// The form is a loop whose header is on the opener's line. The parser does not need this, but
  /// the later items mean something else when it changes, so they must not be skipped then.
  bool hasLoopHeader : 1 = false;
  /// That of the opener's line, against which the guesses measure the later lines.
  uint8_t indent = 0;

  friend bool operator==(FormCheckpoint, FormCheckpoint) = default;
};

/// Parses one form. Each part becomes a node when the next label, or the form's end, is reached.
class FormParser {
 public:
  explicit FormParser(ParseState& state)
      : state_(state),
        in_(state.in),
        start_(state.startAtNext()),
        opener_(in_.take()),
        word_(formWordOf(opener_.text)),
        part_{start_, opener_.index, PartLabel::Opener} {}

  void surround() {
    if (const NestingLevel level(state_, opener_); level.isAllowed()) {
      hasLoopHeader_ = word_ == FormWord::Loop && in_.peekOnLine() != nullptr;
      in_.openers.push_back(opener_);
      surroundedParts();
      if (const auto closer = takeCloser(state_, opener_))
        state_.tree.anonymous(Node::Closer, *closer);
    }
    state_.finish(start_, Node::SurroundForm, opener_, FormInfo{word_, separators_.kind});
  }

  void prefix() {
    if (const NestingLevel level(state_, opener_); level.isAllowed()) {
      in_.take();  // The `!`.
      prefixedParts();
    }
    state_.finish(start_, Node::PrefixForm, opener_, FormInfo{word_});
  }

 private:
  struct OpenPart {
    NodeStart start;
    TokenIndex token;
    PartLabel label;
  };

  bool partIsEmpty() const { return state_.tree.orphansSince(part_.start.mark).empty(); }
  bool headerIsDue() const { return hasHeader(part_.label) && partIsEmpty(); }

  void surroundedParts() {
    while (!atSequenceEnd(state_, opener_)) {
      const bool header = headerIsDue();
      if (!header && canOfferCheckpoint()) offerCheckpoint();
      if (!header && (takeLabel() || takeDamagedLabel())) continue;
      parseItem(state_, separators_, {.inForm = true, .needsSeparator = true, .isHeader = header});
      if (header && isSign(in_.peek(), ":")) startLabelledPart(PartLabel::Colon, 1);
    }
    finishPart();
  }

  void prefixedParts() {
    while (in_.peekOnLine() != nullptr && startsExpression(in_, *in_.peekOnLine())) {
      if (takeLabel()) continue;
      if (!partIsEmpty()) {
        finishPart();
        part_ = {state_.startAtNext(), opener_.index, PartLabel::None};
      }
      parseExpression(state_, {.inForm = true});
    }
    finishPart();
  }

  /// Takes `else:` or `else-if` if it comes next, and starts a part with it.
  bool takeLabel() {
    const TokenView& next = *in_.peek();
    if (!next.is(Kind::Identifier)) return false;
    const bool simple = in_.nextTouches(':');
    if ((!simple && !in_.nextTouches('-')) || in_.roleOf(next) != WordRole::Plain) return false;
    if (!simple && in_.afterCompoundDash().value_or(TokenView()).text != opener_.text) return false;
    startLabelledPart(simple ? PartLabel::Simple : PartLabel::Compound, simple ? 2 : 3);
    return true;
  }

  bool takeDamagedLabel() {
    const size_t length = in_.damagedLabelLength();
    if (length == 0) return false;
    const TokenView first = *in_.peek();
    startLabelledPart(PartLabel::Damaged, length);
    const std::string label =
        fmt::format("{}-{}", first.is(Kind::Identifier) ? first.text : "else", opener_.text);
    state_
        .error({first.start, in_.end()}, Code::UnexpectedToken,
               fmt::format("this opens another {}, which nothing closes; a label is written {}",
                           quote(opener_.text), quote(label)))
        .suggest(label);
    return true;
  }

  void startLabelledPart(PartLabel label, size_t tokens) {
    finishPart();
    const TokenView first = in_.take();
    while (--tokens > 0 && in_.peek() != nullptr) in_.take();
    part_ = {{state_.tree.mark(), first.start}, first.index, label};
    separators_.due = false;
  }

  void finishPart() {
    state_.finish(part_.start, Node::Part, state_.unit.tokens()[part_.token], part_.label);
  }

  bool canOfferCheckpoint() const {
    if (state_.depth > 1 || in_.hasMore() || state_.errors.isSilenced()) return false;
    // An error about separators may point to the first one, or to where one is missing. Neither may
    // lie above the checkpoint.
    const bool pointsUp =
        separators_.onlyOne || (separators_.due && separators_.kind != Separator::LineBreak &&
                                separators_.kind != Separator::Mixed);
    // The first part of a `let` must be in the tree whole, to show which items are declarations.
    const bool inDeclarations = word_ == FormWord::Variable && part_.label == PartLabel::Opener;
    return !pointsUp && !inDeclarations && state_.checkpoints.wanted();
  }

  void offerCheckpoint() {
    const FormCheckpoint here{separators_.kind, separators_.due, in_.sawIndentation, hasLoopHeader_,
                              in_.indentOf(opener_)};
    const auto reached = state_.checkpoints.offer(opener_, here).as<FormCheckpoint>();
    separators_ = {reached.separator, reached.separatorDue};
    in_.sawIndentation = reached.sawIndentation;
    in_.forgetLineBelow();
  }

  ParseState& state_;
  TokenStream& in_;
  NodeStart start_;
  TokenView opener_;
  FormWord word_;
  OpenPart part_;
  Separators separators_;
  bool hasLoopHeader_ = false;
};

}  // namespace

void parseSurroundForm(ParseState& state) { FormParser(state).surround(); }

void parsePrefixForm(ParseState& state) { FormParser(state).prefix(); }

}  // namespace polyasm::monogram
