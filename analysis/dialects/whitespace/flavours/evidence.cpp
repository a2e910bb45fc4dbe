#include "analysis/dialects/whitespace/flavours/evidence.h"

#include <algorithm>

#include "analysis/diagnostics/wording.h"
#include "lexer/dialects/whitespace/comment_styles.h"
#include "lexer/dialects/whitespace/literal.h"
#include "lexer/support/ascii.h"
#include "lexer/support/hash.h"

namespace polyasm::whitespace {
namespace {

using Shape = LineStatement::Shape;

/// The start of a huge comment is enough to tell prose from code.
constexpr ptrdiff_t kMostSegmentTokens = 1000;

/// Whether the instruction's operand is not on its line.
bool dangles(const LineStatement& instruction) {
  const Takes takes = instruction.mnemonic->takes;
  return instruction.operands.empty() && (takes == Takes::Label || takes == Takes::Number) &&
         instruction.mnemonic->op != Op::Copy;
}

/// Whether the word is the start of a named flavour's mnemonic, or a misspelling of one.
bool resemblesMnemonic(std::string_view word) {
  static const auto kNamed = [] {
    std::vector<std::string_view> named;
    for (const Mnemonic& each : mnemonics()) {
      if (each.isNamed()) named.push_back(each.spelling);
    }
    return named;
  }();
  return std::ranges::any_of(kNamed,
                             [&](std::string_view each) { return each.starts_with(word); }) ||
         nearest(word, kNamed);
}

}  // namespace

void Evidence::count(const LexedLine& line, std::span<const LineStatement> statements, int weight) {
  if (line.tokens.empty()) return;
  weight_ = weight;
  countStatements(line, statements);
  for (const Token token : line.tokens) countToken(line.textOf(token), token);
  const Token last = line.tokens.back();
  if (last.is(Kind::LineComment) && line.text[last.begin()] == ';') countSemicolon(line);
}

void Evidence::add(const Mnemonic& mnemonic) {
  if (!mnemonic.isTaught()) mnemonics_[mnemonic.index] += weight_;
  ops_[static_cast<size_t>(mnemonic.op)] += weight_;
}

void Evidence::addLabel(std::string_view name, int LabelCounts::*count) {
  const auto entry = labels_.try_emplace(hashOf(name)).first;
  LabelCounts& counts = entry.value();
  int& faults = signs_[static_cast<size_t>(Sign::FaultIfComment)];
  faults -= counts.lostToComment() ? 1 : 0;
  counts.*count += weight_;
  faults += counts.lostToComment() ? 1 : 0;
  if (counts.uses + counts.definitions + counts.afterSemicolon == 0) labels_.erase(entry);
}

void Evidence::countDefinition(std::string_view name) {
  addLabel(name, &LabelCounts::definitions);
  if (kDigits.spans(name)) return add(Sign::NumericLabel);
  add(name.starts_with('.') ? Sign::DottedLabel : Sign::PlainLabel);
}

void Evidence::countMacroName(std::string_view name) {
  const Mnemonic* mnemonic = segmentReader_.modes().mnemonicOf(name);
  if (mnemonic == nullptr) return;
  add(Sign::MacroLikeMnemonic);
  if (equalsIgnoringCase(name, mnemonic->spelling)) macroNames_[mnemonic->index] += weight_;
}

void Evidence::countInstruction(const LexedLine& line, const LineStatement& statement) {
  const Mnemonic& mnemonic = *statement.mnemonic;
  add(mnemonic);
  if (statement.text != mnemonic.spelling && equalsIgnoringCase(statement.text, mnemonic.spelling))
    add(Sign::NotLowerCase);
  if (statement.text == "^") add(Sign::Postfix);
  if (mnemonic.op == Op::Macro && !statement.operands.empty()) {
    add(statement.operands.back().is(Kind::Colon) ? kDollarMacros : kBracketMacros);
  }
  if (dangles(statement)) add(Sign::Dangling);
  if (statement.operands.empty()) return;
  const std::string_view operand = line.textOf(statement.operands[0]);
  if (mnemonic.op == Op::Label) {
    countDefinition(operand);
  } else if (mnemonic.takes == Takes::Label) {
    add(operand[0] == '%' ? Sign::PercentTarget : Sign::OtherTarget);
    addLabel(operand, &LabelCounts::uses);
  } else if (mnemonic.op == Op::Macro || mnemonic.op == Op::Define ||
             mnemonic.op == Op::DefineLine) {
    countMacroName(operand);
  } else if (mnemonic.spelling == "include" && operand[0] == '"') {
    add(Sign::QuotedInclude);
  } else if (takesOptionalNumbers(mnemonic.takes) && mnemonic.spelling != "/") {
    add(Sign::SpacedOperand);
  }
}

void Evidence::countStatements(const LexedLine& line, std::span<const LineStatement> statements) {
  int instructions = 0;
  for (const LineStatement& statement : statements) {
    add(Sign::Statement);
    if (statement.habit) habits_[static_cast<size_t>(*statement.habit)] += weight_;
    switch (statement.shape) {
      case Shape::Instruction:
        countInstruction(line, statement);
        if (statement.mnemonic->op != Op::Label && !isDirective(statement.mnemonic->op))
          ++instructions;
        break;
      case Shape::Postfix: add(Sign::Postfix); [[fallthrough]];
      case Shape::Literal: add(kBareLiterals); break;
      case Shape::PrefixJump:
        if (line.tokens[statement.index].is(Kind::Word)) {
          add(Sign::PrefixTarget);
        } else {
          // `0 jz` is more likely a push, and a jump whose target is not typed yet.
          add(kBareLiterals);
          add(Sign::Dangling);
        }
        break;
      case Shape::ColonLabel:
        add(kColonLabels);
        countDefinition(statement.text);
        break;
      case Shape::SigilLabel:
        add(statement.text[0] == '@' ? Sign::AtLabel : Sign::OtherSigilLabel);
        break;
      case Shape::MacroEnd:
        if (statement.text == "$$") add(kDollarMacros);
        break;
      case Shape::GroupWord:
      case Shape::MacroCall:
      case Shape::Unknown: break;
    }
  }
  if (instructions > 1) add(kManyPerLine);
}

void Evidence::countToken(std::string_view text, Token token) {
  switch (static_cast<Kind>(token.kind())) {
    case Kind::Character:
      if (text.size() > 2 && text.ends_with('\'')) add(Sign::ClosedCharacter);
      return add(kCharacters);
    case Kind::String:
      if (readQuoted(text, flavours().front()).value.size() != 1) add(Sign::LongerString);
      return add(kStrings);
    case Kind::Comma: return add(kCommas);
    case Kind::LineComment:
    case Kind::BlockComment:
      if (text.starts_with("#define ") || text.starts_with("#if ")) add(Sign::HashDirective);
      if (text[0] == '#' && text.size() > 1 && text[1] != ' ') add(Sign::GluedHash);
      return add(commentStyleOf(text).trait);
    default: break;
  }
}

Evidence::Segment Evidence::countSegment(const LexedLine& segment, bool afterCode) {
  Segment found = Segment::Code;
  for (const LineStatement& statement : segmentReader_.read(segment)) {
    if (statement.shape == Shape::MacroEnd) {
      if (afterCode) add(Sign::FaultIfComment);
    } else if (statement.shape == Shape::ColonLabel || statement.shape == Shape::SigilLabel) {
      addLabel(statement.text, &LabelCounts::afterSemicolon);
    } else if (statement.shape == Shape::Instruction && !dangles(statement)) {
      if (statement.mnemonic->op == Op::Label)
        addLabel(segment.textOf(statement.operands[0]), &LabelCounts::afterSemicolon);
    } else if (statement.shape != Shape::MacroCall && statement.shape != Shape::GroupWord) {
      const bool halfTyped =
          statement.index == 0 && segment.tokens.size() <= 2 &&
          ((statement.mnemonic != nullptr && statement.shape != Shape::PrefixJump) ||
           resemblesMnemonic(statement.text));
      found = halfTyped ? Segment::HalfTyped : Segment::Prose;
    }
  }
  return found;
}

/// Reads the comment that ends the line as if each `;` in it were a delimiter.
void Evidence::countSemicolon(const LexedLine& line) {
  const std::string_view text = line.text;
  const bool afterCode = line.tokens.size() > 1;
  delimited_.clear();
  lexDelimited(text, line.tokens.back().begin(), *segmentReader_.modes().vocabulary, delimited_);
  bool doubled = false;
  bool touching = true;
  bool code = false;
  bool halfTyped = false;
  bool prose = false;
  for (auto sign = delimited_.begin(); sign != delimited_.end();) {
    const size_t at = sign->begin();
    doubled = doubled || text.substr(at).starts_with(";;");
    touching = touching && at > 0 && text[at - 1] != ' ' && text[at - 1] != '\t';
    const auto next = std::find_if(sign + 1, delimited_.end(),
                                   [](Token each) { return each.is(Kind::Delimiter); });
    const auto end = sign + std::min(next - sign, kMostSegmentTokens);
    switch (countSegment({.text = text, .tokens = {sign + 1, end}}, afterCode)) {
      case Segment::Code: code = true; break;
      case Segment::HalfTyped: halfTyped = true; break;
      case Segment::Prose: prose = true; break;
    }
    sign = next;
  }
  // The parameters in a macro's body would pass for prose.
  if (touching && !doubled && line.textOf(line.tokens.front()) == "@define")
    return add(Sign::DelimiterLike);
  if (prose || (halfTyped && !touching)) add(Sign::FaultIfDelimiter);
  if (!afterCode || doubled) return add(Sign::CommentLike);
  if (prose || !touching) return add(Sign::OtherSemicolon);
  if (code) add(Sign::DelimiterLike);
}

}  // namespace polyasm::whitespace
