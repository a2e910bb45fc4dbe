#include "analysis/sexp/recognise.h"

#include <utility>

#include "analysis/sexp/builtins.h"
#include "lexer/sexp/lexer.h"
#include "lexer/source_text.h"

namespace polyasm::sexp {
namespace {

class Tally final : public LineObserver {
 public:
  void lineLexed(const LexedLine& line) override {
    for (const Token token : line.tokens) {
      if (!token.is(Kind::Comment) && !token.is(Kind::Documentation) && !token.continued())
        count(token, line.textOf(token), token == line.tokens[0]);
    }
  }

  void lineDropped(const LexedLine& /*line*/) override {}

  bool convinces() const { return startsWithForm_ && calls_ > 0 && strays_ <= builtins_ / 2; }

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
    if (token.is(Kind::Open)) ++depth_;
    if (token.is(Kind::Close) && depth_ > 0) --depth_;
    if (!token.is(Kind::Symbol) && !token.is(Kind::Number)) return;

    const bool foreignComment = firstOnLine && (text.starts_with(';') || text.starts_with("//"));
    const bool foreignHead =
        head && depth_ == 1 && (text == "module" || text == "define" || text == "*");
    if (foreignComment || foreignHead || (depth_ == 0 && !prefixed)) {
      ++strays_;
    } else if (head && findBuiltin(text) != nullptr) {
      ++builtins_;
      ++calls_;
    }
  }

  int depth_ = 0;
  bool started_ = false;
  bool startsWithForm_ = false;
  bool afterOpener_ = false;
  bool afterHead_ = false;
  bool afterPrefix_ = false;
  /// A label in brackets, as in Hack assembly, is no call.
  int calls_ = 0;
  int builtins_ = 0;
  int strays_ = 0;
};

}  // namespace

bool looksLikeAsm(std::string_view text) {
  Tally tally;
  SourceText(text).relex(Lexer(), tally);
  return tally.convinces();
}

}  // namespace polyasm::sexp
