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
  const ClassifiedTokens code = codeInUnitBefore(document, position);
  for (auto token = code.rbegin(); token != code.rend() && !token->is(Kind::LabelDefinition);
       ++token) {
    if (token->is(Kind::Opcode, Kind::Keyword)) return UnderWay{*findWord(token->text), operands};
    if (token->range.end < position && !token->continued) ++operands;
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
std::string valueOf(const Document& document, const Occurrence& constant) {
  const LexedLine line = document.text().lexedLine(document.rangeOf(constant).start.line);
  if (constant.token + 1 == line.tokens.size() || line.tokens[constant.token + 1].is(Kind::Comment))
    return {};
  const std::string_view text = line.textOf(line.tokens[constant.token + 1]);
  return std::string(text.substr(0, byteColumn(text, kLongestValue, ColumnUnit::Utf8))) +
         (text.size() > kLongestValue ? "..." : "");
}

std::optional<HoverInfo> describeRegister(const Document& document, const ClassifiedToken& token) {
  const Occurrence* occurrence = document.occurrenceAt(token.range.start);
  if (occurrence == nullptr) return std::nullopt;
  const NameEntry& entry = document.names()[occurrence->name];
  if (entry.isIn(Space::Global))
    return HoverInfo{std::string(token.text),
                     {fmt::format("Global {} of the module.", entry.text)}};
  if (!entry.isIn(Space::Local)) return std::nullopt;
  const std::string owner =
      entry.scope == 0 ? "" : " " + document.names()[static_cast<NameId>(entry.scope)].text;
  return HoverInfo{std::string(token.text),
                   {fmt::format("Local {} of the procedure{}.", entry.text, owner)}};
}

bool isHeading(const ClassifiedTokens& code) {
  const auto word = findWord(code[0].text);
  return code[0].is(Kind::LabelDefinition) || (word && isPart(*word));
}

}  // namespace

std::optional<HoverInfo> Ide::describe(const Document& document,
                                       const ClassifiedToken& token) const {
  if (const auto word =
          token.is(Kind::Opcode, Kind::Keyword) ? findWord(token.text) : std::nullopt) {
    const ManualEntry& entry = manualEntryOf(*word);
    HoverInfo help{
        fmt::format("{}{}{}", token.text, entry.operands.empty() ? "" : " ", entry.operands),
        {std::string(entry.meaning)}};
    const auto names = operandNames(*word);
    const auto parameters = parametersOf(*word, syntax_);
    for (size_t i = 0; i < parameters.size(); ++i)
      help.notes.push_back(fmt::format("{}: {}", names[i], nuvm::describe(parameters[i], syntax_)));
    return help;
  }
  if (token.style != Style::Number) return describeRegister(document, token);
  const auto value = token.is(Kind::Real) ? std::nullopt : exactValue(token.text);
  return value ? std::optional(
                     HoverInfo{std::string(token.text), {listNotations(*value, kShownNotations)}})
               : std::nullopt;
}

const ByteSet& Ide::wordBytes() const {
  static constexpr ByteSet kBytes = kNameCharacters | ByteSet(".@:");
  return kBytes;
}

void Ide::complete(const Document& document, Position start, CompletionCollector& items) const {
  const auto statement = underWayAt(document, start);
  const auto parameters =
      statement ? parametersOf(statement->word, syntax_) : std::span<const Parameter>();
  if (!statement || statement->operands >= parameters.size()) {
    const NameIndex& names = document.names();
    const Occurrence* code = names.definitionOf(names.find(partKey(Word::Code)));
    const bool inCode = code != nullptr && document.rangeOf(*code).start < start;
    for (size_t index = 0; index < kSpellings.size(); ++index) {
      const auto word = static_cast<Word>(index);
      if (belongsTo(syntax_, word) && isOpcode(word) == inCode)
        items.addWord(spellingOf(word), manualEntryOf(word).meaning);
    }
    return;
  }
  const Parameter& due = parameters[statement->operands];
  const bool constant =
      syntax_ == Syntax::Early ? due.banks.find('C') != std::string_view::npos : due.banks == "C";
  forEachKnownName(document, [&](const KnownName& known) {
    if (due.takesLabel() && known.entry.isIn(Space::Label))
      items.addName("@" + known.spelling(), SymbolKind::Label);
    if (!known.entry.isIn(Space::Constant) || !(constant || statement->word == Word::EntryPoint))
      return;
    const std::string bank = constant && syntax_ == Syntax::Early ? "C:" : "";
    items.addName(bank + known.entry.text, SymbolKind::Constant,
                  static_cast<int>(known.entry.text.size()),
                  known.token() + " " + valueOf(document, known.definition));
  });
}

std::optional<SignatureInfo> Ide::signatureAt(const Document& document, Position cursor) const {
  const auto statement = underWayAt(document, cursor);
  const auto parameters =
      statement ? parametersOf(statement->word, syntax_) : std::span<const Parameter>();
  if (!statement || statement->operands >= parameters.size()) return std::nullopt;
  auto names = operandNames(statement->word);
  std::string help =
      fmt::format("{}\n{}: {}", manualEntryOf(statement->word).meaning, names[statement->operands],
                  nuvm::describe(parameters[statement->operands], syntax_));
  return SignatureInfo{std::string(spellingOf(statement->word)), std::move(names),
                       statement->operands, std::move(help)};
}

void Ide::hint(const Document& document, uint32_t line, std::vector<InlayHint>& hints) const {
  const NameIndex& names = document.names();
  names.forEachOccurrenceIn(document.lines().at(line), [&](OccurrenceId id) {
    const Occurrence& occurrence = names[id];
    const NameEntry& entry = names[occurrence.name];
    if (!entry.isIn(Space::Constant) || !entry.isDefined()) return;
    if (occurrence.role == Role::Definition)
      return hints.push_back(
          {document.rangeOf(occurrence).start, "C:" + entry.text, HintKind::Constant, true});
    const std::string value = valueOf(document, *names.definitionOf(occurrence.name));
    if (!value.empty())
      hints.push_back({document.rangeOf(occurrence).end, "= " + value, HintKind::Constant});
  });
}

/// The assembler takes no other.
std::vector<Notation> Ide::notations() const { return {kDecimal}; }

bool Ide::canRename(const NameEntry& defined) const { return defined.isIn(Space::Label); }

Indents Ide::indents(const Document& document, std::optional<uint32_t> step) const {
  return indentStatements(document, step.value_or(kIndent), isHeading);
}

}  // namespace polyasm::nuvm
