#include "analysis/dialects/sexp/reader.h"

#include <fmt/core.h>

#include <algorithm>
#include <string>
#include <utility>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/sexp/binder.h"
#include "lexer/dialects/sexp/lexer.h"
#include "lexer/dialects/sexp/literal.h"
#include "lexer/support/unicode.h"

namespace polyasm::sexp {
namespace {

std::string_view nodeKind(char opener) {
  switch (opener) {
    case '(': return "tuple";
    case '[': return "vector";
    case '{': return "set";
    case '\'': return "quote";
    case '`': return "qquote";
    case '$': return "embed";
    case '@': return "tagged";
    default: return "comment";
  }
}

class Reader {
 public:
  Reader(Unit& unit, const BracketBalance& balance) : unit_(unit), balance_(balance) {}

  std::pmr::vector<Expression> run() {
    while (next_ < unit_.tokens().size() || (!open_.empty() && takeLine())) {
      if (next_ == unit_.tokens().size()) continue;
      const TokenView token = unit_.tokens()[next_++];
      if (token.is(Kind::Comment, Kind::Documentation)) {
        checkComment(token);
      } else {
        read(token);
      }
    }
    dropPrefixes();
    if (!open_.empty()) reportUnclosed();
    while (!open_.empty()) finish();
    return std::move(expressions_);
  }

 private:
  /// A bracket or prefix that waits for its end.
  struct Open {
    TokenView token;
    size_t expression;
    size_t mark;
    /// Of `@`, once it has been read.
    std::string_view keyword;
    /// Where the prefix ends, with its keyword.
    uint32_t line;

    char sign() const { return token.text[0]; }
    bool isPrefix() const { return token.is(Kind::Prefix); }
  };

  /// Whether an open bracket is one that the file lacks a closer for.
  bool lacksCloser(uint32_t line) {
    unit_.dependOnModes();
    return std::ranges::any_of(kOpeningBrackets, [&](char each) {
      const size_t kind = bracketKind(each);
      if (depths_[kind] == 0 || !balance_.lacksCloser(each) || line <= closedBy_[kind])
        return false;
      closedBy_[kind] =
          bracketClosingLine<Kind>(unit_, static_cast<ptrdiff_t>(depths_[kind]), each).value_or(0);
      return closedBy_[kind] == 0;
    });
  }

  /// In a form that lacks a closer, a `(` in the first column starts a new form.
  bool takeLine() {
    const auto line = unit_.lines().back().endState < kEnded ? unit_.peekLine() : std::nullopt;
    if (!line || (line->text.starts_with('(') && depth_ > 0 && depth_ <= kMaxNesting &&
                  lacksCloser(line->number)))
      return false;
    if (open_.size() == 1 && unit_.takesCheckpoints()) offerCheckpoint(*line);
    return unit_.takeLine();
  }

  void offerCheckpoint(const LexedLine& next) {
    const Open& form = open_.back();
    if (form.sign() != '(' || excused_ || next.tokens.empty() || next.tokens[0].is(Kind::Close) ||
        next.tokens[0].is(Kind::Comment) || next.tokens[0].is(Kind::Documentation))
      return;
    size_t item = form.expression + 1;
    for (int count = 0; count < kSpecialItems; ++count, item = expressions_[item].next) {
      if (item == expressions_.size()) return;
    }
    const auto kind = bodyKind(unit_.tokens()[expressions_[form.expression + 1].token].text);
    if (!kind) return;
    ScopeId& scope = expressions_[form.expression].scope;
    if (scope == 0) scope = unit_.openScope(form.token);
    unit_.checkpoint(unit_.intern({kScopeSpace, scope}), *kind);
  }

  void checkComment(const TokenView& comment) {
    const LexedLine& line = unit_.lineOf(comment);
    if (comment.text != "#" || comment.continued || line.terminator.empty() ||
        line.endState >= kEnded)
      return;
    unit_
        .report(comment.range(), Severity::Warning, Code::NonPortable,
                R"(the interpreter crashes on a "#" that ends its line)")
        .suggest("##");
  }

  void read(const TokenView& token) {
    if (comments_ > 0 || token.text == "#") unit_.paint(token, Style::Comment);
    if (token.is(Kind::Close)) return close(token);
    if (!open_.empty() && open_.back().isPrefix() && takesAsKeyword(token)) return;
    end_ = token.end();
    if (token.is(Kind::Open, Kind::Prefix)) return open(token);
    if (token.is(Kind::String)) readString(token);
    if (token.is(Kind::Symbol) && comments_ == 0 &&
        !std::ranges::all_of(token.text, [](char each) { return isAscii(each); }))
      checkSymbol(token);
    if (depth_ <= kMaxNesting) {
      expressions_.push_back({token.index, static_cast<uint32_t>(expressions_.size() + 1), end_});
      if (unit_.wantsTree()) leaf(token);
    }
    complete();
  }

  /// Any character may be in a symbol, but a pasted space or quote was hardly meant to be.
  void checkSymbol(const TokenView& symbol) {
    for (size_t at = 0; at < symbol.text.size();
         at += firstCharacter(symbol.text.substr(at)).bytes) {
      const std::string_view rest = symbol.text.substr(at);
      const auto ascii = asciiFor(rest);
      if (!ascii ||
          (*ascii != " " && !ascii->empty() && (at > 0 || (*ascii != "\"" && *ascii != "'"))))
        continue;
      return unit_
          .report(symbol.part(at, at + firstCharacter(rest).bytes), Severity::Warning,
                  Code::BadCharacter,
                  fmt::format("{} is part of a symbol here{}", describeCharacter(rest),
                              adviseAscii(rest)))
          .suggest(*ascii);
    }
  }

  void leaf(const TokenView& token) {
    const Range range{token.start, end_};
    if (token.is(Kind::Symbol))
      return unit_.leaf("symbol", range, {{"name", std::string(token.text)}});
    if (token.is(Kind::Number))
      return unit_.leaf("number", range, {{"value", numberValue(token.text)}});
    const auto value = stringValue(unit_.slice(range));
    unit_.leaf("string", range, value ? Attributes{{"value", *value}} : Attributes{});
  }

  /// Checks the first token after the prefix that is open.
  bool takesAsKeyword(const TokenView& token) {
    Open& prefix = open_.back();
    if (token.start.line != std::exchange(prefix.line, token.start.line)) {
      unit_.report(prefix.token.range(), Severity::Warning, Code::NonPortable,
                   "the interpreter misreads a line break after a prefix; put what it applies to "
                   "on this line");
    } else if (prefix.sign() == '#' && token.start != prefix.token.end()) {
      unit_
          .report(prefix.token.range(), Severity::Warning, Code::NonPortable,
                  "without a space after it, this drops the next expression and not the line")
          .fixes.push_back({"Comment out the line", {{{prefix.token.end(), token.start}, " "}}});
    }
    if (prefix.sign() != '@' || !prefix.keyword.empty()) return false;
    prefix.keyword = token.text;
    if (!token.is(Kind::Symbol)) {
      unit_.report(token.range(), Severity::Error, Code::BadOperand,
                   R"(the keyword after "@" must be a symbol)");
      return false;
    }
    if (comments_ == 0) unit_.paint(token, Style::Flag);
    end_ = token.end();
    return true;
  }

  void open(const TokenView& token) {
    if (token.is(Kind::Open)) {
      ++depths_[bracketKind(token.text[0])];
      if (++depth_ == kMaxNesting + 1 && !std::exchange(excused_, true))
        unit_.report(tooDeep(token.range()));
    }
    comments_ += token.text == "#" ? 1 : 0;
    open_.push_back({token, expressions_.size(), unit_.mark(), {}, token.start.line});
    if (depth_ <= kMaxNesting) expressions_.push_back({token.index});
  }

  void finish() {
    const Open done = open_.back();
    open_.pop_back();
    if (depth_ <= kMaxNesting) {
      expressions_[done.expression].next = static_cast<uint32_t>(expressions_.size());
      expressions_[done.expression].end = end_;
      if (unit_.wantsTree())
        unit_.node(done.mark, nodeKind(done.sign()), {done.token.start, end_},
                   done.keyword.empty() ? Attributes{}
                                        : Attributes{{"keyword", std::string(done.keyword)}});
    }
    if (done.sign() == '#') {
      --comments_;
      expressions_.resize(done.expression);
    } else if (!done.isPrefix()) {
      --depth_;
      --depths_[bracketKind(done.sign())];
    }
  }

  /// An expression has ended, and with it the prefixes before it.
  void complete() {
    for (bool dropped = false; !open_.empty() && open_.back().isPrefix(); finish()) {
      if (dropped) {
        unit_.report(open_.back().token.range(), Severity::Warning, Code::NonPortable,
                     "this prefix applies to a comment, and so to nothing");
      }
      dropped = open_.back().sign() == '#';
    }
  }

  /// Ends the prefixes that nothing follows.
  void dropPrefixes() {
    if (open_.empty() || !open_.back().isPrefix()) return;
    const Open& last = open_.back();
    const std::string_view due = last.sign() == '@' && last.keyword.empty()
                                     ? "a keyword and an expression"
                                     : "an expression";
    unit_.report(
        {last.token.start, end_}, Severity::Error, Code::MissingOperand,
        fmt::format("{} must follow {}", due, quote(unit_.slice({last.token.start, end_}))));
    while (!open_.empty() && open_.back().isPrefix()) finish();
  }

  void close(const TokenView& closer) {
    dropPrefixes();
    const char sign = closer.text[0];
    if (!open_.empty() && bracketKind(open_.back().sign()) != bracketKind(sign) &&
        !mismatch(closer))
      return;
    if (open_.empty()) return reportStray(closer);
    end_ = closer.end();
    finish();
    complete();
  }

  /// Returns whether the closer ends the bracket that is then the last one open.
  bool mismatch(const TokenView& closer) {
    unit_.dependOnModes();
    const char sign = closer.text[0];
    const TokenView opener = open_.back().token;
    const bool spare = balance_.lacksOpener(sign);
    if (spare && !balance_.lacksCloser(opener.text[0])) {
      reportStray(closer);
      return false;
    }
    const std::string due(1, kClosingBrackets[bracketKind(opener.text[0])]);
    const bool endsOuter = !spare && depths_[bracketKind(sign)] > 0;
    Diagnostic& found =
        unit_.report(closer.range(), Severity::Error, Code::MismatchedCloser,
                     fmt::format("{} must be closed by {}, not {}", quote(opener.text), quote(due),
                                 quote(closer.text)));
    found.related.push_back({opener.range(), "opened here"});
    std::string closers;
    for (; endsOuter &&
           (open_.back().isPrefix() || bracketKind(open_.back().sign()) != bracketKind(sign));
         finish()) {
      if (!open_.back().isPrefix()) closers += kClosingBrackets[bracketKind(open_.back().sign())];
    }
    found.suggest(endsOuter ? closers + sign : due);
    return true;
  }

  void reportStray(const TokenView& closer) {
    unit_
        .report(closer.range(), Severity::Error, Code::StrayCloser,
                quote(closer.text) + " closes nothing")
        .suggest("");
  }

  void reportUnclosed() {
    if (excused_) return;
    std::string closers;
    for (const Open& each : open_) {
      if (!each.isPrefix()) closers += kClosingBrackets[bracketKind(each.sign())];
    }
    std::ranges::reverse(closers);
    const TokenView& opener = std::ranges::find_if_not(open_, &Open::isPrefix)->token;
    unit_
        .report(opener.range(), Severity::Error, Code::UnclosedBracket,
                fmt::format("this form is never closed; it lacks {}", quote(closers)))
        .fixes.push_back({"Close the form at its end", {{{end_, end_}, closers}}});
  }

  void readString(const TokenView& first) {
    const size_t firstPiece = first.index;
    const auto goesOn = [&] {
      return next_ == unit_.tokens().size() && unit_.lines().back().endState == kInString;
    };
    while (goesOn() && unit_.takeLine()) next_ = std::min(next_ + 1, unit_.tokens().size());
    const auto pieces = unit_.tokens().subspan(firstPiece, next_ - firstPiece);
    end_ = pieces.back().end();
    for (const TokenView& piece : pieces) {
      if (comments_ > 0) unit_.paint(piece, Style::Comment);
    }
    if (goesOn() ||
        (next_ == unit_.tokens().size() && unit_.lines().back().endState == kEndedInString)) {
      Diagnostic& found = unit_.report(first.part(0, 1), Severity::Error, Code::UnclosedString,
                                       "this string is never closed");
      unit_.needWhole();  // To know of an earlier long string.
      if (longString_)
        found.related.push_back(
            {*longString_, "this one runs over its line, and may be the one that lacks a quote"});
      excused_ = true;
      return;
    }
    if (!longString_ && end_.line > first.start.line) longString_ = first.part(0, 1);
    for (const TokenView& piece : pieces) checkEscapes(piece);
  }

  void checkEscapes(const TokenView& piece) {
    for (size_t at = piece.text.find('\\'); at < piece.text.size();) {
      const std::string_view rest = piece.text.substr(at);
      const size_t length = escapeLength(rest);
      if (length == 0) {
        const size_t bad = rest.size() > 1 ? 1 + firstCharacter(rest.substr(1)).bytes : 1;
        unit_
            .report(piece.part(at, at + bad), Severity::Error, Code::BadEscape,
                    rest.starts_with("\\x")
                        ? R"(two hexadecimal digits must follow "\x")"
                        : R"(the escapes are \\ \" \n \t \r \v \$ and \x with two digits)")
            .fixes.push_back({"Escape the backslash", {{piece.part(at, at), "\\"}}});
      }
      at = piece.text.find('\\', at + std::max<size_t>(length, 2));
    }
  }

  Unit& unit_;
  const BracketBalance& balance_;
  size_t next_ = 0;
  Position end_;
  std::pmr::vector<Expression> expressions_{unit_.scratch()};
  std::pmr::vector<Open> open_{unit_.scratch()};
  /// How many brackets are open, in all and by kind, and how many comments.
  size_t depth_ = 0;
  std::array<size_t, 3> depths_{};
  size_t comments_ = 0;
  /// By kind, the line where the open brackets were seen to close.
  std::array<uint32_t, 3> closedBy_{};
  /// The opening quote of the first string of several lines.
  std::optional<Range> longString_;
  /// An error has been reported that also explains any bracket left open.
  bool excused_ = false;
};

}  // namespace

std::pmr::vector<Expression> readExpressions(Unit& unit, const BracketBalance& balance) {
  return Reader(unit, balance).run();
}

}  // namespace polyasm::sexp
