#include "analysis/sexp/recognise.h"

#include <algorithm>
#include <array>
#include <string>
#include <utility>

#include "analysis/sexp/builtins.h"
#include "lexer/sexp/lexer.h"
#include "lexer/source_text.h"
#include "lexer/word_table.h"

namespace polyasm::sexp {
namespace {

/// Heads of top-level forms in WebAssembly text and in other Lisps.
constexpr WordTable kForeignHeads(std::to_array<std::string_view>(
    {"module", "define", "defun", "defmacro", "defvar", "defparameter", "defpackage", "in-package",
     "setq", "defn", "ns"}));

class Tally final : public LineObserver {
 public:
  void lineLexed(const LexedLine& line) override {
    strayInLine_ = false;
    for (const Token token : line.tokens) {
      if (!token.is(Kind::Comment) && !token.is(Kind::Documentation) && !token.continued())
        count(token, line.textOf(token), token == line.tokens[0]);
    }
  }

  void lineDropped(const LexedLine& /*line*/) override {}

  bool convinces() const {
    return startsWithForm_ && calls_ > 0 && strays_ <= builtins_ && (!foreignForm_ || nativeForm_);
  }

 private:
  void count(Token token, std::string_view text, bool firstOnLine) {
    const bool head = std::exchange(afterOpener_, text == "(");
    const bool prefixed = std::exchange(afterPrefix_, token.is(Kind::Prefix) && text != "@");
    if (std::exchange(afterHead_, head && token.is(Kind::Symbol)) && !token.is(Kind::Close))
      ++calls_;
    if (depth_ == 0 && !started_ && text != "#" && !prefixed) {
      started_ = true;
      startsWithForm_ = text == "(";
    }
    // The end of a comment in Pascal or ML.
    if (std::exchange(afterStar_, text == "*") && text == ")") strays_ += kForeignSign;
    if (token.is(Kind::Open)) ++depth_;
    if (token.is(Kind::Close) && depth_ > 0) --depth_;
    if (!token.is(Kind::Symbol) && !token.is(Kind::Number)) return;

    if (firstOnLine && (text.starts_with(';') || text.starts_with("//"))) {
      strays_ += kForeignSign;
    } else if (depth_ == 0 && !prefixed) {
      strays_ += std::exchange(strayInLine_, true) ? 0 : 1;
    } else if (head && findBuiltin(text) != nullptr) {
      ++builtins_;
      ++calls_;
      nativeForm_ |= depth_ == 1;
    } else if (head && depth_ == 1) {
      foreignForm_ |= kForeignHeads.find(text).has_value();
    }
  }

  /// In lines with something outside any form.
  static constexpr int kForeignSign = 2;

  int depth_ = 0;
  bool started_ = false;
  bool startsWithForm_ = false;
  bool afterOpener_ = false;
  bool afterHead_ = false;
  bool afterPrefix_ = false;
  bool afterStar_ = false;
  bool strayInLine_ = false;
  bool nativeForm_ = false;
  bool foreignForm_ = false;
  /// A label in brackets, as in Hack assembly, is no call.
  int calls_ = 0;
  int builtins_ = 0;
  int strays_ = 0;
};

}  // namespace

bool looksLikeAsm(std::string_view text) {
  // A comment that lone CRs carry on would hide the code, and with it the message about them.
  std::string lines(text);
  std::ranges::replace(lines, '\r', '\n');
  Tally tally;
  SourceText(lines).relex(Lexer(), tally);
  return tally.convinces();
}

}  // namespace polyasm::sexp
