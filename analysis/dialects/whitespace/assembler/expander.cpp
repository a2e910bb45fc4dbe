#include "analysis/dialects/whitespace/assembler/expander.h"

#include <fmt/core.h>

#include <algorithm>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/whitespace/names/explain.h"

namespace polyasm::whitespace {
namespace {

/// The editor's names know the whole program, and so also what is not in force here.
bool isDefinedSomewhere(const Document& document, std::string_view name) {
  return std::ranges::any_of(
      std::array{Space::Macro, Space::Variable, Space::StringVariable}, [&](Space space) {
        const NameId id = document.names().find({space, name});
        return id != NameId::None && document.names()[id].resolution.target != NameId::None;
      });
}

/// Labels and bracketed macros have separate namespaces, so such a macro stands for a label only if
/// it holds one.
bool mayBeLabel(const Macro& macro) {
  return macro.style != Macro::Style::Bracketed ||
         (macro.signature.isValue() && macro.signature.content() != MacroContent::Number);
}

}  // namespace

Finding unexpandedWord(const StatementReader& reader, const TokenView& word, Code code,
                       const Definitions& definitions) {
  const SourcePlace place = reader.placeOf(word);
  const std::string name = quote(word.text);
  if (const Macro* macro = definitions.macroNamed(word.text)) {
    const TokenView* next =
        word.index + 1 < reader.tokens().size() ? &reader.tokens()[word.index + 1] : nullptr;
    if (macro->style == Macro::Style::Dollar)
      return {place, Code::BadOperand, fmt::format("macro {} cannot be an operand", name)};
    if (macro->style == Macro::Style::Function && (next == nullptr || next->text != "(")) {
      return {place, Code::MissingOperand,
              fmt::format("macro {} needs its arguments in parentheses", name)};
    }
    return {place, Code::None, fmt::format("macro {} calls itself without end", name)};
  }
  if (isDefinedSomewhere(*place.document, word.text)) {
    return {place, Code::UseBeforeDeclaration,
            fmt::format("{} is used before any definition of it has been assembled", name)};
  }
  if (code == Code::UndefinedConstant)
    return {place, code, fmt::format("{} is not a number, and there is no such constant", name)};
  return {place, code,
          fmt::format("{} is not a known mnemonic or macro{}", name,
                      didYouMean(nearestMnemonic(word.text, reader.modes())))};
}

/// As in C, a macro's name is an ordinary word within its own expansion.
const Macro* Expander::replacementFor(StatementReader& reader, const TokenView& word) const {
  const Macro* macro = word.is(Kind::Word) ? definitions_.macroNamed(word.text) : nullptr;
  if (macro == nullptr || macro->style == Macro::Style::Dollar) return nullptr;
  const TokenView* next = reader.cursor().after(word);
  const std::string_view follower = next == nullptr ? "" : next->text;
  if (macro->style == Macro::Style::Function && follower != "(") return nullptr;
  if (follower == ":" && !mayBeLabel(*macro)) return nullptr;
  for (ExpansionId id = reader.placeOf(word).expansion; id != ExpansionId::None;
       id = emitter_[id].call.expansion) {
    if (emitter_[id].macro == word.text) return nullptr;
  }
  return macro;
}

bool Expander::expandNextWord(StatementReader& reader) {
  const TokenView& word = *reader.cursor().peek();
  const Macro* macro = replacementFor(reader, word);
  if (macro != nullptr) replaceWord(reader, word.index, *macro);
  return macro != nullptr;
}

bool Expander::expandOperand(StatementReader& reader, const SyntaxNode& statement) {
  if (!statement.is(Node::Instruction, Node::LabelDefinition, Node::VariableDefinition))
    return false;
  for (const SyntaxNode& operand : reader.tree().childrenOf(statement)) {
    const bool label = operand.is(Node::Target, Node::LabelName);
    if (!label && !operand.is(Node::Constant, Node::BadValue)) continue;
    const Macro* macro = replacementFor(reader, reader.tree().tokenOf(operand));
    if (macro == nullptr || (label && !mayBeLabel(*macro))) continue;
    reader.diagnostics().clear();
    reader.cursor().moveTo(operand.token);
    replaceWord(reader, reader.statementStart(), *macro);
    return true;
  }
  return false;
}

/// The macro's name is the next token.
void Expander::replaceWord(StatementReader& reader, TokenIndex resume, const Macro& macro) {
  const TokenView word = reader.cursor().take();
  const MovedToken name = reader.lift(word);
  arguments_.clear();
  argumentEnds_.clear();
  Range written;
  if (macro.style == Macro::Style::Function) {
    const TokenView opener = *reader.cursor().peek();
    takeParenthesised(reader, name);
    if (!StatementReader::isExpanded(opener)) written = {opener.start, reader.cursor().end()};
  }
  // `m()` has one empty argument, unless `m` takes none.
  if (macro.parameters == 0 && argumentEnds_.size() == 1 && arguments_.empty())
    argumentEnds_.clear();
  substitute(macro, name);
  emitter_.noteWrittenArguments(written);
  reader.replace(resume, word.index, expansion_);
}

void Expander::takeParenthesised(StatementReader& reader, const MovedToken& name) {
  Cursor& cursor = reader.cursor();
  cursor.take();
  for (size_t depth = 1; depth > 0;) {
    if (cursor.peekOnLine() == nullptr) {
      throw Finding{name.place, Code::UnclosedBlock,
                    R"x(the arguments of this macro lack their closing ")")x"};
    }
    const TokenView token = cursor.take();
    if (token.is(Kind::LeftParenthesis)) ++depth;
    if (token.is(Kind::RightParenthesis)) --depth;
    if (depth == 0 || (depth == 1 && token.is(Kind::Comma))) {
      argumentEnds_.push_back(arguments_.size());
    } else {
      arguments_.push_back(reader.lift(token));
    }
  }
}

void Expander::expandCall(StatementReader& reader, const SyntaxNode& call) {
  const TokenView& word = reader.tree().tokenOf(call);
  const Macro* macro = definitions_.macroNamed(word.text);
  if (macro == nullptr || macro->style != Macro::Style::Dollar)
    throw unexpandedWord(reader, word, Code::UnknownMnemonic, definitions_);
  arguments_.clear();
  argumentEnds_.clear();
  for (const SyntaxNode& argument : reader.tree().childrenOf(call)) {
    arguments_.push_back(reader.lift(reader.tree().tokenOf(argument)));
    argumentEnds_.push_back(arguments_.size());
  }
  substitute(*macro, reader.lift(word));
  reader.replace(word.index, word.index, expansion_);
}

void Expander::substitute(const Macro& macro, const MovedToken& name) {
  if (argumentEnds_.size() != macro.parameters) {
    throw Finding{
        name.place,
        argumentEnds_.size() < macro.parameters ? Code::MissingOperand : Code::SurplusOperand,
        fmt::format("macro {} takes {}, not {}", quote(name.text),
                    countOf(macro.parameters, "argument"), argumentEnds_.size())};
  }
  const ExpansionId id = emitter_.addExpansion(name.text, name.place);
  expansion_.clear();
  const auto add = [&](const MovedToken& token) -> MovedToken& {
    emitter_.countExpandedText(name.place, token.text.size() + 1);
    return expansion_.emplace_back(token);
  };
  for (const auto& [token, argument] : macro.body) {
    if (!argument) {
      add(token).place.expansion = id;
      continue;
    }
    const size_t first = *argument == 0 ? 0 : argumentEnds_[*argument - 1];
    // An empty argument adds no text, but must still count, or a long body would be free.
    emitter_.countExpandedText(name.place, 1);
    for (size_t at = first; at < argumentEnds_[*argument]; ++at)
      add(arguments_[at]).glued = at == first ? token.glued : arguments_[at].glued;
  }
}

}  // namespace polyasm::whitespace
