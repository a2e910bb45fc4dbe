#include "analysis/dialects/sexp/syntax/reader.h"

#include <fmt/core.h>

#include <algorithm>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/common/syntax/lone_returns.h"
#include "analysis/dialects/sexp/syntax/bracket_recovery.h"
#include "analysis/dialects/sexp/syntax/nodes.h"
#include "analysis/dialects/sexp/syntax/special_forms.h"
#include "analysis/dialects/sexp/syntax/token_checks.h"
#include "lexer/dialects/sexp/lexer.h"

namespace polyasm::sexp {
namespace {

class Reader {
 public:
  Reader(const ParseContext& context, const BracketBalance& balance)
      : context_(context), unit_(context.unit), recovery_(context.unit, balance) {
    constexpr size_t kUsualDepth = 16;
    pending_.reserve(kUsualDepth);
  }

  void run() {
    do {
      while (next_ < unit_.tokens().size()) read(unit_.tokens()[next_++]);
    } while (!pending_.empty() && takeLine());
    endPrefixesWithoutOperand();
    if (!pending_.empty() && !unclosedIsExplained_) reportUnclosed();
    while (!pending_.empty()) endPending();
  }

 private:
  /// A sequence that waits for its closer, or a prefix that waits for its operand.
  struct Pending {
    Node kind;
    TokenIndex token;
    SyntaxBuilder::Mark children;
    Tag tag;

    bool isPrefix() const { return !isSequence(kind); }
  };

  /// What a checkpoint needs to know about the outermost pending expression.
  struct TopLevelForm {
    /// Those that are commented out do not count.
    uint32_t items = 0;
    /// The first token of the first item.
    std::string_view head;
  };

  const TokenView& tokenOf(const Pending& pending) const { return unit_.tokens()[pending.token]; }
  char bracketOf(const Pending& sequence) const { return tokenOf(sequence).text[0]; }
  char closerOf(const Pending& sequence) const {
    return kClosingBrackets[bracketKind(bracketOf(sequence))];
  }
  bool awaitsOperand() const { return !pending_.empty() && pending_.back().isPrefix(); }
  bool isTooDeep() const { return depth_ > kMaxNesting; }

  Diagnostic& error(Range range, Code code, std::string message) {
    return context_.diagnostics.report(range, Severity::Error, code, std::move(message));
  }
  Diagnostic& warnNonPortable(const Pending& prefix, std::string message) {
    return context_.diagnostics.report(tokenOf(prefix).range(), Severity::Warning,
                                       Code::NonPortable, std::move(message));
  }

  // Lines

  /// Returns false if the unit ends here, although something is still pending.
  bool takeLine() {
    if (sourceHasEnded(unit_.lines().back().endState)) return false;
    const auto next = unit_.peekLine();
    if (!next || (depth_ > 0 && !isTooDeep() && recovery_.formEndsBefore(*next))) return false;
    if (pending_.size() == 1 && context_.checkpoints.wanted()) offerCheckpoint(*next);
    return unit_.takeLine();
  }

  void offerCheckpoint(const LexedLine& next) {
    const Pending& form = pending_.front();
    if (form.kind != Node::Tuple || topLevel_.items < kMostHeaderItems || unclosedIsExplained_)
      return;
    const bool startsItem =
        !next.tokens.empty() &&
        !TokenView::of(next, next.tokens[0]).is(Kind::Close, Kind::Comment, Kind::Documentation);
    // The state is the same all through a form, so the one that `offer` returns is not needed.
    if (const auto state = startsItem ? checkpointStateFor(topLevel_.head) : std::nullopt)
      context_.checkpoints.offer(tokenOf(form), *state);
  }

  // Expressions

  /// The token is a copy, because reading a string may take more lines and so move the tokens.
  void read(TokenView token) {
    if (token.is(Kind::Comment, Kind::Documentation))
      return checkLineComment(token, unit_, context_.diagnostics);
    if (token.is(Kind::Close)) return readCloser(token);
    const bool followsPrefix = awaitsOperand();
    if (followsPrefix) checkGapAfterPrefix(token);
    end_ = token.end();
    if (followsPrefix && takeKeyword(token)) return;
    if (token.is(Kind::Open, Kind::Prefix)) return beginPending(token);

    if (token.is(Kind::String)) readString(token);
    if (token.is(Kind::Symbol) && disabledDepth_ == 0) checkSymbol(token, context_.diagnostics);
    addNode(context_.tree.mark(), nodeStartedBy(token), token);
    endPrefixes();
  }

  /// Adds the node that starts with `first` and ends with the last token read.
  void addNode(SyntaxBuilder::Mark children, Node kind, const TokenView& first,
               Payload payload = {}) {
    if (isTooDeep()) return;
    context_.tree.parent(children, kind, first, {first.start, end_}, payload);
    if (pending_.size() == 1 && kind != Node::Disabled && topLevel_.items++ == 0)
      topLevel_.head = first.text;
  }

  void beginPending(const TokenView& token) {
    const Node kind = nodeStartedBy(token);
    if (pending_.empty()) topLevel_ = {};
    pending_.push_back({kind, token.index, context_.tree.mark(), {}});
    if (kind == Node::Disabled) ++disabledDepth_;
    if (!isSequence(kind)) return;
    recovery_.opened(token.text[0]);
    ++depth_;
    if (isTooDeep() && !std::exchange(unclosedIsExplained_, true))
      context_.diagnostics.report(tooDeep(token.range()));
  }

  /// Makes a node of the innermost pending expression.
  void endPending() {
    const Pending done = pending_.back();
    pending_.pop_back();
    addNode(done.children, done.kind, tokenOf(done),
            done.kind == Node::Tagged ? Payload(done.tag) : Payload());
    if (done.kind == Node::Disabled) --disabledDepth_;
    if (done.isPrefix()) return;
    recovery_.closed(bracketOf(done));
    --depth_;
  }

  // Prefixes

  /// `token` is the first after the pending prefix, or after that prefix's keyword.
  void checkGapAfterPrefix(const TokenView& token) {
    const Pending& prefix = pending_.back();
    if (token.start.line != end_.line) {
      warnNonPortable(prefix,
                      "the interpreter misreads a line break after a prefix; put what it applies "
                      "to on this line");
    } else if (prefix.kind == Node::Disabled && token.start != end_) {
      warnNonPortable(prefix,
                      "without a space after it, this drops the next expression and not the line")
          .fixes.push_back({"Comment out the line", {{{end_, token.start}, " "}}});
    }
  }

  /// Returns whether the token is used up as the keyword of a pending `@`.
  bool takeKeyword(const TokenView& token) {
    Pending& prefix = pending_.back();
    if (prefix.kind != Node::Tagged || prefix.tag.keyword) return false;
    prefix.tag.keyword = token.index;
    if (token.is(Kind::Symbol)) return true;
    error(token.range(), Code::BadOperand, R"(the keyword after "@" must be a symbol)");
    return false;
  }

  /// An expression has just ended, and that ends all the prefixes before it.
  void endPrefixes() {
    for (bool operandIsDisabled = false; awaitsOperand(); endPending()) {
      if (operandIsDisabled)
        warnNonPortable(pending_.back(), "this prefix applies to a comment, and so to nothing");
      operandIsDisabled = pending_.back().kind == Node::Disabled;
    }
  }

  /// No expression can follow, because a closer or the end of the source comes next.
  void endPrefixesWithoutOperand() {
    if (!awaitsOperand()) return;
    const Pending& last = pending_.back();
    const bool lacksKeyword = last.kind == Node::Tagged && !last.tag.keyword;
    const Range written{tokenOf(last).start, end_};
    error(written, Code::MissingOperand,
          fmt::format("{} must follow {}",
                      lacksKeyword ? "a keyword and an expression" : "an expression",
                      quote(unit_.slice(written))));
    while (awaitsOperand()) endPending();
  }

  // Brackets

  bool closes(const TokenView& closer, const Pending& pending) const {
    return !pending.isPrefix() && closerOf(pending) == closer.text[0];
  }

  void readCloser(const TokenView& closer) {
    endPrefixesWithoutOperand();
    if (pending_.empty()) return reportStray(closer);
    if (const Pending innermost = pending_.back(); !closes(closer, innermost)) {
      switch (recovery_.judge(bracketOf(innermost), closer.text[0])) {
        case WrongCloser::Stray: return reportStray(closer);
        case WrongCloser::Mistyped:
          reportMismatch(innermost, closer, std::string(1, closerOf(innermost)));
          break;
        case WrongCloser::ClosesOuter:
          reportMismatch(innermost, closer, endAllInside(closer).append(closer.text));
          break;
      }
    }
    end_ = closer.end();
    endPending();
    endPrefixes();
  }

  /// Ends all that is pending inside the sequence that `closer` closes. Returns the closers that
  /// were missing.
  std::string endAllInside(const TokenView& closer) {
    std::string missing;
    for (; !closes(closer, pending_.back()); endPending()) {
      assert(pending_.size() > 1);
      if (!pending_.back().isPrefix()) missing += closerOf(pending_.back());
    }
    return missing;
  }

  void reportMismatch(const Pending& sequence, const TokenView& closer,
                      std::string_view replacement) {
    const TokenView& opener = tokenOf(sequence);
    Diagnostic& found =
        error(closer.range(), Code::MismatchedCloser,
              fmt::format("{} must be closed by {}, not {}", quote(opener.text),
                          quote(std::string(1, closerOf(sequence))), quote(closer.text)));
    found.related.push_back({opener.range(), "opened here"});
    found.suggest(replacement);
  }

  void reportStray(const TokenView& closer) {
    error(closer.range(), Code::StrayCloser, quote(closer.text) + " closes nothing").suggest("");
  }

  /// One report, on the outermost bracket, stands for all that are open.
  void reportUnclosed() {
    std::string closers;
    for (const Pending& each : pending_) {
      if (!each.isPrefix()) closers += closerOf(each);
    }
    std::ranges::reverse(closers);
    const Pending& outermost = *std::ranges::find_if_not(pending_, &Pending::isPrefix);
    error(tokenOf(outermost).range(), Code::UnclosedBracket,
          fmt::format("this form is never closed; it lacks {}", quote(closers)))
        .fixes.push_back({"Close the form at its end", {{{end_, end_}, closers}}});
  }

  // Strings

  /// Whether the last token read ends its line and leaves the lexer in this state.
  bool lineEndsIn(LexState state) const {
    return next_ == unit_.tokens().size() && unit_.lines().back().endState == state;
  }

  /// A string has one token, or piece, on each of its lines that is not empty.
  void readString(const TokenView& first) {
    while (lineEndsIn(kInString) && unit_.takeLine())
      next_ = std::min(next_ + 1, unit_.tokens().size());
    const auto pieces = unit_.tokens().subspan(first.index, next_ - first.index);
    end_ = pieces.back().end();
    if (lineEndsIn(kInString) || lineEndsIn(kEndedInString)) {
      error(first.part(0, 1), Code::UnclosedString, "this string is never closed");
      unclosedIsExplained_ = true;
      return;
    }
    for (const TokenView& piece : pieces) checkEscapes(piece, context_.diagnostics);
  }

  const ParseContext& context_;
  Unit& unit_;
  BracketRecovery recovery_;
  /// The index of the next token to read.
  size_t next_ = 0;
  /// The end of the last token that became part of an expression.
  Position end_;
  /// The innermost is last.
  std::pmr::vector<Pending> pending_{context_.scratch};
  /// How many of the pending expressions are sequences, and how many are `#` prefixes.
  size_t depth_ = 0;
  size_t disabledDepth_ = 0;
  TopLevelForm topLevel_;
  /// An error has been reported that also explains any bracket left open.
  bool unclosedIsExplained_ = false;
};

}  // namespace

void readUnit(const ParseContext& context, const BracketBalance& balance) {
  Reader(context, balance).run();
  reportSwallowedLines(
      context, {static_cast<TokenKind>(Kind::Comment), static_cast<TokenKind>(Kind::Documentation)},
      "#");
}

}  // namespace polyasm::sexp
