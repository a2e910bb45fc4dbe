#include "analysis/dialects/whitespace/syntax/line_reader.h"

#include "analysis/dialects/whitespace/syntax/habits.h"
#include "analysis/dialects/whitespace/syntax/parser.h"

namespace polyasm::whitespace {
namespace {

using Shape = LineStatement::Shape;

/// The operands of an unknown word cannot be told from further statements, so all are passed over.
void skipToDelimiter(Cursor& cursor) {
  for (const TokenView* next = cursor.peek();
       next != nullptr && !next->is(Kind::Delimiter) && next->text != "$$"; next = cursor.peek())
    cursor.take();
}

std::optional<Habit> habitOf(const Cursor& cursor, const LineStatement& statement) {
  if (statement.shape == Shape::GroupWord) return Habit::GroupWords;
  if (statement.shape != Shape::Instruction) return std::nullopt;
  const TokenView& word = cursor.unit.tokens()[statement.index];
  if (statement.mnemonic->op == Op::Push) {
    if (const auto habit = habitShownAfter(cursor, word)) return habit;
  }
  return hasGroupPrefix(cursor, word) ? std::optional(Habit::GroupWords) : std::nullopt;
}

}  // namespace

std::span<const LineStatement> LineReader::read(const LexedLine& line) {
  statements_.clear();
  if (line.tokens.empty() || line.tokens[0].is(Kind::LineComment)) return {};
  unit_.beginAlone(line);
  Cursor cursor(unit_, builder_, unheard_, *this, modes_);
  StatementParser parser(cursor);
  while (const TokenView* head = cursor.peek()) {
    // A `[` on its own belongs to the header of a macro on an earlier line.
    if (head->is(Kind::Delimiter, Kind::LeftBracket)) {
      cursor.take();
      continue;
    }
    builder_.clear();
    parser.parseStatement();
    builder_.finish();
    const SyntaxNode& node = tree_.roots().front();
    LineStatement statement{shapeOf(node, *head), head->index, head->text};
    if (node.payload.is<StatementSyntax>())
      statement.mnemonic = node.payload.as<StatementSyntax>().mnemonic();
    if (const Siblings children = tree_.childrenOf(node);
        statement.shape == Shape::Instruction && !children.empty())
      statement.operands = line.tokens.first(cursor.nextIndex()).subspan(children.front().token);
    statement.habit = habitOf(cursor, statement);
    if (statement.shape == Shape::Unknown || statement.shape == Shape::MacroCall)
      skipToDelimiter(cursor);
    if (!joinsLast(statement)) statements_.push_back(statement);
  }
  return statements_;
}

/// No definition is at hand. By custom, a name that starts with an underscore is a variable.
Payload LineReader::ask(const TokenView& /*token*/, NameSpace space, std::string_view name) {
  const bool variable = space != static_cast<NameSpace>(Space::Macro) && name.starts_with('_');
  return Signature(variable ? Signature::Form::Value : Signature::Form::Undefined);
}

Shape LineReader::shapeOf(const SyntaxNode& node, const TokenView& head) const {
  if (node.is(Node::GroupWord)) return Shape::GroupWord;
  if (node.is(Node::Error, Node::MacroCall)) {
    if (head.is(Kind::RightBracket) || head.text == "$$") return Shape::MacroEnd;
    const auto rest = unit_.tokens().subspan(head.index + 1);
    const bool called = !rest.empty() && rest[0].is(Kind::LeftParenthesis);
    return head.is(Kind::Word) && (called || head.text[0] == '$') ? Shape::MacroCall
                                                                  : Shape::Unknown;
  }
  const Siblings children = tree_.childrenOf(node);
  if (node.payload.as<StatementSyntax>().mnemonicIndex != StatementSyntax::kNoMnemonic) {
    if (node.token == head.index) return Shape::Instruction;
    return children.front().is(Node::Target) ? Shape::PrefixJump : Shape::Postfix;
  }
  if (node.is(Node::Instruction)) return Shape::Literal;
  // No named flavour has `:l`, and other languages have it for other things.
  if (children.front().is(Node::LabelSigil)) return Shape::Unknown;
  return children.front().payload.as<LabelSyntax>().form == LabelForm::Sigil ? Shape::SigilLabel
                                                                             : Shape::ColonLabel;
}

/// The parser reads `1+` and `prints "text"` as two instructions each, but the writer means one.
/// Makes such a statement part of the last one, and returns whether it did.
bool LineReader::joinsLast(const LineStatement& statement) {
  if (statements_.empty() || statements_.back().index + 1 != statement.index) return false;
  LineStatement& last = statements_.back();
  const auto pair = unit_.lines().front().tokens.subspan(last.index, 2);
  // A `/` that touches a literal is more often the delimiter of palaiologos than a division.
  if (last.shape == Shape::Literal && statement.shape == Shape::Instruction &&
      pair[0].end() == pair[1].begin() && statement.text != "/") {
    last.shape = Shape::Postfix;
    last.mnemonic = statement.mnemonic;
    return true;
  }
  if (last.shape == Shape::Instruction && last.mnemonic->op == Op::PrintString &&
      statement.shape == Shape::Literal && pair[1].is(Kind::String)) {
    last.operands = pair.last(1);
    return true;
  }
  return false;
}

}  // namespace polyasm::whitespace
