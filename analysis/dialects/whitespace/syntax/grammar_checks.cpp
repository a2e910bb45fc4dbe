#include "analysis/dialects/whitespace/syntax/grammar_checks.h"

#include <fmt/core.h>

#include <algorithm>
#include <optional>
#include <string>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/whitespace/syntax/labels.h"
#include "lexer/dialects/whitespace/literal.h"
#include "lexer/support/ascii.h"
#include "lexer/support/unicode.h"

namespace polyasm::whitespace {
namespace {

Diagnostic& reportRule(Cursor& cursor, Range range, Code code, std::string_view rule) {
  return cursor.reportFlavourError(range, code,
                                   fmt::format("in {} {}", cursor.flavourName(), rule));
}

bool isNumber(std::string_view text, const Flavour& flavour) {
  if (text.empty() || text[0] == '#' || text[0] == '_') return false;
  const Integer integer = readInteger(text, 0);
  return integer.flaw == Integer::Flaw::None && !integer.digits.empty() &&
         (integer.needs & ~flavour.traits) == 0;
}

/// The rule that the name breaks, if any.
std::optional<std::string> brokenRule(std::string_view name, const Flavour& flavour) {
  using Digits = NameSpelling::Digits;
  const auto& [symbols, onlyAscii, digits, forbidsQuotes] = flavour.grammar.names;
  if (isNumber(name, flavour)) {
    if (digits == Digits::NotAsNumber) return "a number is no name";
    if (digits == Digits::NotFirstExceptInNumber) return std::nullopt;
  }
  if ((digits == Digits::NotFirst || digits == Digits::NotFirstExceptInNumber) && !name.empty() &&
      kDigits.contains(name[0]))
    return "a name cannot start with a digit";
  if (!symbols) return std::nullopt;
  for (size_t at = 0; at < name.size(); ++at) {
    const char byte = name[at];
    const bool allowed = isAscii(byte) ? kLetters.contains(byte) || kDigits.contains(byte) ||
                                             symbols->find(byte) != std::string_view::npos
                                       : !onlyAscii;
    if (!allowed)
      return "a name cannot have " + quote(name.substr(at, firstCharacter(name.substr(at)).bytes));
  }
  return std::nullopt;
}

class OperandChecker {
 public:
  OperandChecker(Cursor& cursor, const TokenView& head, StatementSyntax statement)
      : cursor_(cursor),
        flavour_(cursor.flavour()),
        grammar_(flavour_.grammar),
        head_(head),
        statement_(statement) {}

  void check(const SyntaxNode& node, bool isFirst) {
    const TokenView& token = cursor_.unit.tokens()[node.token];
    switch (kindOf(node)) {
      case Node::LabelName: return name(token);
      // A target's spelling is left to its definition, so that one bad name gets one message.
      case Node::Target: return token.is(Kind::String, Kind::Character) ? name(token) : void();
      case Node::DefinedName: return definedName(token);
      case Node::Repeated: return repeated(token, node.payload.as<StatementSyntax>().op);
      case Node::Path:
        if (grammar_.pathsNeedQuotes && !token.is(Kind::String, Kind::Character))
          report(token, "the name of a file is in quotes")
              .suggest(fmt::format("\"{}\"", token.text));
        return;
      case Node::Text:
        if (grammar_.numbersAreNoText && isNumber(token.text, flavour_))
          reportKind(token, "a string, not a number");
        return;
      case Node::Character:
      case Node::String: kindOfQuoted(token); break;
      default: break;
    }
    if (grammar_.operandsNeedCommas && statement_.op == Op::Store && !isFirst) {
      const TokenView& before = cursor_.unit.tokens()[node.token - 1];
      if (before.is(Kind::Comma)) return;
      reportRule(cursor_, token.range(), Code::MissingSeparator, "a comma stands between operands")
          .fixes.push_back(replacement({before.end(), before.end()}, ","));
    }
  }

 private:
  Diagnostic& report(const TokenView& token, std::string_view rule) {
    return reportRule(cursor_, token.range(), Code::BadOperand, rule);
  }

  void reportKind(const TokenView& token, std::string_view wanted) {
    report(token, fmt::format("{} takes {}", quote(head_.text), wanted));
  }

  void name(const TokenView& token) {
    std::string_view text = labelText(token.text, flavour_);
    if (flavour_.has(kDottedLabels) && text.starts_with('.')) text.remove_prefix(1);
    if (grammar_.names.forbidsQuotes && token.is(Kind::String, Kind::Character)) {
      report(token, "a name has no quotes");
    } else if (const auto rule = brokenRule(text, flavour_)) {
      report(token, *rule);
    }
  }

  void definedName(const TokenView& token) {
    if (statement_.op == Op::Macro) {
      const Mnemonic* mnemonic = findMnemonic(token.text);
      const bool reserved = mnemonic != nullptr && mnemonic->isIn(flavour_) &&
                            !flavour_.has(kMacrosShadowMnemonics) &&
                            isInAllowedCase(flavour_, *mnemonic, token.text);
      if (!reserved) return name(token);
      report(token, "a mnemonic cannot name a macro");
    } else if (grammar_.variablesNeedUnderscore && !token.text.starts_with('_')) {
      report(token, R"(a variable's name starts with "_")");
    }
  }

  void repeated(const TokenView& token, Op op) {
    bool listed = grammar_.repeatable.empty();
    forEachWord(grammar_.repeatable,
                [&](std::string_view each) { listed |= each == operationOf(op).name; });
    if (!listed) report(token, quote(token.text) + " cannot be repeated");
  }

  void kindOfQuoted(const TokenView& token) {
    const Op op = statement_.op;
    const bool wantsNumber = takesOptionalNumbers(operationOf(op).takes) ||
                             op == Op::ValueInteger || op == Op::Copy || op == Op::Slide ||
                             (op == Op::Push && !flavour_.has(kPushedStrings));
    if (statement_.mnemonic() == nullptr || !wantsNumber || flavour_.isGeneric()) return;
    if (isString(cursor_, token) ||
        (grammar_.countsAreNumbers && (op == Op::Copy || op == Op::Slide)))
      reportKind(token,
                 token.is(Kind::String) ? "a number, not a string" : "a number, not a character");
  }

  Cursor& cursor_;
  const Flavour& flavour_;
  const Grammar& grammar_;
  const TokenView& head_;
  StatementSyntax statement_;
};

bool lacksBlank(const TokenView& before, const TokenView& after) {
  if (before.end() != after.start || !isWordOrLiteral(before) || after.is(Kind::Colon))
    return false;
  if (!after.is(Kind::LineComment, Kind::BlockComment)) return isWordOrLiteral(after);
  return before.is(Kind::Word, Kind::Number) && !after.text.starts_with(';');
}

}  // namespace

bool isString(const Cursor& cursor, const TokenView& token) {
  return token.is(Kind::String) ||
         (token.is(Kind::Character) && cursor.modes.declared &&
          cursor.flavour().grammar.characters == CharacterLiterals::Strings);
}

void checkQuotedText(Cursor& cursor, const TokenView& literal, const Quoted& quoted) {
  if (!cursor.modes.declared) return;
  const Grammar& grammar = cursor.flavour().grammar;
  const bool oneByte = grammar.characters == CharacterLiterals::OneByte;
  const bool isSingle = literal.is(Kind::Character) &&
                        (oneByte || grammar.characters == CharacterLiterals::OneCharacter);
  if (quoted.hasUnknownEscape && grammar.otherEscapes == OtherEscapes::Forbidden) {
    reportRule(cursor, literal.range(), Code::BadEscape,
               fmt::format("only a backslash, the literal's own quote or one of the letters {} may "
                           "follow a backslash",
                           quote(cursor.flavour().escapes)));
  } else if (grammar.escapesApostrophe && literal.text == "'''") {
    reportRule(cursor, literal.range(), Code::BadEscape, "an apostrophe needs a backslash")
        .suggest(R"('\'')");
  } else if (isSingle && (quoted.value.size() != 1 || (oneByte && quoted.value[0] > U'\x7F'))) {
    reportRule(
        cursor, literal.range(), Code::CharacterLength,
        oneByte ? "single quotes hold one ASCII character" : "single quotes hold one character");
  }
}

void checkOperands(Cursor& cursor, const TokenView& head, StatementSyntax statement,
                   std::span<const NodeIndex> children) {
  if (!cursor.modes.declared) return;
  OperandChecker checker(cursor, head, statement);
  for (const NodeIndex child : children)
    checker.check(cursor.tree[child], child == children.front());
}

void checkSpacing(Cursor& cursor) {
  if (!cursor.modes.declared) return;
  const Grammar& grammar = cursor.flavour().grammar;
  const TokenView* before = nullptr;
  for (const TokenView& token : cursor.unit.tokens()) {
    // The expansion of a macro may have left unused room.
    if (token.text.empty()) continue;
    const size_t mark = grammar.quotesEndWords && token.is(Kind::Word)
                            ? token.text.find_first_of("'\"")
                            : std::string_view::npos;
    if (mark != std::string_view::npos) {
      reportRule(cursor, token.part(mark, mark + 1), Code::UnclosedString,
                 "a quote ends a word, and opens a literal");
    } else if (before != nullptr && grammar.tokensNeedBlanks && lacksBlank(*before, token)) {
      reportRule(cursor, token.range(), Code::MissingSeparator, "a blank must come before this")
          .fixes.push_back(replacement({token.start, token.start}, " "));
    } else if (before != nullptr && grammar.colonsTouchNames && token.is(Kind::Colon) &&
               isWordOrLiteral(*before) && before->end() != token.start &&
               before->start.line == token.start.line) {
      reportRule(cursor, token.range(), Code::UnsupportedSyntax, "a colon touches its name")
          .fixes.push_back(replacement({before->end(), token.start}, ""));
    }
    before = &token;
  }
}

}  // namespace polyasm::whitespace
