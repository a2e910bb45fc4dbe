#include "analysis/dialects/whitespace/house_style.h"

#include <fmt/core.h>

#include <algorithm>
#include <optional>
#include <utility>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/whitespace/evidence.h"
#include "analysis/dialects/whitespace/skim.h"
#include "lexer/support/ascii.h"

namespace polyasm::whitespace {
namespace {

constexpr size_t kCasing = kOps;
constexpr size_t kLineComments = kOps + 1;
constexpr size_t kBlockComments = kOps + 2;

enum LetterCase : size_t { kLower, kUpper, kCapitalised };
constexpr auto kCaseNames =
    std::to_array<std::string_view>({"in lower case", "in upper case", "capitalised"});

/// In the order of their traits.
constexpr auto kOpeners = std::to_array<std::string_view>({";", "#", "//", "--", "/*", "{-"});
constexpr size_t kLineOpeners = 4;

size_t openerOf(std::string_view comment) { return std::countr_zero(Traits{commentForm(comment)}); }

bool isComment(const LexedLine& line, Token token) {
  const bool shebang = line.textOf(token).starts_with("#!");
  return (token.is(Kind::LineComment) || token.is(Kind::BlockComment)) && !token.continued() &&
         !shebang;
}

std::optional<LetterCase> caseOf(std::string_view word) {
  if (!kLetters.contains(word[0])) return std::nullopt;
  if (kLowerCase.contains(word[0])) return kLower;
  return (~kLowerCase).spans(word) ? kUpper : kCapitalised;
}

std::string inCase(std::string_view word, size_t letterCase) {
  std::string written = letterCase == kUpper ? toUpper(word) : toLower(word);
  if (letterCase == kCapitalised) written[0] = toUpper(written[0]);
  return written;
}

/// Visits the mnemonics that are a matter of style, each with the index of its token.
template <class Visit>
void forEachMnemonic(const LexedLine& line, Visit visit) {
  Skimmer skimmer(line.text, line.tokens);
  for (ScannedStatement statement; skimmer.next(statement);) {
    if (statement.shape != ScannedStatement::Shape::Instruction ||
        isDirective(statement.mnemonic->op))
      continue;
    visit(statement);
  }
}

/// Whether the spelling competes with the others of its operation, and may be swapped for them.
bool competes(const ScannedStatement& statement) {
  const Mnemonic& mnemonic = *statement.mnemonic;
  const bool otherMeaning =
      statement.rest.empty() ? mnemonic.takes == Takes::Number : mnemonic.withNumber != mnemonic.op;
  constexpr auto kAmbiguous =
      std::to_array<std::string_view>({"read", "in", "input", "out", "output", "print", "^"});
  return mnemonic.op < Op::Jcompare && !otherMeaning &&
         std::ranges::count(kAmbiguous, mnemonic.spelling) == 0;
}

/// What is left of a name such as `outnum` without the part that tells it from its counterpart.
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

void HouseStyle::count(const LexedLine& line, int weight) {
  forEachMnemonic(line, [&](const ScannedStatement& statement) {
    if (competes(statement)) spellings_[statement.mnemonic->index] += weight;
    if (const auto letterCase = caseOf(statement.text)) casings_[*letterCase] += weight;
  });
  for (const Token token : line.tokens) {
    if (isComment(line, token)) comments_[openerOf(line.textOf(token))] += weight;
  }
}

HouseStyle::Contests HouseStyle::decide() const {
  Contests contests{};
  const auto enter = [&](size_t which, std::span<const int> counts, size_t form) {
    Contest& contest = contests[which];
    if (counts[form] == 0) return;
    contest.contested = contest.winner != kNone;
    if (!contest.contested || counts[form] > counts[contest.winner]) contest.winner = form;
  };
  for (const Mnemonic& each : mnemonics())
    enter(static_cast<size_t>(each.op), spellings_, each.index);
  for (size_t form = 0; form < casings_.size(); ++form) enter(kCasing, casings_, form);
  for (size_t form = 0; form < comments_.size(); ++form)
    enter(form < kLineOpeners ? kLineComments : kBlockComments, comments_, form);
  followAnalogy(contests, Op::Printc, Op::Printi);
  followAnalogy(contests, Op::Readc, Op::Readi);
  followAnalogy(contests, Op::Jz, Op::Jn);
  return contests;
}

/// The rarer of two counterparts should be named like the other, if there is such a name.
void HouseStyle::followAnalogy(Contests& contests, Op first, Op second) const {
  Contest* leader = &contests[static_cast<size_t>(first)];
  Contest* follower = &contests[static_cast<size_t>(second)];
  if (leader->winner == kNone || follower->winner == kNone) return;
  if (spellings_[follower->winner] > spellings_[leader->winner]) std::swap(leader, follower);
  const Mnemonic& model = mnemonics()[leader->winner];
  const Mnemonic& odd = mnemonics()[follower->winner];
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

bool HouseStyle::settle() {
  const Contests before = std::exchange(contests_, decide());
  anyContested_ = std::ranges::any_of(contests_, &Contest::contested);
  return !std::ranges::equal(before, contests_, [](const Contest& old, const Contest& now) {
    const bool same = old.winner == now.winner && old.analogy == now.analogy;
    return same || old.winner == kNone || now.winner == kNone || (!old.contested && !now.contested);
  });
}

void HouseStyle::hint(Unit& unit, const Flavour& flavour) const {
  if (!anyContested_) return;
  size_t first = 0;
  for (const LexedLine& line : unit.lines()) {
    const auto tokens = unit.tokens().subspan(first, line.tokens.size());
    first += line.tokens.size();
    forEachMnemonic(line, [&](const ScannedStatement& statement) {
      const TokenView& word = tokens[statement.index];
      if (unit.styleOf(word) != Style::Instruction || !statement.mnemonic->isIn(flavour)) return;
      const Contest& spelling = contests_[static_cast<size_t>(statement.mnemonic->op)];
      if (competes(statement) && spelling.winner != statement.mnemonic->index &&
          mnemonics()[spelling.winner].isIn(flavour)) {
        return hintMnemonic(unit, word, *statement.mnemonic);
      }
      const size_t prevailing = contests_[kCasing].winner;
      if (flavour.casing == Casing::LowerOrUpper &&
          (caseOf(word.text) == kCapitalised || prevailing == kCapitalised))
        return;
      if (flavour.casing == Casing::Exact ||
          caseOf(word.text).value_or(static_cast<LetterCase>(prevailing)) == prevailing)
        return;
      unit.report(word.range(), Severity::Hint, Code::InconsistentCase,
                  fmt::format("this file mostly writes mnemonics {}", kCaseNames[prevailing]))
          .suggest(inCase(word.text, prevailing));
    });
    for (size_t i = 0; i < tokens.size(); ++i) {
      if (isComment(line, line.tokens[i]) && flavour.has(commentForm(tokens[i].text)))
        hintComment(unit, tokens[i]);
    }
  }
}

void HouseStyle::hintMnemonic(Unit& unit, const TokenView& word, const Mnemonic& mnemonic) const {
  const Contest& contest = contests_[static_cast<size_t>(mnemonic.op)];
  const std::string better =
      inCase(mnemonics()[contest.winner].spelling, caseOf(word.text).value_or(kLower));
  const bool analogous = contest.analogy != nullptr;
  unit.report(word.range(), Severity::Hint,
              analogous ? Code::InconsistentNaming : Code::InconsistentMnemonic,
              analogous
                  ? fmt::format("this file writes {}, whose counterpart is {}",
                                quote(contest.analogy->spelling), quote(better))
                  : fmt::format("this file mostly writes {} for this instruction", quote(better)))
      .suggest(better);
}

void HouseStyle::hintComment(Unit& unit, const TokenView& comment) const {
  const size_t opener = openerOf(comment.text);
  const size_t prevailing =
      contests_[opener < kLineOpeners ? kLineComments : kBlockComments].winner;
  if (opener == prevailing) return;
  Diagnostic& hint = unit.report(
      comment.part(0, kOpeners[opener].size()), Severity::Hint, Code::InconsistentComment,
      fmt::format("this file mostly opens such comments with {}", quote(kOpeners[prevailing])));
  if (opener < kLineOpeners) hint.suggest(kOpeners[prevailing]);
}

std::string HouseStyle::spellingOf(Op op, const Flavour& flavour) const {
  const size_t winner = contests_[static_cast<size_t>(op)].winner;
  const bool own = winner != kNone && mnemonics()[winner].isIn(flavour);
  const std::string_view spelling =
      own ? spellingIn(flavour, mnemonics()[winner]) : usualSpelling(flavour, op);
  if (spelling.empty() || flavour.casing == Casing::Exact || isDirective(op))
    return std::string(spelling);
  return inCase(spelling, contests_[kCasing].winner);
}

}  // namespace polyasm::whitespace
