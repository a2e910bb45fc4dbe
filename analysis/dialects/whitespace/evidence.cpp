#include "analysis/dialects/whitespace/evidence.h"

#include <algorithm>

#include "analysis/diagnostics/wording.h"
#include "lexer/support/ascii.h"
#include "lexer/support/hash.h"

namespace polyasm::whitespace {

namespace {

using Shape = ScannedStatement::Shape;

/// Whether the instruction's operand is not on its line.
bool dangles(const ScannedStatement& instruction) {
  const Takes takes = instruction.mnemonic->takes;
  return instruction.rest.empty() && (takes == Takes::Label || takes == Takes::Number) &&
         instruction.mnemonic->op != Op::Copy;
}

/// Whether the word is the start of a named flavour's mnemonic, or a slip for one.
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

Trait commentForm(std::string_view text) {
  switch (text[0]) {
    case ';': return kSemicolonComments;
    case '#': return kHashComments;
    case '-': return kDashComments;
    case '{': return kNestedComments;
    default: return text[1] == '*' ? kStarComments : kSlashComments;
  }
}

void Evidence::count(const LexedLine& line, int weight) {
  weight_ = weight;
  const auto tokens = neutralTokens(line, spare_);
  if (tokens.empty()) return;
  countStatements(line.text, tokens);
  for (const Token token : tokens) countToken(line.textOf(token), token);
  if (tokens.back().is(Kind::LineComment) && line.text[tokens.back().begin()] == ';') {
    countSemicolon(line.text, tokens);
  }
}

void Evidence::add(const Mnemonic& mnemonic) {
  mnemonics_[mnemonic.index] += weight_;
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

void Evidence::countInstruction(const ScannedStatement& statement, const Skimmer& skimmer) {
  const Mnemonic& mnemonic = *statement.mnemonic;
  add(mnemonic);
  if (statement.text != mnemonic.spelling) add(Sign::NotLowerCase);
  if (statement.text == "^") add(Sign::Postfix);
  if (mnemonic.op == Op::Macro && !statement.rest.empty()) {
    add(statement.rest.back().is(Kind::Colon) ? kDollarMacros : kBracketMacros);
  }
  if (dangles(statement)) add(Sign::Dangling);
  if (statement.rest.empty()) return;
  const std::string_view operand = skimmer.textOf(statement.rest[0]);
  if (mnemonic.op == Op::Label) {
    countDefinition(operand);
  } else if (mnemonic.takes == Takes::Label) {
    add(operand[0] == '%' ? Sign::PercentTarget : Sign::OtherTarget);
    addLabel(operand, &LabelCounts::uses);
  } else if (mnemonic.spelling == "include" && operand[0] == '"') {
    add(Sign::QuotedInclude);
  } else if (mnemonic.takes < Takes::Nothing && mnemonic.spelling != "/") {
    add(Sign::SpacedOperand);
  }
}

void Evidence::countStatements(std::string_view text, std::span<const Token> tokens) {
  Skimmer skimmer(text, tokens);
  int instructions = 0;
  for (ScannedStatement statement; skimmer.next(statement);) {
    add(Sign::Statement);
    if (statement.shape == Shape::Instruction) {
      countInstruction(statement, skimmer);
      if (statement.mnemonic->op != Op::Label && !isDirective(statement.mnemonic->op))
        ++instructions;
    } else if (statement.shape == Shape::Literal) {
      add(kBareLiterals);
      if (statement.mnemonic != nullptr) add(Sign::Postfix);
    } else if (statement.shape == Shape::Label && !statement.rest.empty()) {
      add(kColonLabels);
      countDefinition(statement.text);
    } else if (statement.shape == Shape::Label) {
      add(statement.text[0] == '@' ? Sign::AtLabel : Sign::OtherSigilLabel);
    } else if (statement.text == "$$") {
      add(kDollarMacros);
    } else if (statement.shape == Shape::Unknown && statement.rest.size() == 1) {
      const Mnemonic* after = findMnemonic(skimmer.textOf(statement.rest[0]));
      if (after != nullptr && after->takes == Takes::Label) add(Sign::PrefixTarget);
    }
  }
  if (instructions > 1) add(kManyPerLine);
}

void Evidence::countToken(std::string_view text, Token token) {
  switch (static_cast<Kind>(token.kind())) {
    case Kind::Character: return add(kCharacters);
    case Kind::String: return add(kStrings);
    case Kind::Comma: return add(kCommas);
    case Kind::LineComment:
    case Kind::BlockComment:
      if (text.starts_with("#define ") || text.starts_with("#if ")) add(Sign::HashDirective);
      if (text[0] == '#' && text.size() > 1 && text[1] != ' ') add(Sign::GluedHash);
      return add(commentForm(text));
    default: break;
  }
}

Evidence::Segment Evidence::countSegment(std::string_view text, std::span<const Token> tokens,
                                         bool afterCode) {
  Skimmer skimmer(text, tokens);
  Segment segment = Segment::Code;
  for (ScannedStatement statement; skimmer.next(statement);) {
    if (statement.shape == Shape::MacroEnd) {
      if (afterCode) add(Sign::FaultIfComment);
    } else if (statement.shape == Shape::Label) {
      addLabel(statement.text, &LabelCounts::afterSemicolon);
    } else if (statement.shape == Shape::Instruction && !dangles(statement)) {
      if (statement.mnemonic->op == Op::Label)
        addLabel(skimmer.textOf(statement.rest[0]), &LabelCounts::afterSemicolon);
    } else if (statement.shape != Shape::MacroCall) {
      const bool slip = statement.index == 0 && tokens.size() <= 2 &&
                        (statement.mnemonic != nullptr || resemblesMnemonic(statement.text));
      segment = slip ? Segment::HalfTyped : Segment::Prose;
    }
  }
  return segment;
}

void Evidence::countSemicolon(std::string_view text, std::span<const Token> tokens) {
  delimited_.clear();
  lexDelimited(text, tokens.back().begin(), delimited_);
  bool doubled = false;
  bool touching = true;
  std::array<int, 3> segments{};
  for (auto sign = delimited_.begin(); sign != delimited_.end();) {
    const size_t at = sign->begin();
    doubled = doubled || text.substr(at).starts_with(";;");
    touching = touching && at > 0 && text[at - 1] != ' ' && text[at - 1] != '\t';
    const auto next = std::find_if(sign + 1, delimited_.end(),
                                   [](Token each) { return each.is(Kind::Delimiter); });
    ++segments[static_cast<size_t>(countSegment(text, {sign + 1, next}, tokens.size() > 1))];
    sign = next;
  }
  const auto [code, halfTyped, prose] = segments;
  if (prose > 0 || (halfTyped > 0 && !touching)) add(Sign::FaultIfDelimiter);
  if (tokens.size() == 1 || doubled) return add(Sign::CommentLike);
  if (prose > 0 || !touching) return add(Sign::OtherSemicolon);
  if (code > 0) add(Sign::DelimiterLike);
}

}  // namespace polyasm::whitespace
