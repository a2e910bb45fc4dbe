#include "analysis/dialects/whitespace/ide/expansion.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <set>
#include <utility>
#include <vector>

#include "analysis/dialects/whitespace/assembler/lowering.h"
#include "analysis/dialects/whitespace/disassembler/disassembler.h"
#include "analysis/dialects/whitespace/names/payloads.h"
#include "analysis/incremental/reparsed_unit.h"

namespace polyasm::whitespace {
namespace {

constexpr size_t kMostShownInstructions = 40;
constexpr size_t kMostDefinitions = 200;
constexpr AssemblyLimits kHoverLimits{
    .expansions = 10'000, .expandedBytes = 100'000, .instructions = 10'000};

/// The innermost statement whose own token starts at `place`, or that defines the name there.
const SyntaxNode* statementAt(const SyntaxTree& tree, Position place) {
  for (const SyntaxNode& node : tree.nodes()) {
    const bool defines =
        node.is(Node::MacroDefinition, Node::TextDefinition, Node::VariableDefinition) &&
        !tree.childrenOf(node).empty() && tree.childrenOf(node).front().range.start == place;
    if (defines ||
        (node.is(Node::Instruction, Node::MacroCall) && tree.tokenOf(node).start == place))
      return &node;
  }
  return nullptr;
}

std::vector<std::string_view> wordsIn(const SyntaxTree& tree, Range range) {
  std::vector<std::string_view> words;
  const auto tokens = tree.unit().tokens();
  for (auto token = std::ranges::lower_bound(tokens, range.start, {}, &TokenView::start);
       token != tokens.end() && token->start < range.end; ++token) {
    if (token->is(Kind::Word)) words.push_back(token->text);
  }
  return words;
}

/// Hands the assembler the definitions that some words need, each after those that it needs itself.
/// They are the ones that the editor takes to be in force at one place.
class DefinitionLoader {
 public:
  DefinitionLoader(Lowering& lowering, const Document& document, const Occurrence* place)
      : lowering_(lowering), document_(document), place_(place) {}

  void load(const std::vector<std::string_view>& words) {
    for (const std::string_view word : words) {
      load({Space::Macro, word});
      withVariableKey(word, flavourNamed(document_.flavour()), [&](std::string_view key) {
        load({Space::Variable, key});
        load({Space::StringVariable, key});
      });
    }
  }

 private:
  FileOccurrence definitionOf(const NameKey& key) const {
    const NameIndex& names = document_.names();
    if (const NameId id = names.find(key); id != NameId::None && names[id].isDefined()) {
      return {&document_,
              place_ == nullptr ? names.definitionOf(id) : names.definitionInForce(id, *place_)};
    }
    const ExternalName external = document_.includeContext().find(key, Role::Definition);
    return external ? FileOccurrence{external.document, external.definition()} : FileOccurrence();
  }

  void load(const NameKey& key) {
    const auto [owner, definition] = definitionOf(key);
    if (definition == nullptr || loaded_.size() == kMostDefinitions ||
        !loaded_.insert(definition).second)
      return;
    const Position name = owner->rangeOf(*definition).start;
    Range range;
    std::vector<std::string_view> words;
    {
      const ReparsedUnit unit = owner->reparse(name.line);
      const SyntaxNode* statement = statementAt(unit.tree(), name);
      if (statement == nullptr) return;
      range = statement->range;
      words = wordsIn(unit.tree(), range);
    }
    load(words);
    lowering_.lowerAlone(*owner, range.start);
  }

  Lowering& lowering_;
  const Document& document_;
  const Occurrence* place_;
  std::set<const Occurrence*> loaded_;
};

/// The last occurrence of a name on the statement's first line, up to the statement's end.
const Occurrence* lastOccurrenceIn(const Document& document, Range statement) {
  const Occurrence* last = nullptr;
  document.forEachOccurrenceOn(statement.start.line, [&](const Occurrence& each) {
    if (document.rangeOf(each).start < statement.end) last = &each;
  });
  return last;
}

std::string listInstructions(const LoweredProgram& program) {
  std::vector<std::string> labels(program.labelNames.begin(), program.labelNames.end());
  size_t fresh = 0;
  for (std::string& name : labels) {
    if (name.empty()) name = fmt::format("${}", ++fresh);
  }
  const size_t count = program.bytecode.instructions.size();
  std::vector<std::string> shown;
  for (size_t index = 0; index < std::min(count, kMostShownInstructions); ++index)
    shown.push_back(showInstruction(program.bytecode, index, labels));
  if (count > shown.size()) shown.push_back(fmt::format("and {} more", count - shown.size()));
  return fmt::format("{}", fmt::join(shown, ", "));
}

}  // namespace

std::optional<std::string> describeExpansion(const Document& document,
                                             const ClassifiedToken& token) {
  const bool call = token.meaning == Meaning::Macro && token.access != Access::Definition;
  if (!call && token.meaning != Meaning::Instruction) return std::nullopt;
  const ReparsedUnit unit = document.reparse(token.start.line);
  const SyntaxNode* statement = statementAt(unit.tree(), token.start);
  if (statement == nullptr) return std::nullopt;
  const Op op = call ? Op::Macro : statement->payload.as<StatementSyntax>().op;
  Range range = statement->range;
  if (op == Op::PrintString && statement->token > 0) {
    const TokenView& before = unit.tree().unit().tokens()[statement->token - 1];
    if (before.is(Kind::String)) range.start = before.start;
  }

  Lowering lowering(document, {.limits = kHoverLimits});
  DefinitionLoader(lowering, document, lastOccurrenceIn(document, range))
      .load(wordsIn(unit.tree(), range));
  lowering.lowerAlone(document, range.start);
  const LoweredProgram program = std::move(lowering).finishAlone();
  const std::vector<Instruction>& instructions = program.bytecode.instructions;
  if (program.hasErrors || (instructions.size() == 1 && instructions[0].op == op))
    return std::nullopt;
  return instructions.empty() ? "Becomes nothing." : "Becomes: " + listInstructions(program);
}

}  // namespace polyasm::whitespace
