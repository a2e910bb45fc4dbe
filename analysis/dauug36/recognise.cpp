#include "analysis/dauug36/recognise.h"

#include <algorithm>
#include <array>
#include "analysis/dauug36/operations.h"
#include "lexer/dauug36/lexer.h"
#include "lexer/source_text.h"
#include "lexer/word_table.h"

namespace polyasm::dauug36 {

namespace {

constexpr WordTable kTypesOfC(std::to_array<std::string_view>({"char", "short", "int", "long"}));

class Tally final : public LineObserver {
 public:
  void lineLexed(const LexedLine& line) override {
    code_.clear();
    std::ranges::copy_if(line.tokens, std::back_inserter(code_), [](Token each) {
      return !each.is(Kind::LineComment) && !each.is(Kind::ParenthesisComment);
    });
    std::span<const Token> rest = code_;
    while (rest.size() >= 2 && rest[1].is(Kind::Colon)) rest = rest.subspan(2);
    if (!rest.empty()) ++counts_[static_cast<size_t>(classify(line, rest))];
  }

  void lineDropped(const LexedLine& /*line*/) override {}

  bool convinces() const {
    const auto [declarations, statements, assignments, foreign] = counts_;
    if (declarations > 0) return 2 * foreign <= 6 * declarations + statements + assignments;
    // Assignments alone are the constants of any assembler.
    return statements > 0 ? 4 * foreign <= statements + assignments : assignments + foreign == 0;
  }

 private:
  enum class Sort : uint8_t { Declaration, Statement, Assignment, Foreign };

  static Sort classify(const LexedLine& line, std::span<const Token> code) {
    const auto has = [&](Kind kind) {
      return std::ranges::any_of(code, [&](Token each) { return each.is(kind); });
    };
    const Operation* head = findOperation(line.textOf(code[0]));
    const Shape shape = head != nullptr ? head->shape : Shape::Unknown;
    if (code.size() > 1 && (shape == Shape::Declaration || shape == Shape::Keep) &&
        code[1].is(Kind::Identifier))
      return kTypesOfC.find(line.textOf(code[1])) ? Sort::Foreign : Sort::Declaration;
    if (has(Kind::UnknownSymbol) || has(Kind::BadCharacters) || !code[0].is(Kind::Identifier))
      return Sort::Foreign;
    if (has(Kind::Assign)) return Sort::Assignment;
    return head != nullptr || (code.size() == 2 && code[1].is(Kind::DoubleColon)) ? Sort::Statement
                                                                                  : Sort::Foreign;
  }

  std::vector<Token> code_;
  std::array<int, 4> counts_{};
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
