#include "analysis/dialects/sexp/detection.h"

#include <array>
#include <unordered_set>
#include <utility>

#include "analysis/dialects/common/syntax/code_sample.h"
#include "analysis/dialects/sexp/names/builtins.h"
#include "lexer/dialects/sexp/lexer.h"
#include "lexer/support/word_table.h"

namespace polyasm::sexp {
namespace {

/// Heads of top-level forms in WebAssembly text and in other Lisps.
constexpr WordTable kForeignHeads(std::to_array<std::string_view>(
    {"module",        "define",      "defun",    "defmacro",    "defvar",   "defparameter",
     "defpackage",    "in-package",  "setq",     "defn",        "ns",       "define-syntax",
     "define-module", "use-modules", "require",  "provide",     "defconst", "defconstant",
     "defcustom",     "defstruct",   "defclass", "declare-fun", "set-logic"}));

class FormCounter {
 public:
  /// Returns whether further lines could still change the evidence.
  bool add(const LexedLine& line) {
    strayInLine_ = false;
    for (const Token token : line.tokens) {
      if (!token.continued()) count(token, line.textOf(token), token == line.tokens[0]);
    }
    return !started_ || startsWithForm_;
  }

  ContentEvidence evidence() const {
    if (!started_) return ContentEvidence::None;
    if (!startsWithForm_ || strays_ > builtins_ || foreignForms_ > nativeForms_)
      return ContentEvidence::Against;
    return calls_ > 0 ? ContentEvidence::For : ContentEvidence::None;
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
      nativeForms_ += depth_ == 1 ? 1 : 0;
    } else if (kForeignHeads.find(text)) {
      if (!head) ownHeads_.insert(text);
      if (head && depth_ == 1 && !ownHeads_.contains(text)) ++foreignForms_;
    }
  }

  /// Another language's comment weighs as much as this many lines with text outside any form.
  static constexpr int kForeignSign = 2;

  int depth_ = 0;
  bool started_ = false;
  bool startsWithForm_ = false;
  bool afterOpener_ = false;
  bool afterHead_ = false;
  bool afterPrefix_ = false;
  bool afterStar_ = false;
  bool strayInLine_ = false;
  /// Top-level forms whose head is a builtin, and those whose head is another Lisp's.
  int nativeForms_ = 0;
  int foreignForms_ = 0;
  /// The foreign heads that the file seems to define for itself, as in `(var defun function)`.
  std::unordered_set<std::string_view> ownHeads_;
  /// A label in brackets, as in Hack assembly, is no call.
  int calls_ = 0;
  int builtins_ = 0;
  int strays_ = 0;
};

}  // namespace

ContentEvidence detect(std::string_view extension, CodeSample& sample) {
  const bool isScript = sample.firstLine().starts_with("#!") && sample.firstLine().ends_with("asm");
  if (extension != ".asm" && (!isScript || extension == ".bak")) return ContentEvidence::None;
  FormCounter counter;
  sample.forEachLine(
      Lexer(), [](Token token) { return token.is(Kind::Comment) || token.is(Kind::Documentation); },
      [&](const LexedLine& line) { return counter.add(line); });
  return counter.evidence();
}

}  // namespace polyasm::sexp
