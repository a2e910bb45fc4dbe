#include "analysis/dialects/monogram/syntax/nesting_level.h"

namespace polyasm::monogram {
namespace {

/// Takes all tokens up to the end of the line on which as much has been closed as was opened.
void skipUntilBalanced(TokenStream& in) {
  const bool inPrefixForm = isSign(in.peekOnLine(), "!");
  auto open = static_cast<ptrdiff_t>(in.openers.size()) + (inPrefixForm ? 0 : 1);
  // With no openers, the stream makes no guesses about where the unit ends.
  std::pmr::vector<TokenView> outer(in.openers.get_allocator());
  outer.swap(in.openers);
  while (open > 0 ? in.peek() != nullptr : in.peekOnLine() != nullptr) {
    const bool prefix = in.nextTouches('!');
    const auto second = in.ahead();
    const TokenView token = in.take();
    const bool tag =
        token.text == "<" && second && second->start == token.end() && second->is(Kind::Identifier);
    if (token.is(Kind::Open) || tag || (in.roleOf(token) == WordRole::Opener && !prefix)) ++open;
    if (token.is(Kind::Close) || token.text == "</" || token.text == "/>" ||
        in.roleOf(token) == WordRole::Closer)
      --open;
  }
  outer.swap(in.openers);
}

}  // namespace

void NestingLevel::giveUp(const TokenView& opener) {
  state_.errors.silenceWith(tooDeep(opener.range()));
  skipUntilBalanced(state_.in);
  state_.in.stop();
}

}  // namespace polyasm::monogram
