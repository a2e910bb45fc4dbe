#include "analysis/dialects/monogram/syntax/unexpected_tokens.h"

#include <fmt/core.h>

#include "analysis/diagnostics/wording.h"

namespace polyasm::monogram {
namespace {

/// `startsLine` says that the token is the first on its line, and that a word follows it.
std::string whyUnexpected(const TokenView& token, bool startsLine) {
  if (token.text == "." && startsLine) {
    return R"(the line break has ended the expression; to go on with ".", )"
           "put it at the end of the line above";
  }
  if (token.text == ".") {
    return R"(an expression starts with "." only in a tagged string, as in .tag"text"; )"
           "a fraction is written 0.5";
  }
  if (token.text == ":") {
    return R"(":" has no operand before it; as a label it follows only the first expression )"
           "of a form, or touches a name";
  }
  return fmt::format("no expression starts with {}", quote(token.text));
}

void rejectEndTag(ParseState& state, const TokenView& slash) {
  state.error(slash.range(), Code::StrayCloser,
              state.tagLikeLessThan
                  ? R"(this end tag has no start tag; after an operand, "<" means less-than)"
                  : "this end tag has no start tag");
  while (state.in.peekOnLine() != nullptr && state.in.take().text != ">") {
  }
}

}  // namespace

void rejectToken(ParseState& state) {
  TokenStream& in = state.in;
  const bool closesForm = in.roleOf(*in.peek()) == WordRole::Closer;
  const auto second = in.ahead();
  const bool afterLineBreak = in.peekOnLine() == nullptr;
  const TokenView token = in.take();
  state.tree.anonymous(closesForm ? Node::StrayCloser : Node::Unexpected, token);
  // The message for these depends on `tagLikeLessThan`, which may lie on any line above.
  if (token.text == "/>" || token.text == "</") state.checkpoints.forbid();

  if (closesForm || token.is(Kind::Close)) {
    Diagnostic& found = state.error(token.range(), Code::StrayCloser,
                                    quote(token.text) + " closes nothing that is open here");
    found.suggest("");
  } else if (token.text == "/>" && state.tagLikeLessThan) {
    state.error(*state.tagLikeLessThan, Code::UnexpectedToken,
                R"(after an operand, "<" means less-than and starts no element; )"
                "put a separator before it");
  } else if (token.text == "</") {
    rejectEndTag(state, token);
  } else {
    const bool startsLine =
        (afterLineBreak || token.index == 0) && second && second->is(Kind::Identifier);
    state.error(token.range(), Code::UnexpectedToken, whyUnexpected(token, startsLine));
  }
}

}  // namespace polyasm::monogram
