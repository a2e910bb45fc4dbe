#include "analysis/dialects/whitespace/skim.h"

namespace polyasm::whitespace {

bool hasLabelSigil(std::string_view word) {
  return (word.size() > 1 && (word[0] == '@' || word[0] == '.')) ||
         (word.starts_with("label_") && word != "label_");
}

void Skimmer::skipValues(size_t most) {
  for (; most > 0 && nextIs(Kind::Word, Kind::Number, Kind::Character, Kind::String); --most) ++at_;
}

void Skimmer::skipOperands(const Mnemonic& mnemonic) {
  switch (mnemonic.takes) {
    case Takes::Nothing:
      if (mnemonic.op == Op::PrintString && nextIs(Kind::String)) ++at_;
      if (mnemonic.withNumber != mnemonic.op && nextIs(Kind::Number, Kind::Character)) ++at_;
      break;
    case Takes::Number:
    case Takes::Label:
    case Takes::Text: return skipValues(1);
    case Takes::Other:
      if (mnemonic.op == Op::DefineLine) at_ = tokens_.size();
      skipValues(mnemonic.op == Op::Macro ? 1 : 2);
      if (nextIs(Kind::Colon, Kind::LeftBracket)) ++at_;
      break;
    default:
      while (nextIs(Kind::Number, Kind::Character, Kind::String, Kind::Comma) ||
             (nextIs(Kind::Word) && textOf(tokens_[at_]).starts_with('_'))) {
        ++at_;
      }
  }
}

ScannedStatement::Shape Skimmer::word(ScannedStatement& statement) {
  using Shape = ScannedStatement::Shape;
  statement.mnemonic = findMnemonic(statement.text);
  if (statement.mnemonic != nullptr) {
    skipOperands(*statement.mnemonic);
    return Shape::Instruction;
  }
  if (statement.text == "$$") return Shape::MacroEnd;
  if (hasLabelSigil(statement.text)) return Shape::Label;
  return nextIs(Kind::LeftParenthesis) || statement.text[0] == '$' ? Shape::MacroCall
                                                                   : Shape::Unknown;
}

bool Skimmer::next(ScannedStatement& statement) {
  using Shape = ScannedStatement::Shape;
  while (nextIs(Kind::LineComment, Kind::BlockComment, Kind::LeftBracket)) ++at_;
  if (at_ == tokens_.size()) return false;
  const Token head = tokens_[at_];
  statement = {Shape::Unknown, at_++, textOf(head)};
  if (head.is(Kind::Delimiter)) {
    statement.shape = Shape::Delimiter;
  } else if (nextIs(Kind::Colon)) {
    statement.shape = Shape::Label;
    ++at_;
  } else if (head.is(Kind::Word)) {
    statement.shape = word(statement);
  } else if (head.is(Kind::RightBracket)) {
    statement.shape = Shape::MacroEnd;
  } else if (head.is(Kind::Number) || head.is(Kind::Character) || head.is(Kind::String)) {
    statement.shape = Shape::Literal;
    const Mnemonic* after = nextIs(Kind::Word) ? findMnemonic(textOf(tokens_[at_])) : nullptr;
    const bool named = after != nullptr && (after->op == Op::Import || after->op == Op::Export);
    const bool fused =
        after != nullptr && tokens_[at_].begin() == head.end() && after->spelling != "/";
    if (named || fused) {
      statement.mnemonic = after;
      ++at_;
    }
  }
  if (statement.shape == Shape::Unknown || statement.shape == Shape::MacroCall) {
    while (at_ < tokens_.size() && !nextIs(Kind::Delimiter, Kind::LineComment) &&
           textOf(tokens_[at_]) != "$$")
      ++at_;
  }
  statement.rest = tokens_.subspan(statement.index + 1, at_ - statement.index - 1);
  return true;
}

}  // namespace polyasm::whitespace
