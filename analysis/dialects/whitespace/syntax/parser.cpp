#include "analysis/dialects/whitespace/syntax/parser.h"

#include <fmt/core.h>

#include <cassert>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/whitespace/syntax/comment_checks.h"
#include "analysis/dialects/whitespace/syntax/directives.h"
#include "analysis/dialects/whitespace/syntax/grammar_checks.h"
#include "analysis/dialects/whitespace/syntax/habits.h"
#include "analysis/dialects/whitespace/syntax/labels.h"
#include "analysis/dialects/whitespace/syntax/macros.h"
#include "analysis/dialects/whitespace/syntax/operands.h"
#include "lexer/support/ascii.h"

namespace polyasm::whitespace {

void parseUnit(const ParseContext& context, const Modes& modes) {
  Cursor cursor(context.unit, context.tree, context.diagnostics, context.names, modes);
  StatementParser(cursor).parseAll();
  cursor.passBadCharacters();
  checkComments(cursor);
  checkSpacing(cursor);
}

void StatementParser::parseAll() {
  while (cursor_.peek() != nullptr) parseStatement();
}

void StatementParser::parseStatement() {
  assert(cursor_.peek() != nullptr);
  const TokenView head = *cursor_.peek();
  start_ = head.start;
  children_ = tree_.mark();
  if (head.is(Kind::Delimiter)) return delimiter();
  if (!isWordOrLiteral(head)) return isColonSigil(cursor_, &head) ? colonSigilLabel() : stray();
  // In `jmp :l`, the colon belongs to the `l`.
  const TokenView* next = cursor_.after(head);
  const Mnemonic* mnemonic = head.is(Kind::Word) ? cursor_.mnemonicOf(head.text) : nullptr;
  if (next != nullptr && next->is(Kind::Colon) && head.text != "$$" &&
      !equalsIgnoringCase(head.text, "macro")) {
    const bool pushesColon = mnemonic != nullptr && mnemonic->op == Op::Push &&
                             cursor_.modes.habits.has(Habit::BareSymbols);
    if (next->start == head.end() || !(pushesColon || isColonSigil(cursor_, next)))
      return colonLabel();
  }

  if (mnemonic == nullptr) {
    if (takeGroupWord(cursor_) || dollarWord(head) || prefixTarget(head)) return;
    if (flavour_.has(kSigilLabels) && hasLabelSigil(head.text) &&
        (head.text[0] == '@' || flavour_.isGeneric()))
      return finishLabel(cursor_.take(), LabelForm::Sigil);
  }
  checkOnePerLine(head);
  if (head.is(Kind::Word)) {
    word(cursor_.take(), mnemonic);
  } else {
    literal(head);
  }
  busyLine_ = cursor_.end().line;
  // `#if k v` is followed by an instruction on its line.
  if (mnemonic != nullptr && mnemonic->op == Op::IfKey) busyLine_.reset();
  lastHead_ = head.text;
  lastWasLiteral_ = isLiteral(head);
}

void StatementParser::finish(Node kind, const TokenView& token, Payload payload) {
  if (payload.is<StatementSyntax>())
    checkOperands(cursor_, token, payload.as<StatementSyntax>(), tree_.orphansSince(children_));
  tree_.parent(children_, kind, token, {start_, cursor_.end()}, payload).named =
      kind != Node::Error;
}

void StatementParser::finishInstruction(const TokenView& word, const Mnemonic& mnemonic) {
  finish(Node::Instruction, word, StatementSyntax{mnemonic.op, mnemonic.index});
}

void StatementParser::checkOnePerLine(const TokenView& head) {
  if (flavour_.has(kManyPerLine) || busyLine_ != head.start.line || cursor_.afterMistake()) return;
  const TokenView* last = &head;
  for (const TokenView* next = last; next != nullptr && !next->is(Kind::Delimiter);
       next = cursor_.after(*next))
    last = next;
  const bool instruction = head.is(Kind::Word) && cursor_.mnemonicOf(head.text) != nullptr;
  const std::string_view rule = flavour_.has(kSlashDelimiter) ? R"(has "/" between instructions)"
                                : flavour_.has(kSemicolonDelimiter)
                                    ? R"(has ";" between instructions)"
                                    : "has one instruction on a line";
  cursor_.reportFlavourError({head.start, last->end()}, Code::SurplusOperand,
                             instruction ? fmt::format("{} {}", cursor_.flavourName(), rule)
                                         : fmt::format("{} takes no further operand in {}",
                                                       quote(lastHead_), flavour_.id));
}

void StatementParser::delimiter() {
  const TokenView sign = cursor_.take();
  const TokenView* next = cursor_.peekOnLine();
  const bool idle =
      (busyLine_ != sign.start.line && labelLine_ != sign.start.line) || next == nullptr;
  if (idle && sign.text == "/")
    cursor_
        .reportFlavourError(sign.range(), Code::UnsupportedSyntax,
                            R"("/" stands between two instructions on a line)")
        .suggest("");
  busyLine_.reset();
  labelLine_.reset();
}

void StatementParser::stray() {
  const TokenView sign = cursor_.take();
  finish(Node::Error, sign, {});
  if (sign.is(Kind::StrayCloser)) {
    cursor_.report(sign.range(), Severity::Error, Code::StrayCloser, R"("-}" closes no comment)")
        .suggest("");
  } else {
    cursor_.reportFlavourError(sign.range(), Code::UnknownSymbol,
                               quote(sign.text) + " has no meaning here");
  }
}

void StatementParser::colonLabel() {
  const TokenView label = cursor_.take();
  const TokenView colon = cursor_.take();
  const TokenView* next = cursor_.peekOnLine();
  if (!flavour_.has(kColonLabels)) {
    const std::string_view mnemonic = usualSpelling(flavour_, Op::Label);
    const std::string before = mnemonic.empty() ? "@" : std::string(mnemonic) + " ";
    Diagnostic& found = cursor_.reportUnsupported(
        {label.start, colon.end()},
        fmt::format("labels with a colon; write {}", quote(before + std::string(label.text))));
    if (next == nullptr) found.suggest(before + std::string(label.text));
  } else if (flavour_.has(kBlankAfterColon) && next != nullptr && next->start == colon.end()) {
    cursor_
        .reportFlavourError(
            colon.range(), Code::UnsupportedSyntax,
            fmt::format("in {} a blank follows a label's colon", cursor_.flavourName()))
        .suggest(": ");
  }
  finishLabel(label, LabelForm::Colon);
}

void StatementParser::colonSigilLabel() {
  tree_.anonymous(Node::LabelSigil, cursor_.take());
  finishLabel(cursor_.take(), LabelForm::Colon);
}

void StatementParser::finishLabel(const TokenView& name, LabelForm form) {
  if (cursor_.modes.declared && flavour_.grammar.labelsNeedDelimiter &&
      busyLine_ == name.start.line) {
    cursor_
        .reportFlavourError(
            name.range(), Code::MissingSeparator,
            fmt::format(R"({} has "/" between an instruction and a label)", cursor_.flavourName()))
        .suggest("/ " + std::string(name.text));
  }
  labelLine_ = name.start.line;
  addLabelName(cursor_, name, form);
  finish(Node::LabelDefinition, name, StatementSyntax{Op::Label});
}

/// Takes a `$$` outside a macro, or a parameter that stands alone inside one.
bool StatementParser::dollarWord(const TokenView& word) {
  if (word.text == "$$") {
    finish(Node::Error, cursor_.take(), {});
    cursor_.report(word.range(), Severity::Error, Code::StrayCloser, R"("$$" ends no macro)")
        .suggest("");
    return true;
  }
  if (!cursor_.inMacro() || !word.text.starts_with('$')) return false;
  tree_.anonymous(Node::Parameter, cursor_.take(), ParameterPlace::Statement);
  return true;
}

/// Takes a jump whose target comes first, `l call`, but only if no operand follows the jump.
bool StatementParser::prefixTarget(const TokenView& head) {
  const TokenView* jump = flavour_.isGeneric() ? cursor_.after(head) : nullptr;
  const Mnemonic* mnemonic = jump != nullptr ? mnemonicUnlessMacro(cursor_, *jump) : nullptr;
  if (mnemonic == nullptr || mnemonic->takes != Takes::Label || mnemonic->op == Op::Label ||
      cursor_.afterMistake())
    return false;
  if (const TokenView* operand = cursor_.after(*jump);
      operand != nullptr && isWordOrLiteral(*operand))
    return false;
  addTarget(cursor_, cursor_.take(), mnemonic->op == Op::Call);
  finishInstruction(cursor_.take(), *mnemonic);
  return true;
}

void StatementParser::literal(const TokenView& head) {
  const TokenView* next = cursor_.after(head);
  const Mnemonic* then = next != nullptr ? cursor_.mnemonicOf(next->text) : nullptr;
  if (then != nullptr && head.is(Kind::String) &&
      (then->op == Op::Import || then->op == Op::Export)) {
    addPath(cursor_, cursor_.take()).named = false;
    return finish(Node::Include, cursor_.take(), StatementSyntax{then->op, then->index});
  }
  if (!flavour_.has(kBareLiterals)) {
    const std::string push(usualSpelling(flavour_, Op::Push));
    cursor_.reportFlavourError(
        head.range(), Code::SurplusOperand,
        fmt::format("no instruction takes this operand; to push it, write {} before it",
                    quote(push)));
  }
  // As in `3slide`.
  const bool fused = then != nullptr && next->start == head.end() &&
                     (then->op == Op::Slide || then->op == Op::Dup || then->op == Op::Drop) &&
                     kLetters.contains(next->text[0]);
  takeValue(cursor_);
  if (fused) return finishInstruction(cursor_.take(), *then);
  finish(Node::Instruction, head, StatementSyntax{Op::Push});
  const bool printed = then != nullptr && then->op == Op::PrintString;
  if (cursor_.modes.spellsPush && !printed) {
    cursor_
        .report(head.range(), Severity::Hint, Code::InconsistentMnemonic,
                "no instruction takes this operand, so it is a push, which this file spells out "
                "elsewhere")
        .fixes.push_back({R"(Write "push" before it)", {{{head.start, head.start}, "push "}}});
  }
}

void StatementParser::word(const TokenView& head, const Mnemonic* mnemonic) {
  if (mnemonic == nullptr) {
    const Signature macro = cursor_.macroNamed(head);
    if (!cursor_.afterMistake() || (macro.isDefined() && !macro.isValue()))
      return macroCall(head, false);
    tree_.anonymous(Node::PossibleLabel, head);
    return finish(Node::Error, head, {});
  }
  if (macroShadows(cursor_, head, *mnemonic)) return macroCall(head, true);
  if (hasGroupPrefix(cursor_, head)) reportHabit(cursor_, head, Habit::GroupWords);
  checkSpelling(head, *mnemonic);
  operation(head, *mnemonic);
}

void StatementParser::macroCall(const TokenView& name, bool shadowsMnemonic) {
  const CallSyntax call{shadowsMnemonic, cursor_.afterMistake(),
                        cursor_.macroNamed(name).facts().definesLabel};
  parseMacroArguments(cursor_, name);
  finish(Node::MacroCall, name, call);
}

void StatementParser::checkSpelling(const TokenView& word, const Mnemonic& mnemonic) {
  if (!mnemonic.isIn(flavour_)) {
    // A library that is not at hand may define the word as a macro.
    if (flavour_.has(kLibraryAliases) && !cursor_.modes.strict) return;
    const std::string_view own = usualSpelling(flavour_, mnemonic.op);
    Diagnostic& found = cursor_.reportFlavourError(
        word.range(), Code::UnknownMnemonic,
        fmt::format("{} has no {}{}", cursor_.flavourName(), quote(word.text),
                    own.empty() ? "" : didYouMean(own)));
    if (!own.empty()) found.suggest(own);
    return;
  }
  if (isInAllowedCase(flavour_, mnemonic, word.text)) return;
  const std::string_view right = spellingIn(flavour_, mnemonic);
  cursor_
      .reportFlavourError(word.range(), Code::MnemonicCase,
                          fmt::format("{} writes this as {}", cursor_.flavourName(), quote(right)))
      .suggest(right);
}

/// Some mnemonics mean one thing with a number and another without: `dup 2` is a copy, and a bare
/// `copy` is a dup.
Op StatementParser::meaningOf(const TokenView& word, const Mnemonic& mnemonic) const {
  const bool ambiguous = mnemonic.withNumber != mnemonic.op || mnemonic.spelling == "copy";
  if (!ambiguous || !(flavour_.isGeneric() || word.text == "^")) return mnemonic.op;
  const auto next = peekOperandOnLine(cursor_);
  if (mnemonic.op == Op::Copy) {
    const bool operand = next && (cursor_.mnemonicOf(next->text) == nullptr ||
                                  cursor_.variableNamed(*next).isValue());
    return operand ? Op::Copy : Op::Dup;
  }
  const bool binds = next && next->is(Kind::Number, Kind::Character) &&
                     (!cursor_.modes.pushesBare || next->start == word.end());
  return binds ? mnemonic.withNumber : mnemonic.op;
}

void StatementParser::operation(const TokenView& word, const Mnemonic& mnemonic) {
  StatementSyntax syntax{meaningOf(word, mnemonic), mnemonic.index};
  const Operation& meant = operationOf(syntax.op);
  if (meant.category == Category::Conditional) {
    // The binder may have to report this keyword, unless its line has a message already.
    cursor_.passBadCharacters();
    syntax.afterMistake = cursor_.afterMistake();
  }
  if (meant.isDirective()) return finish(parseDirective(cursor_, word, syntax.op), word, syntax);
  operands(word, syntax.op);
  finish(syntax.op == Op::Label ? Node::LabelDefinition : Node::Instruction, word, syntax);
}

void StatementParser::operands(const TokenView& word, Op op) {
  switch (const Takes takes = operationOf(op).takes) {
    case Takes::Nothing: break;
    case Takes::Number:
      // In `3 slide`, the count comes first, as it would in a stack language.
      if (flavour_.isGeneric() && lastWasLiteral_ && busyLine_ == word.start.line &&
          op == Op::Slide && !peekOperandOnLine(cursor_))
        break;
      if (op == Op::Push && takeHabitualOperand(cursor_, word)) break;
      return takeNumber(cursor_, word, op);
    case Takes::Label: return takeLabel(cursor_, word, op);
    case Takes::Text: return takeText(cursor_, word);
    case Takes::Other: return repeated(word);
    default: return takeOptionalOperands(cursor_, takes);
  }
}

void StatementParser::repeated(const TokenView& keyword) {
  const auto next = peekOperandOnLine(cursor_);
  const Mnemonic* mnemonic = next ? cursor_.mnemonicOf(next->text) : nullptr;
  if (mnemonic == nullptr) {
    reportMissing(cursor_, keyword, "an instruction and a count");
    return cursor_.suppressLine();
  }
  const TokenView word = cursor_.take();
  tree_.leaf(Node::Repeated, word, StatementSyntax{mnemonic->op, mnemonic->index});
  checkSpelling(word, *mnemonic);
  takeNumber(cursor_, keyword, Op::Repeat);
}

}  // namespace polyasm::whitespace
