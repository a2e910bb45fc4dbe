#include "analysis/dialects/whitespace/assembler/lowering.h"

#include <utility>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/whitespace/assembler/certainty.h"
#include "analysis/dialects/whitespace/assembler/instruction_lowering.h"
#include "analysis/dialects/whitespace/assembler/macro_definition.h"
#include "analysis/dialects/whitespace/assembler/named_values.h"
#include "analysis/dialects/whitespace/assembler/operand_values.h"
#include "analysis/dialects/whitespace/flavours/flavoured_frontend.h"

namespace polyasm::whitespace {

Lowering::Lowering(const Document& main, const AssemblyOptions& options)
    : main_(main), assembly_(options), files_(assembly_, main) {}

bool Lowering::step() {
  InputFile* file = files_.current();
  if (file == nullptr || abandoned_) return false;
  if (!std::exchange(started_, true)) {
    assembly_.emitter.reserve(main_.text().lineCount());
    assembly_.labels.reserve(main_.names().entryCount());
  }
  const bool hasMore = file->reader.advance();
  try {
    if (!file->conditionals.isActive()) file->reader.diagnostics().clear();
    requireCleanParse(file->reader, nullptr);
    if (hasMore) readNext(*file);
  } catch (const FatalFinding& finding) {
    assembly_.emitter.report(finding);
    abandoned_ = true;
  } catch (const Finding& finding) {
    assembly_.emitter.report(finding);
    abandoned_ = assembly_.emitter.hasTooManyFindings();
    rereading_.reset();
    file->reader.skipLine();
  }
  if (!hasMore) files_.close();
  return true;
}

void Lowering::readNext(InputFile& file) {
  StatementReader& reader = file.reader;
  const bool active = file.conditionals.isActive();
  const std::optional<SourcePlace> written = std::exchange(rereading_, std::nullopt);
  if (active && repeatedLines_.replay(file, assembly_.emitter)) return;
  if (active && expander_.expandNextWord(reader)) return;
  const SyntaxNode* statement = reader.parse();
  if (active) {
    const SourcePlace place = written ? *written : reader.placeOfStatement();
    if (statement != nullptr && expander_.expandOperand(reader, *statement)) {
      rereading_ = place;
      return;
    }
    requireCleanParse(reader, statement);
    assembly_.emitter.beginStatement(place, file.section);
  } else {
    reader.diagnostics().clear();
  }
  if (statement == nullptr) return;
  if (active || statement->is(Node::Conditional) ||
      (statement->is(Node::Include) && file.rules.includesIgnoreConditionals))
    lowerStatement(file, *statement);
}

void Lowering::lowerStatement(InputFile& file, const SyntaxNode& statement) {
  StatementReader& reader = file.reader;
  if (statement.is(Node::MacroDefinition, Node::TextDefinition, Node::VariableDefinition))
    repeatedLines_.forget();
  switch (kindOf(statement)) {
    case Node::Instruction:
      lowerInstruction(assembly_, file, statement);
      return repeatedLines_.remember(file, statement, assembly_.emitter);
    case Node::LabelDefinition: return lowerInstruction(assembly_, file, statement);
    case Node::MacroCall: return expander_.expandCall(reader, statement);
    case Node::MacroDefinition:
    case Node::TextDefinition:
      defineMacro(reader, statement, assembly_.definitions);
      return listMacro(assembly_, file, statement);
    case Node::VariableDefinition: return defineVariable(file, statement);
    case Node::GroupWord: return;
    case Node::Directive: return followDirective(file, statement);
    case Node::Include:
      if (!alone_) files_.include(statement);
      return;
    case Node::Conditional:
      if (alone_) break;
      assembly_.emitter.noteConditional();
      return file.conditionals.follow(reader, statement, assembly_.settings, assembly_.definitions);
    default: break;
  }
  throw Finding{reader.placeOf(statement), Code::UnknownSymbol,
                quote(reader.tree().tokenOf(statement).text) + " has no meaning here"};
}

void Lowering::defineVariable(InputFile& file, const SyntaxNode& statement) {
  const SyntaxTree& tree = file.reader.tree();
  const Siblings children = tree.childrenOf(statement);
  if (children.rest().empty())
    throw Finding{assembly_.emitter.statement(), Code::MissingOperand, "this needs a value"};
  OperandValues values(file, assembly_.definitions, assembly_.emitter);
  const bool isString = statement.payload.as<StatementSyntax>().op == Op::ValueString;
  const Variable variable{isString ? ValueType::String : ValueType::Integer,
                          values.literalOf(children.rest().front()),
                          file.modes().has(kNamesIgnoreCase)};
  // A bad value is reported here, even if the variable is never used.
  if (isString) {
    values.textOf(variable.value);
  } else {
    values.numberOf(variable.value);
  }
  const std::string_view name = tree.tokenOf(children.front()).text;
  assembly_.definitions.define(name, variable, file.reader.flavour());
  listVariable(assembly_, file, name, variable);
}

void Lowering::followDirective(InputFile& file, const SyntaxNode& statement) {
  const SyntaxTree& tree = file.reader.tree();
  const Siblings operands = tree.childrenOf(statement);
  const auto syntax = statement.payload.as<StatementSyntax>();
  if (syntax.op == Op::Option) {
    assembly_.settings.setOption(unquoted(tree.tokenOf(operands.front()).text));
  } else if (syntax.op == Op::SetKey) {
    assembly_.settings.setKey(tree.tokenOf(operands.front()).text,
                              tree.tokenOf(operands.rest().front()).text);
  } else if (!file.modes().declared && !file.modes().has(kHashDirectives)) {
    // Outside the flavour that has type notes, a word like `assert` may be meant to make code.
    throw Finding{file.reader.placeOf(statement), Code::UnknownMnemonic,
                  quote(tree.tokenOf(statement).text) + " stands for no known instruction"};
  }
}

LoweredProgram Lowering::finish() && {
  Emitter& emitter = assembly_.emitter;
  if (!emitter.hasErrors()) assembly_.labels.resolve(emitter);
  LoweredProgram program = std::move(*this).finishAlone();
  if (rulesOf(*frontendOf(main_).modes().flavour).addsEnd) {
    program.bytecode.instructions.push_back({Op::End});
    program.statementIndexes.push_back(static_cast<uint32_t>(program.statements.size()));
    program.statements.push_back({&main_, {main_.text().end(), main_.text().end()}});
  }
  return program;
}

void Lowering::lowerAlone(const Document& document, Position start) {
  alone_ = true;
  InputFile file(document, assembly_.definitions);
  StatementReader& reader = file.reader;
  reader.moveTo(start);
  try {
    const TokenView* next = nullptr;
    do {
      readNext(file);
      next = reader.cursor().peek();
    } while (next != nullptr && (rereading_ || StatementReader::isExpanded(*next)));
  } catch (const Finding& finding) {
    assembly_.emitter.report(finding);
  }
}

LoweredProgram Lowering::finishAlone() && {
  LoweredProgram program = std::move(assembly_.emitter).finish();
  assembly_.labels.applyTo(program);
  return program;
}

LoweredProgram lower(const Document& main, const AssemblyOptions& options) {
  Lowering lowering(main, options);
  while (lowering.step()) continue;
  return std::move(lowering).finish();
}

}  // namespace polyasm::whitespace
