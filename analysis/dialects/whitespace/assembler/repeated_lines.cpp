#include "analysis/dialects/whitespace/assembler/repeated_lines.h"

namespace polyasm::whitespace {
namespace {

constexpr size_t kRememberedLines = 512;

size_t slotFor(std::string_view line) { return hashOf(line) % kRememberedLines; }

/// A label with a dot may be local, and in a flavour with modules any label may be.
bool meansOneThing(const SyntaxNode& operand, const InputFile& file) {
  if (!operand.is(Node::Target)) return operand.is(Node::Number, Node::Character);
  return !file.modes().has(kModules) &&
         file.reader.tree().tokenOf(operand).text.find('.') == std::string_view::npos;
}

}  // namespace

bool RepeatedLines::replay(InputFile& file, Emitter& emitter) const {
  StatementReader& reader = file.reader;
  Cursor& cursor = reader.cursor();
  if (file.stringAsCharacter) return false;  // The instruction after one must be checked.
  if (lines_.empty() || cursor.nextIndex() != 0 || !reader.readsOneWrittenLine()) return false;
  const LexedLine& line = cursor.unit.lines().front();
  const Line& known = lines_[slotFor(line.text)];
  if (known.document != &reader.document() || known.generation != generation_ ||
      known.text != line.text)
    return false;
  const Range range{{line.number, known.startColumn}, {line.number, known.endColumn}};
  emitter.beginStatement({known.document, range}, file.section);
  emitter.append(known.instruction);
  while (cursor.peek() != nullptr) cursor.take();
  return true;
}

void RepeatedLines::remember(InputFile& file, const SyntaxNode& statement, const Emitter& emitter) {
  StatementReader& reader = file.reader;
  const Instruction* instruction = emitter.soleInstruction();
  if (instruction == nullptr || reader.statementStart() != 0 || reader.cursor().peek() != nullptr ||
      !reader.readsOneWrittenLine())
    return;
  for (const SyntaxNode& operand : reader.tree().childrenOf(statement)) {
    if (!meansOneThing(operand, file)) return;
  }
  const std::string_view text = reader.cursor().unit.lines().front().text;
  const Range range = emitter.statement().range;
  lines_.resize(kRememberedLines);
  lines_[slotFor(text)] = {text,         &reader.document(), generation_,
                           *instruction, range.start.column, range.end.column};
}

}  // namespace polyasm::whitespace
