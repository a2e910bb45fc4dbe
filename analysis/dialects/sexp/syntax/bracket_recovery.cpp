#include "analysis/dialects/sexp/syntax/bracket_recovery.h"

#include <algorithm>

#include "lexer/dialects/sexp/lexer.h"

namespace polyasm::sexp {

bool BracketRecovery::formEndsBefore(const LexedLine& next) {
  if (!next.text.starts_with('(')) return false;
  unit_.dependOnModes();
  return std::ranges::any_of(kOpeningBrackets,
                             [&](char bracket) { return staysOpen(bracket, next.number); });
}

/// Whether the brackets of this kind that are open before `line` seem never to be closed.
bool BracketRecovery::staysOpen(char bracket, uint32_t line) {
  const size_t kind = bracketKind(bracket);
  if (open_[kind] == 0 || !balance_.lacksCloser(bracket) || line <= closedOnLine_[kind])
    return false;
  const auto closing =
      bracketClosingLine<Kind>(unit_, static_cast<ptrdiff_t>(open_[kind]), bracket);
  if (closing) closedOnLine_[kind] = *closing;
  return !closing;
}

WrongCloser BracketRecovery::judge(char innermost, char closer) {
  assert(bracketKind(innermost) != bracketKind(closer));
  unit_.dependOnModes();
  if (balance_.lacksOpener(closer))
    return balance_.lacksCloser(innermost) ? WrongCloser::Mistyped : WrongCloser::Stray;
  return open_[bracketKind(closer)] > 0 ? WrongCloser::ClosesOuter : WrongCloser::Mistyped;
}

}  // namespace polyasm::sexp
