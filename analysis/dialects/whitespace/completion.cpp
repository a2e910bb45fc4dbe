#include <array>
#include <bit>
#include "analysis/dialects/whitespace/cursor.h"
#include "analysis/dialects/whitespace/ide.h"
#include "analysis/dialects/whitespace/symbols.h"
#include "analysis/document.h"
#include "analysis/ide/definition.h"
#include "analysis/ide/hover.h"

namespace polyasm::whitespace {
namespace {

/// The mnemonic or macro that the cursor follows on its line, and the operands between them.
struct UnderWay {
  ClassifiedToken head;
  size_t operands;
};

std::optional<UnderWay> underWayAt(const Document& document, Position position) {
  size_t operands = 0;
  const ClassifiedTokens code = codeOnLineBefore(document, position);
  for (auto token = code.rbegin(); token != code.rend() && !token->is(Kind::Delimiter, Kind::Colon);
       ++token) {
    if (token->range.end == position) continue;
    const bool head = token->style == Style::Instruction || token->style == Style::Directive ||
                      token->style == Style::Macro;
    if (head)
      return token->is(Kind::Word) ? std::optional(UnderWay{*token, operands}) : std::nullopt;
    if (!token->is(Kind::Comma, Kind::LeftParenthesis)) ++operands;
  }
  return std::nullopt;
}

Signature signatureOf(const FileOccurrence& site) {
  return site ? Detail::of(site.occurrence->detail).signature : Signature{};
}

FileOccurrence macroOf(const Document& document, const ClassifiedToken& name) {
  const Occurrence* occurrence =
      name.style == Style::Macro ? document.occurrenceAt(name.range.start) : nullptr;
  return occurrence != nullptr ? definitionOf(document, *occurrence) : FileOccurrence();
}

/// Macros where an instruction can stand, or else constants and variables.
void completeWords(const Document& document, bool macros, int priority,
                   CompletionCollector& items) {
  forEachKnownName(document, [&](const KnownName& known) {
    const bool variable =
        known.entry.isIn(Space::Variable) || known.entry.isIn(Space::StringVariable);
    if (!variable && !known.entry.isIn(Space::Macro)) return;
    const bool value = Detail::of(known.definition.detail).signature.form == Signature::kValue;
    if (value != macros)
      items.addName(known.token(),
                    variable ? SymbolKind::Variable
                    : value  ? SymbolKind::Constant
                             : SymbolKind::Macro,
                    priority);
  });
}

}  // namespace

const ByteSet& Ide::wordBytes() const {
  static constexpr ByteSet kBytes = kLetters | kDigits | ByteSet("!$%&*+-.<=>?@^_|~");
  return kBytes;
}

void Ide::completeMnemonics(CompletionCollector& items) const {
  const Flavour& flavour = *modes_.flavour;
  for (const Mnemonic& mnemonic : mnemonics()) {
    if (!mnemonic.isIn(flavour)) continue;
    const std::string own = style_.spellingOf(mnemonic.op, flavour);
    // These operations stand for several instructions each.
    const bool family =
        mnemonic.op >= Op::Jcompare && mnemonic.op <= Op::If && !flavour.isGeneric();
    const int priority = mnemonic.op <= Op::Readi ? 0 : 1;
    if (family)
      items.addWord(spellingIn(flavour, mnemonic), operationOf(mnemonic.op).meaning, priority);
    if (equalsIgnoringCase(own, mnemonic.spelling) &&
        (mnemonic.op <= Op::Readi || !flavour.isGeneric() || isDefining(mnemonic.op))) {
      items.addWord(own, operationOf(mnemonic.op).meaning, priority);
    }
  }
}

void Ide::completeLabels(const Document& document, Position start,
                         CompletionCollector& items) const {
  // The parent in force is the last label without a dot, which may be on this very line.
  NameId parent =
      std::bit_cast<State>(document.lines().stateBefore(document.lines().unitStart(start.line)))
          .parent;
  for (const ClassifiedToken& spot : codeOnLineBefore(document, start)) {
    const Occurrence* label = spot.style == Style::LabelDefinition && spot.text[0] != '.'
                                  ? document.occurrenceAt(spot.range.start)
                                  : nullptr;
    if (label != nullptr) parent = label->name;
  }
  const std::string own = parent == NameId::None ? "" : document.names()[parent].text;
  const bool percent = modes_.has(kSigilLabels) && !modes_.flavour->isGeneric();
  forEachKnownName(document, [&](const KnownName& known) {
    const Detail detail = Detail::of(known.definition.detail);
    if (!known.entry.isIn(Space::Label) || detail.has(kInMacro)) return;
    const std::string token = known.token();
    const bool here = &known.owner == &document;
    if (!detail.has(kLocal))
      return items.addName(std::string(known.prefix) + (percent ? "%" + known.spelling() : token),
                           SymbolKind::Label, here ? 1 : 2);
    const bool sibling = here && known.entry.text == own + token;
    items.addName(sibling ? token : known.entry.text, SymbolKind::Label, sibling ? 0 : 3);
  });
}

void Ide::complete(const Document& document, Position start, CompletionCollector& items) const {
  const auto statement = underWayAt(document, start);
  const Mnemonic* mnemonic = statement && statement->head.style != Style::Macro
                                 ? findMnemonic(statement->head.text)
                                 : nullptr;
  if (mnemonic != nullptr && statement->operands < operandsOf(mnemonic->op).size()) {
    const Op op = mnemonic->op;
    if (op == Op::Repeat && statement->operands == 0) return completeMnemonics(items);
    if (op == Op::Label || (isDirective(op) && statement->operands == 0)) return;
    if (mnemonic->takes == Takes::Label) return completeLabels(document, start, items);
    completeWords(document, false, 0, items);
    if (mnemonic->takes >= Takes::Nothing || !modes_.has(kManyPerLine)) return;
  } else if (const Signature macro =
                 statement ? signatureOf(macroOf(document, statement->head)) : Signature{};
             statement && statement->operands < macro.count) {
    if (macro[static_cast<unsigned>(statement->operands)] == Signature::kLabel)
      completeLabels(document, start, items);
    return;
  } else if (mnemonic != nullptr && mnemonic->op != Op::IfKey && !modes_.has(kManyPerLine)) {
    return;
  }
  completeMnemonics(items);
  completeWords(document, true, 0, items);
}

std::optional<SignatureInfo> Ide::signatureAt(const Document& document, Position cursor) const {
  const auto statement = underWayAt(document, cursor);
  if (!statement) return std::nullopt;
  SignatureInfo shape{std::string(statement->head.text), {}, statement->operands};
  if (const FileOccurrence macro = macroOf(document, statement->head)) {
    constexpr auto kNames =
        std::to_array<std::string_view>({"literal", "$number", "$string", "$label"});
    const Signature signature = signatureOf(macro);
    for (unsigned i = 0; i < signature.count; ++i)
      shape.parameters.emplace_back(kNames[signature[i]]);
    shape.help = commentBeside(macro);
  } else if (const Mnemonic* mnemonic = findMnemonic(shape.name)) {
    shape.parameters = operandsOf(mnemonic->op);
    shape.help = operationOf(mnemonic->op).meaning;
  }
  return shape.active < shape.parameters.size() ? std::optional(shape) : std::nullopt;
}

}  // namespace polyasm::whitespace
