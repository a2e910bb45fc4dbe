#include "analysis/dialects/nuvm/ide/ide.h"

#include <fmt/core.h>

#include <utility>

#include "analysis/dialects/nuvm/ide/manual.h"
#include "analysis/dialects/nuvm/names/name_model.h"
#include "analysis/dialects/nuvm/syntax/word.h"
#include "analysis/document.h"
#include "analysis/ide/support/doc_comment.h"
#include "lexer/dialects/nuvm/lexer.h"

namespace polyasm::nuvm {
namespace {

constexpr uint32_t kIndent = 4;
constexpr size_t kLongestValue = 40;

/// The operand that is due at some place.
struct DueOperand {
  Operation operation;
  size_t index;
  Parameter parameter;
};

/// Nothing if a new statement is due. This counts tokens and does not ask the parser, because the
/// statement is still being typed.
std::optional<DueOperand> operandDueAt(const Document& document, Position position,
                                       SyntaxVersion version) {
  size_t index = 0;
  const ClassifiedTokens code = codeInUnitBefore(document, position);
  for (auto token = code.rbegin(); token != code.rend() && !token->is(Kind::LabelDefinition);
       ++token) {
    if (const auto operation = operationOf(*token)) {
      const auto parameters = parametersOf(*operation, version);
      if (index >= parameters.size()) break;
      return DueOperand{*operation, index, parameters[index]};
    }
    if (token->end() < position && !token->continued) ++index;
  }
  return std::nullopt;
}

/// The first operand of a constant's definition, shortened. Empty if it is on another line.
std::string shownValueOf(const Document& document, const Occurrence& constant) {
  const LexedLine line = document.text().lexedLine(document.rangeOf(constant).start.line);
  const size_t next = constant.token + 1U;
  if (next == line.tokens.size() || line.tokens[next].is(Kind::Comment)) return {};
  return shortened(std::string(line.textOf(line.tokens[next])), kLongestValue);
}

/// Offers the opcodes below `.code`, and the keywords above it.
void completeOperations(const Document& document, Position start, SyntaxVersion version,
                        CompletionCollector& items) {
  const NameIndex& names = document.names();
  const Occurrence* code = names.definitionOf(names.find(partKey(Operation::Code)));
  const bool inCode = code != nullptr && document.rangeOf(*code).start < start;
  for (const auto& [operation, spelling, category] : kOperations) {
    if (!existsIn(version, operation) || (category == Category::Opcode) != inCode) continue;
    const auto [operands, summary] = manualEntryOf(operation);
    items.addWord(spelling,
                  {summary, operands.empty() ? "" : fmt::format("{} {}", spelling, operands)});
  }
}

void completeLabels(const Document& document, CompletionCollector& items) {
  forEachKnownName(document, [&](const KnownName& known) {
    if (known.entry.isIn(Space::Label))
      items.addName(known, "@" + known.spelling(), SymbolKind::Label);
  });
}

void completeConstants(const Document& document, std::string_view prefix,
                       CompletionCollector& items) {
  forEachKnownName(document, [&](const KnownName& known) {
    if (!known.entry.isIn(Space::Constant)) return;
    const std::string_view index = known.entry.text();
    // Ranking by the number of digits puts 2 before 10.
    items.addName(known, fmt::format("{}{}", prefix, index), SymbolKind::Constant,
                  static_cast<int>(index.size()),
                  known.token() + " " + shownValueOf(document, known.definition));
  });
}

bool isHeading(const ClassifiedTokens& code) {
  const auto operation = operationOf(code[0]);
  return code[0].is(Kind::LabelDefinition) ||
         (operation && categoryOf(*operation) == Category::Part);
}

}  // namespace

const ByteSet& Ide::wordBytes() const {
  static constexpr ByteSet kBytes = kNameCharacters | ByteSet(".@:");
  return kBytes;
}

void Ide::complete(const Document& document, Position start, CompletionCollector& items) const {
  const auto due = operandDueAt(document, start, version_);
  if (!due) {
    completeOperations(document, start, version_, items);
  } else if (due->parameter.takesLabel()) {
    completeLabels(document, items);
  } else if (due->operation == Operation::EntryPoint) {
    completeConstants(document, "", items);
  } else if (due->parameter.allows(Bank::Constant)) {
    completeConstants(document, version_ == SyntaxVersion::Early ? "C:" : "", items);
  }
}

std::optional<SignatureInfo> Ide::signatureAt(const Document& document, Position cursor) const {
  const auto due = operandDueAt(document, cursor, version_);
  if (!due) return std::nullopt;
  auto names = operandNames(due->operation);
  std::string help = fmt::format("{}\n{}: {}", manualEntryOf(due->operation).summary,
                                 names[due->index], describeParameter(due->parameter, version_));
  return SignatureInfo{std::string(spellingOf(due->operation)), std::move(names), due->index,
                       std::move(help)};
}

/// Shows each constant's index at its definition, and its value at each use.
void Ide::hint(const Document& document, uint32_t line, std::vector<InlayHint>& hints) const {
  const NameIndex& names = document.names();
  document.forEachOccurrenceOn(line, [&](const Occurrence& occurrence) {
    const NameEntry& entry = names[occurrence.name];
    if (!entry.isIn(Space::Constant) || !entry.isDefined()) return;
    const Range range = document.rangeOf(occurrence);
    if (occurrence.role == Role::Definition) {
      hints.push_back({range.start, fmt::format("C:{}", entry.text()), HintKind::Constant, true});
      return;
    }
    const std::string value = shownValueOf(document, *names.definitionOf(occurrence.name));
    if (!value.empty()) hints.push_back({range.end, "= " + value, HintKind::Constant});
  });
}

/// The assembler refuses hexadecimal, so no refactoring offers it.
std::vector<Notation> Ide::notations() const { return {{"decimal", 10}}; }

bool Ide::canRename(const NameEntry& defined) const { return defined.isIn(Space::Label); }

Indents Ide::indents(const Document& document, std::optional<uint32_t> step) const {
  return indentStatements(document, step.value_or(kIndent), isHeading);
}

}  // namespace polyasm::nuvm
