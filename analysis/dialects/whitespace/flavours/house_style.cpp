#include "analysis/dialects/whitespace/flavours/house_style.h"

#include <algorithm>
#include <cassert>
#include <utility>

#include "lexer/support/ascii.h"

namespace polyasm::whitespace {
namespace {

/// What a mnemonic shares with its counterpart: the `out` of `outnum` and `outchar`.
std::string_view stemOf(const Mnemonic& mnemonic) {
  std::string_view endings = "character char chr ch c";
  if (mnemonic.op == Op::Printi || mnemonic.op == Op::Readi) endings = "number num int n i";
  if (mnemonic.op == Op::Jz) endings = "zero ez z";
  if (mnemonic.op == Op::Jn) endings = "negative neg ltz lz n";
  std::string_view stem;
  forEachWord(endings, [&](std::string_view ending) {
    const std::string_view word = mnemonic.spelling;
    if (stem.empty() && word.ends_with(ending)) stem = word.substr(0, word.size() - ending.size());
  });
  return stem;
}

}  // namespace

std::optional<LetterCase> caseOf(std::string_view mnemonic) {
  static constexpr ByteSet kNotLowerCase = ~kLowerCase;
  if (!kLetters.contains(mnemonic[0])) return std::nullopt;
  if (kLowerCase.contains(mnemonic[0])) return LetterCase::Lower;
  return kNotLowerCase.spans(mnemonic) ? LetterCase::Upper : LetterCase::Capitalised;
}

std::string inCase(std::string_view mnemonic, LetterCase letterCase) {
  std::string written = letterCase == LetterCase::Upper ? toUpper(mnemonic) : toLower(mnemonic);
  if (letterCase == LetterCase::Capitalised) written[0] = toUpper(written[0]);
  return written;
}

bool showsStyle(const LineStatement& statement) {
  return statement.shape == LineStatement::Shape::Instruction &&
         !isDirective(statement.mnemonic->op) &&
         equalsIgnoringCase(statement.text, statement.mnemonic->spelling);
}

bool hasSynonyms(const LineStatement& statement) {
  constexpr auto kAmbiguous =
      std::to_array<std::string_view>({"read", "in", "input", "out", "output", "print", "^"});
  const Mnemonic& mnemonic = *statement.mnemonic;
  // A bare `copy` is a dup, `dup 2` is a copy, and a bare `zero` is likely a macro.
  const bool otherMeaning = statement.operands.empty()
                                ? mnemonic.takes == Takes::Number || mnemonic.takes == Takes::Label
                                : mnemonic.withNumber != mnemonic.op;
  return operationOf(mnemonic.op).spellingsAre == Spellings::Synonyms && !otherMeaning &&
         std::ranges::count(kAmbiguous, mnemonic.spelling) == 0;
}

bool showsCommentStyle(const TokenView& token) {
  return token.is(Kind::LineComment, Kind::BlockComment) && !token.continued &&
         !token.text.starts_with("#!");
}

void HouseStyle::count(const LexedLine& line, std::span<const LineStatement> statements,
                       int weight) {
  for (const LineStatement& statement : statements) {
    if (!showsStyle(statement)) continue;
    if (hasSynonyms(statement)) spellings_[statement.mnemonic->index] += weight;
    if (const auto written = caseOf(statement.text))
      casings_[static_cast<size_t>(*written)] += weight;
  }
  for (const Token token : line.tokens) {
    if (showsCommentStyle(TokenView::of(line, token)))
      comments_[commentStyleIndex(line.textOf(token))] += weight;
  }
}

void HouseStyle::Contest::enter(std::span<const int> counts, size_t form) {
  if (counts[form] == 0) return;
  contested = winner.has_value();
  if (!contested || counts[form] > counts[*winner]) winner = form;
}

/// If all the forms that there were have gone, or all are new, then all their lines have changed.
bool HouseStyle::Contest::changesHintsSince(const Contest& before) const {
  const bool same = winner == before.winner && model == before.model;
  return !same && winner && before.winner && (contested || before.contested);
}

HouseStyle::Contests HouseStyle::decide() const {
  Contests contests;
  for (const Mnemonic& each : mnemonics())
    contests.spellings[static_cast<size_t>(each.op)].enter(spellings_, each.index);
  for (size_t form = 0; form < casings_.size(); ++form) contests.letterCase.enter(casings_, form);
  for (size_t form = 0; form < comments_.size(); ++form) {
    (kCommentStyles[form].isBlock() ? contests.blockComments : contests.lineComments)
        .enter(comments_, form);
  }
  matchCounterparts(contests, Op::Printc, Op::Printi);
  matchCounterparts(contests, Op::Readc, Op::Readi);
  matchCounterparts(contests, Op::Jz, Op::Jn);
  return contests;
}

/// The rarer of two counterparts should be named like the other: with `printc`, write `printi` and
/// not `outnum`. A pair that some flavour itself uses is left alone.
void HouseStyle::matchCounterparts(Contests& contests, Op first, Op second) const {
  Contest* leader = &contests.spellings[static_cast<size_t>(first)];
  Contest* follower = &contests.spellings[static_cast<size_t>(second)];
  if (!leader->winner || !follower->winner) return;
  if (spellings_[*follower->winner] > spellings_[*leader->winner]) std::swap(leader, follower);
  const Mnemonic& model = mnemonics()[*leader->winner];
  const Mnemonic& odd = mnemonics()[*follower->winner];
  const std::string_view stem = stemOf(model);
  const auto pairsThem = [&](const Flavour& flavour) {
    return model.isIn(flavour) && odd.isIn(flavour) &&
           usualSpelling(flavour, model.op) == spellingIn(flavour, model) &&
           usualSpelling(flavour, odd.op) == spellingIn(flavour, odd);
  };
  if (stem.empty() || stemOf(odd).empty() || stemOf(odd) == stem ||
      std::ranges::any_of(flavours(), pairsThem))
    return;
  const auto match = std::ranges::find_if(
      mnemonics(), [&](const Mnemonic& each) { return each.op == odd.op && stemOf(each) == stem; });
  if (match != mnemonics().end()) *follower = {match->index, true, &model};
}

bool HouseStyle::update() {
  const Contests before = std::exchange(contests_, decide());
  bool changed = false;
  mixed_ = false;
  const auto compare = [&](const Contest& now, const Contest& old) {
    changed = changed || now.changesHintsSince(old);
    mixed_ = mixed_ || now.contested;
  };
  for (size_t op = 0; op < kOps; ++op) compare(contests_.spellings[op], before.spellings[op]);
  compare(contests_.letterCase, before.letterCase);
  compare(contests_.lineComments, before.lineComments);
  compare(contests_.blockComments, before.blockComments);
  return changed;
}

const Mnemonic* HouseStyle::spellingFor(Op op) const {
  const std::optional<size_t> winner = contestFor(op).winner;
  return winner ? &mnemonics()[*winner] : nullptr;
}

LetterCase HouseStyle::letterCase() const {
  const std::optional<size_t> winner = contests_.letterCase.winner;
  return winner ? static_cast<LetterCase>(*winner) : LetterCase::Lower;
}

const CommentStyle* HouseStyle::usualLineComment() const {
  const auto winner = contests_.lineComments.winner;
  return winner ? &kCommentStyles[*winner] : nullptr;
}

const CommentStyle& HouseStyle::usualInPlaceOf(const CommentStyle& style) const {
  const Contest& contest = style.isBlock() ? contests_.blockComments : contests_.lineComments;
  assert(contest.winner);
  return kCommentStyles[*contest.winner];
}

std::string HouseStyle::spell(Op op, const Flavour& flavour) const {
  const Mnemonic* usual = spellingFor(op);
  const std::string_view spelling = usual != nullptr && usual->isIn(flavour)
                                        ? spellingIn(flavour, *usual)
                                        : usualSpelling(flavour, op);
  if (spelling.empty() || flavour.casing == Casing::Exact || isDirective(op))
    return std::string(spelling);
  return inCase(spelling, letterCase());
}

}  // namespace polyasm::whitespace
