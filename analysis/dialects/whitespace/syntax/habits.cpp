#include "analysis/dialects/whitespace/syntax/habits.h"

#include <fmt/core.h>

#include <algorithm>
#include <span>
#include <utility>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/whitespace/syntax/operands.h"
#include "lexer/dialects/whitespace/literal.h"
#include "lexer/support/ascii.h"
#include "lexer/support/unicode.h"

namespace polyasm::whitespace {
namespace {

using Tokens = std::span<const TokenView>;

/// So many tokens are enough to tell text from code.
constexpr size_t kMostTokensJudged = 16;

std::string_view describe(Habit habit) {
  switch (habit) {
    case Habit::GroupWords: return "names the group of an instruction before it";
    case Habit::BareSymbols:
    case Habit::BareLetters: return "writes characters without quotes";
    case Habit::BareNames: return "pushes names that it does not define";
    case Habit::BareText: return "pushes text without quotes";
    case Habit::OpenQuotes: return "writes characters with one quote";
    case Habit::CharacterWord:
    case Habit::NumberWord: break;
  }
  return "names the type of an operand before it";
}

bool endsOperands(const TokenView& token) {
  return token.is(Kind::LineComment, Kind::BlockComment, Kind::Delimiter, Kind::RightBracket);
}

/// A lone `#` or `;` right after the mnemonic is among them, since it may be meant as a character.
Tokens operandsAfter(const Cursor& cursor, const TokenView& word, size_t most) {
  const Tokens rest = cursor.unit.tokens().subspan(word.index + 1);
  size_t count = 0;
  for (; count < std::min(most, rest.size()) && rest[count].start.line == word.start.line;
       ++count) {
    const bool isLoneMark = count == 0 && rest[0].is(Kind::LineComment) && rest[0].text.size() == 1;
    if (endsOperands(rest[count]) && !isLoneMark) break;
  }
  return rest.first(count);
}

bool isOneOf(const TokenView& word, std::string_view list) {
  bool found = false;
  forEachWord(list, [&](std::string_view each) { found |= equalsIgnoringCase(word.text, each); });
  return found;
}

bool isOneCharacter(const TokenView& token) {
  return firstCharacter(token.text).bytes == token.text.size() ||
         (token.text.size() == 2 && token.text[0] == '\\');
}

/// By custom, a word that starts with an underscore is a variable, which needs a definition.
bool isName(const TokenView& token) {
  const char first = token.text[0];
  return token.is(Kind::Word) && (kLetters.contains(first) || !isAscii(first));
}

/// Whether some word is neither a mnemonic nor the operand of one.
bool isProse(const Cursor& cursor, Tokens tokens) {
  bool operandDue = false;
  for (const TokenView& token : tokens) {
    if (std::exchange(operandDue, false) || !isName(token) || precedesColon(cursor, token))
      continue;
    const Mnemonic* mnemonic = cursor.mnemonicOf(token.text);
    if (mnemonic == nullptr) return true;
    operandDue = mnemonic->takes != Takes::Nothing;
  }
  return false;
}

/// Text covers single words and characters too, and names cover letters.
std::optional<Habit> habitCovering(const Cursor& cursor, const TokenView& push) {
  const Habits& habits = cursor.modes.habits;
  const auto shown = habitShownAfter(cursor, push);
  const Tokens first = operandsAfter(cursor, push, 1);
  if (habits.has(Habit::BareText) &&
      (shown == Habit::BareSymbols || (!first.empty() && isName(first[0]))))
    return Habit::BareText;
  if (shown == Habit::BareLetters && habits.has(Habit::BareNames)) return Habit::BareNames;
  return shown && habits.has(*shown) ? shown : std::nullopt;
}

}  // namespace

std::optional<Habit> habitShownAfter(const Cursor& cursor, const TokenView& push) {
  if (const Tokens next = operandsAfter(cursor, push, 1);
      next.empty() || next[0].is(Kind::Number) || next[0].start == push.end())
    return std::nullopt;
  const Tokens operands = operandsAfter(cursor, push, kMostTokensJudged);
  const TokenView& first = operands[0];
  if (isOneOf(first, "char chr character") &&
      (operands.size() == 1 || (operands.size() == 2 && isOneCharacter(operands[1]))))
    return Habit::CharacterWord;
  if (isOneOf(first, "num number int integer") && operands.size() == 2 &&
      operands[1].is(Kind::Number))
    return Habit::NumberWord;
  if (first.is(Kind::Character) && first.text.size() > 1) {
    const Quoted quoted = readQuoted(first.text, cursor.flavour());
    return !quoted.closed && quoted.value.size() == 1 ? std::optional(Habit::OpenQuotes)
                                                      : std::nullopt;
  }
  if (!isName(first)) {
    return operands.size() == 1 && isOneCharacter(first) ? std::optional(Habit::BareSymbols)
                                                         : std::nullopt;
  }
  if (isProse(cursor, operands.subspan(1))) return Habit::BareText;
  if (isInstruction(cursor, first)) return std::nullopt;
  return isOneCharacter(first) ? Habit::BareLetters : Habit::BareNames;
}

bool takeHabitualOperand(Cursor& cursor, const TokenView& push) {
  const auto habit = cursor.modes.habits.empty() ? std::nullopt : habitCovering(cursor, push);
  if (!habit) return false;
  const TokenView first = cursor.takeVerbatim();
  switch (*habit) {
    case Habit::BareNames:
      cursor.tree.leaf(Node::Constant, first, ConstantSyntax{.afterMistake = true});
      break;
    case Habit::BareText:
      cursor.tree.leaf(Node::Text, first);
      if (first.is(Kind::LineComment)) break;
      for (size_t left = operandsAfter(cursor, first, SIZE_MAX).size(); left > 0; --left)
        cursor.tree.anonymous(Node::Text, cursor.takeVerbatim());
      break;
    case Habit::OpenQuotes: cursor.tree.leaf(Node::Character, first); break;
    case Habit::CharacterWord:
      // The operand may be a blank, which has no token.
      if (!operandsAfter(cursor, first, 1).empty())
        cursor.tree.leaf(Node::BareCharacter, cursor.takeVerbatim());
      break;
    case Habit::NumberWord: takeValue(cursor); break;
    default: cursor.tree.leaf(Node::BareCharacter, first); break;
  }
  // Last, because a report moves the cursor past comments, which the operand may consist of.
  reportHabit(cursor, first, *habit);
  return true;
}

bool takeGroupWord(Cursor& cursor) {
  const TokenView word = *cursor.peek();
  const TokenView* next = cursor.flavour().isGeneric() ? cursor.after(word) : nullptr;
  const auto group = next != nullptr && next->is(Kind::Word) ? groupNamed(word.text) : std::nullopt;
  if (!group) return false;
  const Mnemonic* mnemonic = cursor.mnemonicOf(next->text);
  const bool belongs = mnemonic != nullptr && groupOf(mnemonic->op) == group;
  if ((!belongs && !cursor.modes.habits.has(Habit::GroupWords)) ||
      cursor.macroNamed(word).isDefined())
    return false;
  cursor.tree.anonymous(Node::GroupWord, cursor.take());
  reportHabit(cursor, word, Habit::GroupWords);
  if (mnemonic != nullptr && !belongs) {
    cursor.reportFlavourError(
        next->range(), Code::UnknownMnemonic,
        fmt::format("{} usually means {}, which is not in the group {}", quote(next->text),
                    operationOf(mnemonic->op).name, quote(word.text)));
  }
  return true;
}

bool hasGroupPrefix(const Cursor& cursor, const TokenView& word) {
  return word.text.find_first_of("._-") != std::string_view::npos &&
         cursor.modes.vocabulary->find(word.text) == nullptr;
}

void reportHabit(Cursor& cursor, const TokenView& token, Habit habit) {
  if (cursor.modes.declared || cursor.modes.lineAlone) return;
  cursor.report(
      token.range(), Severity::Information, Code::UnfamiliarSyntax,
      fmt::format("this file {}, which is taken for the syntax of its assembler", describe(habit)));
}

}  // namespace polyasm::whitespace
