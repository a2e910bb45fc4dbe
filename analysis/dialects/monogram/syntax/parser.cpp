#include "analysis/dialects/monogram/syntax/parser.h"

#include <fmt/core.h>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/monogram/syntax/expressions.h"

namespace polyasm::monogram {

void parseUnit(const ParseContext& context, const Vocabulary& words,
               const BracketBalance& balance) {
  ParseState state(context, words, balance);
  TokenStream& in = state.in;
  while (in.hasMore()) {
    if (!in.peek()->is(Kind::Comma, Kind::Semicolon)) {
      parseExpression(state, {});
      continue;
    }
    const TokenView separator = in.take();
    Diagnostic& found =
        state.error(separator.range(), Code::MisplacedSeparator,
                    fmt::format("{} separates expressions only inside brackets and forms",
                                quote(separator.text)));
    found.suggest(in.peekOnLine() == nullptr ? "" : "\n");
  }
  in.skipBadCharacters();
  assert(state.depth == 0 && state.pendingOperators.empty() && in.openers.empty());
}

}  // namespace polyasm::monogram
