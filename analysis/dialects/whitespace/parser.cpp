#include "analysis/dialects/whitespace/parser.h"

#include <fmt/core.h>

#include <optional>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/whitespace/directives.h"
#include "analysis/dialects/whitespace/labels.h"
#include "analysis/dialects/whitespace/macros.h"
#include "analysis/dialects/whitespace/operands.h"
#include "analysis/dialects/whitespace/skim.h"
#include "lexer/support/ascii.h"

namespace polyasm::whitespace {
namespace {

class Parser {
 public:
  explicit Parser(Cursor& cursor)
      : cursor_(cursor), unit_(cursor.unit), flavour_(cursor.flavour()) {}

  void run() {
    while (const TokenView* next = cursor_.peek()) {
      const Position start = cursor_.statementStart = next->start;
      const size_t mark = unit_.mark();
      kind_ = {};
      statement();
      if (!unit_.wantsTree() || kind_.empty()) continue;
      unit_.node(mark, kind_, {start, cursor_.end()},
                 spelling_.empty() ? Attributes{} : Attributes{{"text", std::string(spelling_)}});
    }
  }

 private:
  void name(std::string_view kind, std::string_view spelling) {
    kind_ = kind;
    spelling_ = spelling;
  }

  void statement() {
    const TokenView head = *cursor_.peek();
    const TokenView* next = cursor_.after(head);
    if (head.is(Kind::Delimiter)) return delimiter();
    if (colonSigilAt(cursor_, &head)) {
      unit_.paint(cursor_.take(), Style::LabelDefinition);
      name("label", next->text);
      return defineLabel(cursor_, cursor_.take(), LabelForm::Colon);
    }
    if (!isValue(head)) return stray();
    if (next != nullptr && next->is(Kind::Colon) &&
        (next->start == head.end() || !colonSigilAt(cursor_, next)) && head.text != "$$" &&
        !equalsIgnoringCase(head.text, "macro"))
      return colonLabel();
    const Mnemonic* mnemonic = head.is(Kind::Word) ? findMnemonic(head.text) : nullptr;
    if (mnemonic == nullptr && head.is(Kind::Word) && macroWord(head)) return;
    if (mnemonic == nullptr && prefixTarget(head)) return;
    if (mnemonic == nullptr && flavour_.has(kSigilLabels) && hasLabelSigil(head.text) &&
        (head.text[0] == '@' || flavour_.isGeneric())) {
      name("label", head.text);
      return defineLabel(cursor_, cursor_.take(), LabelForm::Sigil);
    }
    checkOnePerLine(head);
    if (head.is(Kind::Word)) {
      word(cursor_.take(), mnemonic);
    } else {
      literal(head);
    }
    busyLine_ = cursor_.end().line;
    last_ = head.text;
    if (mnemonic != nullptr && mnemonic->op == Op::IfKey) busyLine_.reset();
    lastWasLiteral_ = isLiteral(head);
  }

  void checkOnePerLine(const TokenView& head) {
    if (flavour_.has(kManyPerLine) || busyLine_ != head.start.line || cursor_.quiet()) return;
    const TokenView* last = &head;
    for (const TokenView* next = last; next != nullptr && !next->is(Kind::Delimiter);
         next = cursor_.after(*next))
      last = next;
    const bool instruction = head.is(Kind::Word) && findMnemonic(head.text) != nullptr;
    const std::string_view rule = flavour_.has(kSlashDelimiter) ? R"(has "/" between instructions)"
                                  : flavour_.has(kSemicolonDelimiter)
                                      ? R"(has ";" between instructions)"
                                      : "has one instruction on a line";
    cursor_.reportFlavourError(
        {head.start, last->end()}, Code::SurplusOperand,
        instruction ? fmt::format("{} {}", cursor_.flavourName(), rule)
                    : fmt::format("{} takes no further operand in {}", quote(last_), flavour_.id));
  }

  void delimiter() {
    const TokenView sign = cursor_.take();
    const TokenView* next = cursor_.peekOnLine();
    const bool idle = busyLine_ != sign.start.line || next == nullptr;
    if (idle && sign.text == "/")
      cursor_
          .reportFlavourError(sign.range(), Code::UnsupportedSyntax,
                              R"("/" stands between two instructions on a line)")
          .suggest("");
    busyLine_.reset();
  }

  void stray() {
    const TokenView sign = cursor_.take();
    if (sign.is(Kind::StrayCloser)) {
      cursor_.report(sign.range(), Severity::Error, Code::StrayCloser, R"("-}" closes no comment)")
          .suggest("");
    } else {
      cursor_.reportFlavourError(sign.range(), Code::UnknownSymbol,
                                 quote(sign.text) + " has no meaning here");
    }
  }

  void colonLabel() {
    const TokenView label = cursor_.take();
    const TokenView colon = cursor_.take();
    name("label", label.text);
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
    if (label.text == "$label" && !cursor_.macro.empty())
      return unit_.paint(label, Style::Parameter);
    defineLabel(cursor_, label, LabelForm::Colon);
  }

  /// `$$` outside a macro, and a parameter on its own inside one.
  bool macroWord(const TokenView& word) {
    if (word.text == "$$") {
      cursor_
          .report(cursor_.take().range(), Severity::Error, Code::StrayCloser,
                  R"("$$" ends no macro)")
          .suggest("");
      return true;
    }
    if (cursor_.macro.empty() || !word.text.starts_with('$')) return false;
    unit_.paint(cursor_.take(), Style::Parameter);
    return true;
  }

  /// `l call`, which is tried only where the jump has no operand after it.
  bool prefixTarget(const TokenView& head) {
    const TokenView* jump = flavour_.isGeneric() ? cursor_.after(head) : nullptr;
    const Mnemonic* mnemonic = jump != nullptr ? findMnemonic(jump->text) : nullptr;
    if (mnemonic == nullptr || mnemonic->takes != Takes::Label || mnemonic->op == Op::Label ||
        cursor_.quiet())
      return false;
    if (const TokenView* operand = cursor_.after(*jump); operand != nullptr && isValue(*operand))
      return false;
    useLabel(cursor_, cursor_.take(), mnemonic->op == Op::Call);
    instruction(cursor_.take(), mnemonic->op);
    return true;
  }

  void instruction(const TokenView& word, Op op) {
    name(operationOf(op).name, word.text);
    unit_.paint(word, isDirective(op) ? Style::Directive : Style::Instruction);
    if (op == Op::End) unit_.record(word, unit_.intern({Space::End, 0}), Role::Read);
  }

  void literal(const TokenView& head) {
    const TokenView* next = cursor_.after(head);
    const Mnemonic* then = next != nullptr ? findMnemonic(next->text) : nullptr;
    if (then != nullptr && head.is(Kind::String) &&
        (then->op == Op::Import || then->op == Op::Export)) {
      includeFile(cursor_, cursor_.take(), then->op);
      return instruction(cursor_.take(), then->op);
    }
    if (!flavour_.has(kBareLiterals)) {
      const std::string push(usualSpelling(flavour_, Op::Push));
      cursor_.reportFlavourError(
          head.range(), Code::SurplusOperand,
          fmt::format("no instruction takes this operand; to push it, write {} before it",
                      quote(push)));
    }
    const bool fused = then != nullptr && next->start == head.end() &&
                       (then->op == Op::Slide || then->op == Op::Dup || then->op == Op::Drop) &&
                       kLetters.contains(next->text[0]);
    takeValue(cursor_);
    if (fused) return instruction(cursor_.take(), then->op);
    name("push", {});
    const bool printed = then != nullptr && then->op == Op::PrintString;
    if (cursor_.modes.spellsPush && !printed) {
      cursor_
          .report(head.range(), Severity::Hint, Code::InconsistentMnemonic,
                  "no instruction takes this operand, so it is a push, which this file spells out "
                  "elsewhere")
          .fixes.push_back({R"(Write "push" before it)", {{{head.start, head.start}, "push "}}});
    }
  }

  void word(const TokenView& head, const Mnemonic* mnemonic) {
    if (mnemonic == nullptr && cursor_.quiet() && !isDefinedMacro(head))
      return mayUseLabel(cursor_, head);
    const bool own = mnemonic != nullptr && mnemonic->isIn(flavour_);
    // Any flavour that has macros of some kind lets one take the name of a foreign mnemonic.
    const bool mayBeMacro =
        mnemonic == nullptr ||
        (!isDirective(mnemonic->op) &&
         (cursor_.modes.macrosMayShadow || (!own && flavour_.has(kOperandsBelow))));
    if (mayBeMacro && parseMacroCall(cursor_, head, mnemonic)) return name("call-macro", head.text);
    checkSpelling(head, *mnemonic);
    operation(head, *mnemonic);
  }

  bool isDefinedMacro(const TokenView& word) {
    const NameId id = unit_.intern({Space::Macro, 0, word.text});
    const Signature signature = signatureOf(cursor_, id);
    if (signature.form >= Signature::kFixed) return true;
    unit_.record(word, id, Role::Write, Detail{signature, kQuiet}.pack());
    return false;
  }

  void checkSpelling(const TokenView& word, const Mnemonic& mnemonic) {
    if (!mnemonic.isIn(flavour_)) {
      // Its libraries give that flavour aliases for the mnemonics of the others.
      if (flavour_.has(kDollarMacros) && !cursor_.modes.strict) return;
      const std::string_view own = usualSpelling(flavour_, mnemonic.op);
      Diagnostic& found = cursor_.reportFlavourError(
          word.range(), Code::UnknownMnemonic,
          fmt::format("{} has no {}{}", cursor_.flavourName(), quote(word.text),
                      own.empty() ? "" : didYouMean(own)));
      if (!own.empty()) found.suggest(own);
      return;
    }
    const std::string_view right = spellingIn(flavour_, mnemonic);
    const bool fine = flavour_.casing == Casing::Any || word.text == right ||
                      (flavour_.casing == Casing::LowerOrUpper && word.text == toUpper(right));
    if (fine) return;
    cursor_
        .reportFlavourError(
            word.range(), Code::MnemonicCase,
            fmt::format("{} writes this as {}", cursor_.flavourName(), quote(right)))
        .suggest(right);
  }

  /// Settles `copy`, `dup` and their like by whether a number follows.
  Op meaningOf(const TokenView& word, const Mnemonic& mnemonic) {
    const bool ambiguous = mnemonic.withNumber != mnemonic.op || mnemonic.spelling == "copy";
    if (!ambiguous || !(flavour_.isGeneric() || word.text == "^")) return mnemonic.op;
    const auto next = peekOperand(cursor_, false);
    if (mnemonic.op == Op::Copy)
      return next && findMnemonic(next->text) == nullptr ? Op::Copy : Op::Dup;
    const bool binds = next && next->is(Kind::Number, Kind::Character) &&
                       (!cursor_.modes.pushesBare || next->start == word.end());
    return binds ? mnemonic.withNumber : mnemonic.op;
  }

  void operation(const TokenView& word, const Mnemonic& mnemonic) {
    const Op op = meaningOf(word, mnemonic);
    instruction(word, op);
    if (isDirective(op)) return parseDirective(cursor_, word, op);
    switch (const Takes takes = operationOf(op).takes) {
      case Takes::Nothing: break;
      case Takes::Number:
        // `3 slide`, as a stack language would have it.
        if (flavour_.isGeneric() && lastWasLiteral_ && busyLine_ == word.start.line &&
            op == Op::Slide && !peekOperand(cursor_, false))
          break;
        return takeNumber(cursor_, word, op);
      case Takes::Label: return takeLabel(cursor_, word, op);
      case Takes::Text: return takeText(cursor_, word);
      case Takes::Other: return repeat(word);
      default: return takeOptionalOperands(cursor_, takes);
    }
  }

  void repeat(const TokenView& keyword) {
    const auto next = peekOperand(cursor_, false);
    const Mnemonic* repeated = next ? findMnemonic(next->text) : nullptr;
    if (repeated == nullptr) {
      reportMissing(cursor_, keyword, "an instruction and a count");
      return cursor_.suppressLine();
    }
    const TokenView word = cursor_.take();
    unit_.paint(word, Style::Instruction);
    if (unit_.wantsTree())
      unit_.leaf(operationOf(repeated->op).name, word.range(), {{"text", std::string(word.text)}});
    checkSpelling(word, *repeated);
    takeNumber(cursor_, keyword, Op::Repeat);
  }

  Cursor& cursor_;
  Unit& unit_;
  const Flavour& flavour_;
  /// The line that has had its instruction, and that instruction's first token.
  std::optional<uint32_t> busyLine_;
  std::string_view last_;
  bool lastWasLiteral_ = false;
  /// The present statement's node in the tree; none if the kind is empty.
  std::string_view kind_;
  std::string_view spelling_;
};

}  // namespace

void parseStatements(Cursor& cursor) { Parser(cursor).run(); }

}  // namespace polyasm::whitespace
