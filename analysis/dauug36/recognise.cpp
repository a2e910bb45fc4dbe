#include "analysis/dauug36/recognise.h"

#include <algorithm>
#include "analysis/dauug36/operations.h"
#include "lexer/dauug36/lexer.h"
#include "lexer/source_text.h"

namespace polyasm::dauug36 {

namespace {

class Tally final : public LineObserver {
 public:
  void lineLexed(const LexedLine& line) override {
    code_.clear();
    std::ranges::copy_if(line.tokens, std::back_inserter(code_), [](Token each) {
      return !each.is(Kind::LineComment) && !each.is(Kind::ParenthesisComment);
    });
    std::span<const Token> rest = code_;
    while (rest.size() >= 2 && rest[1].is(Kind::Colon)) rest = rest.subspan(2);
    if (!rest.empty()) score_ += weigh(line, rest);
  }

  void lineDropped(const LexedLine& /*line*/) override {}

  bool convinces() const { return score_ >= 0; }

 private:
  static int weigh(const LexedLine& line, std::span<const Token> code) {
    constexpr int kTelling = 6;
    constexpr int kPlausible = 1;
    constexpr int kForeign = -2;
    const auto has = [&](Kind kind) {
      return std::ranges::any_of(code, [&](Token each) { return each.is(kind); });
    };
    const Operation* head = findOperation(line.textOf(code[0]));
    const Shape shape = head != nullptr ? head->shape : Shape::Unknown;
    if (code.size() > 1 && (shape == Shape::Declaration || shape == Shape::Keep) &&
        code[1].is(Kind::Identifier))
      return kTelling;
    if (has(Kind::UnknownSymbol) || has(Kind::BadCharacters) || !code[0].is(Kind::Identifier))
      return kForeign;
    if (code.size() == 2 && code[1].is(Kind::DoubleColon)) return kTelling;
    return head != nullptr || has(Kind::Assign) ? kPlausible : kForeign;
  }

  std::vector<Token> code_;
  int score_ = 0;
};

}  // namespace

bool looksLikeDauug(std::string_view text) {
  if (text.starts_with("!<arch>") || text.starts_with("!<thin>") ||
      text.find('\0') != std::string_view::npos)
    return false;
  Tally tally;
  SourceText(text).relex(Lexer(), tally);
  return tally.convinces();
}

}  // namespace polyasm::dauug36
