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
  Spot head;
  size_t operands;
};

std::optional<UnderWay> underWayAt(const Document& document, Position position) {
  size_t operands = 0;
  const Spots code = codeOnLineBefore(document, position);
  for (auto spot = code.rbegin(); spot != code.rend() && !spot->is(Kind::Delimiter, Kind::Colon);
       ++spot) {
    if (spot->range.end == position) continue;
    const bool head = spot->style == Style::Instruction || spot->style == Style::Directive ||
                      spot->style == Style::Macro;
    if (head) return spot->is(Kind::Word) ? std::optional(UnderWay{*spot, operands}) : std::nullopt;
    if (!spot->is(Kind::Comma, Kind::LeftParenthesis)) ++operands;
  }
  return std::nullopt;
}

Signature signatureOf(const Site& site) {
  return site ? Detail::of(site.mention->detail).signature : Signature{};
}

Site macroOf(const Document& document, const Spot& name) {
  const Mention* mention =
      name.style == Style::Macro ? document.mentionAt(name.range.start) : nullptr;
  return mention != nullptr ? definitionOf(document, *mention) : Site();
}

/// Macros where an instruction can stand, or else constants and variables.
void offerWords(const Document& document, bool macros, int priority, Offers& offers) {
  forEachKnownName(document, [&](const KnownName& known) {
    const bool variable =
        known.symbol.isIn(Space::Variable) || known.symbol.isIn(Space::StringVariable);
    if (!variable && !known.symbol.isIn(Space::Macro)) return;
    const bool value = Detail::of(known.definition.detail).signature.form == Signature::kValue;
    if (value != macros)
      offers.addName(known.token(),
                     variable ? Entity::Variable
                     : value  ? Entity::Constant
                              : Entity::Macro,
                     priority);
  });
}

}  // namespace

const ByteSet& Advice::wordBytes() const {
  static constexpr ByteSet kBytes = kLetters | kDigits | ByteSet("!$%&*+-.<=>?@^_|~");
  return kBytes;
}

void Advice::offerMnemonics(Offers& offers) const {
  const Flavour& flavour = *modes_.flavour;
  for (const Mnemonic& mnemonic : mnemonics()) {
    if (!mnemonic.isIn(flavour)) continue;
    const std::string own = style_.spellingOf(mnemonic.op, flavour);
    // These operations stand for several instructions each.
    const bool family =
        mnemonic.op >= Op::Jcompare && mnemonic.op <= Op::If && !flavour.isGeneric();
    const int priority = mnemonic.op <= Op::Readi ? 0 : 1;
    if (family)
      offers.addWord(spellingIn(flavour, mnemonic), operationOf(mnemonic.op).meaning, priority);
    if (equalsIgnoringCase(own, mnemonic.spelling) &&
        (mnemonic.op <= Op::Readi || !flavour.isGeneric() || isDefining(mnemonic.op))) {
      offers.addWord(own, operationOf(mnemonic.op).meaning, priority);
    }
  }
}

void Advice::offerLabels(const Document& document, Position start, Offers& offers) const {
  // The parent in force is the last label without a dot, which may be on this very line.
  SymbolId parent =
      std::bit_cast<State>(document.lines().stateBefore(document.lines().unitStart(start.line)))
          .parent;
  for (const Spot& spot : codeOnLineBefore(document, start)) {
    const Mention* label = spot.style == Style::LabelDefinition && spot.text[0] != '.'
                               ? document.mentionAt(spot.range.start)
                               : nullptr;
    if (label != nullptr) parent = label->symbol;
  }
  const std::string own = parent == SymbolId::None ? "" : document.names()[parent].name;
  const bool percent = modes_.has(kSigilLabels) && !modes_.flavour->isGeneric();
  forEachKnownName(document, [&](const KnownName& known) {
    const Detail detail = Detail::of(known.definition.detail);
    if (!known.symbol.isIn(Space::Label) || detail.has(kInMacro)) return;
    const std::string token = known.token();
    const bool here = &known.owner == &document;
    if (!detail.has(kLocal))
      return offers.addName(std::string(known.prefix) + (percent ? "%" + known.spelling() : token),
                            Entity::Label, here ? 1 : 2);
    const bool sibling = here && known.symbol.name == own + token;
    offers.addName(sibling ? token : known.symbol.name, Entity::Label, sibling ? 0 : 3);
  });
}

void Advice::offer(const Document& document, Position start, Offers& offers) const {
  const auto statement = underWayAt(document, start);
  const Mnemonic* mnemonic = statement && statement->head.style != Style::Macro
                                 ? findMnemonic(statement->head.text)
                                 : nullptr;
  if (mnemonic != nullptr && statement->operands < operandsOf(mnemonic->op).size()) {
    const Op op = mnemonic->op;
    if (op == Op::Repeat && statement->operands == 0) return offerMnemonics(offers);
    if (op == Op::Label || (isDirective(op) && statement->operands == 0)) return;
    if (mnemonic->takes == Takes::Label) return offerLabels(document, start, offers);
    offerWords(document, false, 0, offers);
    if (mnemonic->takes >= Takes::Nothing || !modes_.has(kManyPerLine)) return;
  } else if (const Signature macro =
                 statement ? signatureOf(macroOf(document, statement->head)) : Signature{};
             statement && statement->operands < macro.count) {
    if (macro[static_cast<unsigned>(statement->operands)] == Signature::kLabel)
      offerLabels(document, start, offers);
    return;
  } else if (mnemonic != nullptr && mnemonic->op != Op::IfKey && !modes_.has(kManyPerLine)) {
    return;
  }
  offerMnemonics(offers);
  offerWords(document, true, 0, offers);
}

std::optional<CallShape> Advice::callAt(const Document& document, Position cursor) const {
  const auto statement = underWayAt(document, cursor);
  if (!statement) return std::nullopt;
  CallShape shape{std::string(statement->head.text), {}, statement->operands};
  if (const Site macro = macroOf(document, statement->head)) {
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
