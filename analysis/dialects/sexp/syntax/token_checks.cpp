#include "analysis/dialects/sexp/syntax/token_checks.h"

#include <fmt/core.h>

#include <algorithm>

#include "analysis/diagnostics/wording.h"
#include "lexer/dialects/sexp/lexer.h"
#include "lexer/dialects/sexp/literal.h"
#include "lexer/support/ascii.h"
#include "lexer/support/unicode.h"

namespace polyasm::sexp {

void checkLineComment(const TokenView& comment, const Unit& unit, DiagnosticSink& diagnostics) {
  if (comment.text != "#" || comment.continued) return;
  // At the very end of the source, the interpreter ignores it.
  const LexedLine& line = unit.lineOf(comment);
  if (line.terminator.empty() || sourceHasEnded(line.endState)) return;
  diagnostics
      .report(comment.range(), Severity::Warning, Code::NonPortable,
              R"(the interpreter crashes on a "#" that ends its line)")
      .suggest("##");
}

void checkSymbol(const TokenView& symbol, DiagnosticSink& diagnostics) {
  if (std::ranges::all_of(symbol.text, [](char byte) { return isAscii(byte); })) return;
  for (size_t at = 0; at < symbol.text.size(); at += firstCharacter(symbol.text.substr(at)).bytes) {
    const std::string_view rest = symbol.text.substr(at);
    const auto ascii = asciiFor(rest);
    if (!ascii) continue;
    const bool isBlank = ascii->empty() || *ascii == " ";
    const bool isOpeningQuote = at == 0 && (*ascii == "\"" || *ascii == "'");
    if (!isBlank && !isOpeningQuote) continue;
    diagnostics
        .report(symbol.part(at, at + firstCharacter(rest).bytes), Severity::Warning,
                Code::BadCharacter,
                fmt::format("{} is part of a symbol here{}", describeCharacter(rest),
                            adviseAscii(rest)))
        .suggest(*ascii);
    return;
  }
}

void checkEscapes(const TokenView& piece, DiagnosticSink& diagnostics) {
  for (size_t at = piece.text.find('\\'); at < piece.text.size();) {
    const std::string_view rest = piece.text.substr(at);
    const size_t length = escapeLength(rest);
    if (length == 0) {
      const size_t bad = rest.size() > 1 ? 1 + firstCharacter(rest.substr(1)).bytes : 1;
      diagnostics
          .report(piece.part(at, at + bad), Severity::Error, Code::BadEscape,
                  rest.starts_with("\\x")
                      ? R"(two hexadecimal digits must follow "\x")"
                      : R"(the escapes are \\ \" \n \t \r \v \$ and \x with two digits)")
          .fixes.push_back({"Escape the backslash", {{piece.part(at, at), "\\"}}});
    }
    at = piece.text.find('\\', at + std::max<size_t>(length, 2));
  }
}

}  // namespace polyasm::sexp
