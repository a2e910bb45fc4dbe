#include "analysis/dialects/whitespace/ide/completion.h"

#include <string>

#include "analysis/dialects/whitespace/ide/open_statement.h"
#include "analysis/dialects/whitespace/ide/operation_help.h"
#include "analysis/dialects/whitespace/names/label_keys.h"
#include "analysis/dialects/whitespace/names/payloads.h"

namespace polyasm::whitespace {
namespace {

WordHelp helpOnMnemonic(std::string spelling, Op op, const Modes& modes) {
  const auto [meaning, stackEffect] = helpFor(op);
  for (const std::string& operand : operandNames(op, modes)) spelling.append(" ").append(operand);
  if (!stackEffect.empty()) spelling.append("\nStack: ").append(stackEffect);
  return {meaning, std::move(spelling)};
}

/// Offers the taught words, and one spelling for each operation: the file's own, or else the
/// flavour's usual one. It is in the file's letter case, if the flavour leaves that free.
void completeMnemonics(const Modes& modes, const HouseStyle& style, CompletionCollector& items) {
  const Flavour& flavour = *modes.flavour;
  const Vocabulary::Taught& taught = modes.vocabulary->taught();
  for (const auto& [word, op] : taught) {
    const std::string own = caseOf(word) ? inCase(word, style.letterCase()) : word;
    items.addWord(own, helpOnMnemonic(own, op, modes), 0);
  }
  for (const Mnemonic& mnemonic : mnemonics()) {
    if (!mnemonic.isIn(flavour) || taught.contains(mnemonic.spelling)) continue;
    const Operation& operation = operationOf(mnemonic.op);
    const bool core = operation.category == Category::Core;
    // The generic flavour has the extras of every assembler, and few of them would suit this file.
    if (flavour.isGeneric() && !core && !operation.introducesNames()) continue;
    std::string own = operation.spellingsAre == Spellings::Distinct
                          ? std::string(spellingIn(flavour, mnemonic))
                          : style.spell(mnemonic.op, flavour);
    if (flavour.casing != Casing::Exact && caseOf(own)) own = inCase(own, style.letterCase());
    if (equalsIgnoringCase(own, mnemonic.spelling))
      items.addWord(own, helpOnMnemonic(own, mnemonic.op, modes), core ? 0 : 1);
  }
}

void completeMacros(const Document& document, CompletionCollector& items) {
  forEachKnownName(document, [&](const KnownName& known) {
    if (known.entry.isIn(Space::Macro) &&
        !known.definition.payload.as<DefinedAssemblerName>().signature.isValue())
      items.addName(known, known.token(), SymbolKind::Macro);
  });
}

void completeValues(const Document& document, CompletionCollector& items) {
  forEachKnownName(document, [&](const KnownName& known) {
    if (isAssemblerName(known.entry) &&
        known.definition.payload.as<DefinedAssemblerName>().signature.isValue())
      items.addName(known, known.token(),
                    isVariable(known.entry) ? SymbolKind::Variable : SymbolKind::Constant);
  });
}

/// What the full names of the local labels at a place start with.
std::string parentAt(const Document& document, Position place) {
  const ParsedLines& lines = document.lines();
  NameId parent = lines.stateBefore(lines.unitStart(place.line)).as<BindState>().parent;
  // The parent may be on this very line.
  for (const ClassifiedToken& token : codeOnLineBefore(document, place)) {
    const Occurrence* label = token.defines(Meaning::Label) && token.text[0] != '.'
                                  ? document.occurrenceAt(token.start)
                                  : nullptr;
    if (label != nullptr) parent = label->name;
  }
  const std::string_view name = parent == NameId::None ? "" : document.names()[parent].text();
  return name.size() > kLongestSpelledParent ? parentDigest(name) : std::string(name);
}

void completeLabels(const Document& document, Position start, const Modes& modes,
                    CompletionCollector& items) {
  const std::string parent = parentAt(document, start);
  forEachKnownName(document, [&](const KnownName& known) {
    if (!known.entry.isIn(Space::Label)) return;
    const auto label = known.definition.payload.as<DefinedLabel>();
    if (label.inMacro) return;
    const std::string token = known.token();
    const std::string_view fullName = known.entry.text();
    const bool here = &known.owner == &document;
    if (!label.local) {
      const std::string target = modes.has(kPercentTargets) ? "%" + known.spelling() : token;
      items.addName(known, std::string(known.prefix) + target, SymbolKind::Label, here ? 1 : 2);
    } else if (here && fullName == parent + token) {
      items.addName(known, token, SymbolKind::Label, 0);
    } else if (!startsWithDigest(fullName)) {
      items.addName(known, std::string(fullName), SymbolKind::Label, 3);
    }
  });
}

}  // namespace

void completeAt(const Document& document, Position start, const Modes& modes,
                const HouseStyle& style, CompletionCollector& items) {
  const auto statement = openStatementAt(document, start);
  const Mnemonic* mnemonic = statement && statement->head.meaning != Meaning::Macro
                                 ? modes.mnemonicOf(statement->head.text)
                                 : nullptr;
  if (mnemonic != nullptr && statement->operands < operandNames(mnemonic->op, modes).size()) {
    const Op op = mnemonic->op;
    if (op == Op::Repeat && statement->operands == 0) return completeMnemonics(modes, style, items);
    // A new name is being typed.
    if (op == Op::Label || (isDirective(op) && statement->operands == 0)) return;
    if (mnemonic->takes == Takes::Label) return completeLabels(document, start, modes, items);
    completeValues(document, items);
    // The next instruction may stand in place of an optional operand.
    if (!takesOptionalNumbers(mnemonic->takes) || !modes.has(kManyPerLine)) return;
  } else if (statement && statement->operands < statement->macroParameters().size()) {
    if (statement->macroParameters()[statement->operands] == ParameterType::Label)
      completeLabels(document, start, modes, items);
    return;
  } else if (mnemonic != nullptr && mnemonic->op != Op::IfKey && !modes.has(kManyPerLine)) {
    return;
  }
  completeMnemonics(modes, style, items);
  completeMacros(document, items);
}

}  // namespace polyasm::whitespace
