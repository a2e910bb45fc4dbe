#include "analysis/dialects/nuvm/ide.h"

#include <fmt/core.h>
#include <array>
#include "analysis/dialects/nuvm/manual.h"
#include "analysis/dialects/nuvm/operands.h"
#include "analysis/dialects/nuvm/symbols.h"
#include "analysis/document.h"
#include "lexer/dialects/nuvm/lexer.h"
#include "lexer/dialects/nuvm/literal.h"

namespace polyasm::nuvm {
namespace {

constexpr uint32_t kIndent = 4;
constexpr size_t kLongestValue = 40;
constexpr Notation kDecimal{"decimal", 10};
constexpr std::array kShownNotations = {kDecimal, Notation{"hexadecimal", 16, "0x"}};

/// The statement that is under way at a place, and how many operands it has before it.
struct UnderWay {
  Word word;
  size_t operands;
};

std::optional<UnderWay> underWayAt(const Document& document, Position position) {
  size_t operands = 0;
  const Spots code = codeInUnitBefore(document, position);
  for (auto spot = code.rbegin(); spot != code.rend() && !spot->is(Kind::LabelDefinition); ++spot) {
    if (spot->is(Kind::Opcode, Kind::Keyword)) return UnderWay{*findWord(spot->text), operands};
    if (spot->range.end < position && !spot->continued) ++operands;
  }
  return std::nullopt;
}

std::vector<std::string> operandNames(Word word) {
  std::vector<std::string> names;
  forEachWord(manualEntryOf(word).operands,
              [&](std::string_view name) { names.emplace_back(name); });
  return names;
}

/// The first operand of a constant's definition, if it is short and on that line.
std::string valueOf(const Document& document, const Mention& constant) {
  const LexedLine line = document.text().lexedLine(document.rangeOf(constant).start.line);
  if (constant.token + 1 == line.tokens.size() || line.tokens[constant.token + 1].is(Kind::Comment))
    return {};
  const std::string_view text = line.textOf(line.tokens[constant.token + 1]);
  return std::string(text.substr(0, byteColumn(text, kLongestValue, ColumnUnit::Utf8))) +
         (text.size() > kLongestValue ? "..." : "");
}

std::optional<Help> describeRegister(const Document& document, const Spot& spot) {
  const Mention* mention = document.mentionAt(spot.range.start);
  if (mention == nullptr) return std::nullopt;
  const Symbol& symbol = document.names()[mention->symbol];
  if (symbol.isIn(Space::Global))
    return Help{std::string(spot.text), {fmt::format("Global {} of the module.", symbol.name)}};
  if (!symbol.isIn(Space::Local)) return std::nullopt;
  const std::string owner =
      symbol.scope == 0 ? "" : " " + document.names()[static_cast<SymbolId>(symbol.scope)].name;
  return Help{std::string(spot.text),
              {fmt::format("Local {} of the procedure{}.", symbol.name, owner)}};
}

bool isHeading(const Spots& code) {
  const auto word = findWord(code[0].text);
  return code[0].is(Kind::LabelDefinition) || (word && isPart(*word));
}

}  // namespace

std::optional<Help> Advice::describe(const Document& document, const Spot& spot) const {
  if (const auto word = spot.is(Kind::Opcode, Kind::Keyword) ? findWord(spot.text) : std::nullopt) {
    const ManualEntry& entry = manualEntryOf(*word);
    Help help{fmt::format("{}{}{}", spot.text, entry.operands.empty() ? "" : " ", entry.operands),
              {std::string(entry.meaning)}};
    const auto names = operandNames(*word);
    const auto parameters = parametersOf(*word, syntax_);
    for (size_t i = 0; i < parameters.size(); ++i)
      help.notes.push_back(fmt::format("{}: {}", names[i], nuvm::describe(parameters[i], syntax_)));
    return help;
  }
  if (spot.style != Style::Number) return describeRegister(document, spot);
  const auto value = spot.is(Kind::Real) ? std::nullopt : exactValue(spot.text);
  return value
             ? std::optional(Help{std::string(spot.text), {listNotations(*value, kShownNotations)}})
             : std::nullopt;
}

const ByteSet& Advice::wordBytes() const {
  static constexpr ByteSet kBytes = kNameCharacters | ByteSet(".@:");
  return kBytes;
}

void Advice::offer(const Document& document, Position start, Offers& offers) const {
  const auto statement = underWayAt(document, start);
  const auto parameters =
      statement ? parametersOf(statement->word, syntax_) : std::span<const Parameter>();
  if (!statement || statement->operands >= parameters.size()) {
    const NameIndex& names = document.names();
    const Mention* code = names.definitionOf(names.find(partKey(Word::Code)));
    const bool inCode = code != nullptr && document.rangeOf(*code).start < start;
    for (size_t index = 0; index < kSpellings.size(); ++index) {
      const auto word = static_cast<Word>(index);
      if (belongsTo(syntax_, word) && isOpcode(word) == inCode)
        offers.addWord(spellingOf(word), manualEntryOf(word).meaning);
    }
    return;
  }
  const Parameter& due = parameters[statement->operands];
  const bool constant =
      syntax_ == Syntax::Early ? due.banks.find('C') != std::string_view::npos : due.banks == "C";
  forEachKnownName(document, [&](const KnownName& known) {
    if (due.takesLabel() && known.symbol.isIn(Space::Label))
      offers.addName("@" + known.spelling(), Entity::Label);
    if (!known.symbol.isIn(Space::Constant) || !(constant || statement->word == Word::EntryPoint))
      return;
    const std::string bank = constant && syntax_ == Syntax::Early ? "C:" : "";
    offers.addName(bank + known.symbol.name, Entity::Constant,
                   static_cast<int>(known.symbol.name.size()),
                   known.token() + " " + valueOf(document, known.definition));
  });
}

std::optional<CallShape> Advice::callAt(const Document& document, Position cursor) const {
  const auto statement = underWayAt(document, cursor);
  const auto parameters =
      statement ? parametersOf(statement->word, syntax_) : std::span<const Parameter>();
  if (!statement || statement->operands >= parameters.size()) return std::nullopt;
  auto names = operandNames(statement->word);
  std::string help =
      fmt::format("{}\n{}: {}", manualEntryOf(statement->word).meaning, names[statement->operands],
                  nuvm::describe(parameters[statement->operands], syntax_));
  return CallShape{std::string(spellingOf(statement->word)), std::move(names), statement->operands,
                   std::move(help)};
}

void Advice::hint(const Document& document, uint32_t line, std::vector<InlayHint>& hints) const {
  const NameIndex& names = document.names();
  names.forEachMentionIn(document.lines().at(line), [&](MentionId id) {
    const Mention& mention = names[id];
    const Symbol& symbol = names[mention.symbol];
    if (!symbol.isIn(Space::Constant) || !symbol.isDefined()) return;
    if (mention.role == Role::Definition)
      return hints.push_back(
          {document.rangeOf(mention).start, "C:" + symbol.name, HintKind::Constant, true});
    const std::string value = valueOf(document, *names.definitionOf(mention.symbol));
    if (!value.empty())
      hints.push_back({document.rangeOf(mention).end, "= " + value, HintKind::Constant});
  });
}

/// The assembler takes no other.
std::vector<Notation> Advice::notations() const { return {kDecimal}; }

bool Advice::canRename(const Symbol& defined) const { return defined.isIn(Space::Label); }

Indents Advice::indents(const Document& document, std::optional<uint32_t> step) const {
  return indentStatements(document, step.value_or(kIndent), isHeading);
}

}  // namespace polyasm::nuvm
