#include "analysis/dialects/sexp/recovery/bracket_repair.h"

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

#include "analysis/dialects/common/syntax/nesting.h"
#include "analysis/dialects/sexp/recovery/layout_reading.h"
#include "lexer/dialects/sexp/lexer.h"

namespace polyasm::sexp {
namespace {

using Change = BracketRepair::Change;

/// A trial is given up once it disagrees by this much more than the best did at the same token.
constexpr int kHopelessLead = 12;
/// Counts the tokens read and the levels copied.
constexpr size_t kMostSteps = 1'000'000;

/// Decides between repairs that the indentation cannot tell apart.
int unlikelihoodOf(const BracketRepair& repair) {
  // Valid code seldom has two openers together with the layout of one.
  if (repair.change == Change::DropOpener) return -1;
  // Most forms start with a name.
  return repair.change == Change::AddOpener && !repair.token.is(Kind::Symbol) ? 1 : 0;
}

class RepairSearch {
 public:
  explicit RepairSearch(std::span<const TokenView> code) : code_(code) {
    for (const TokenView& token : code) {
      if (!token.is(Kind::Open, Kind::Close)) continue;
      surplus_[bracketKind(token.text[0])] += token.is(Kind::Open) ? 1 : -1;
    }
  }

  std::optional<BracketRepair> run() {
    const int total = surplus_[0] + surplus_[1] + surplus_[2];
    const bool lacksClosers = total > 0 && std::ranges::min(surplus_) >= 0;
    const bool lacksOpener = total == -1 && std::ranges::max(surplus_) == 0;
    if (!lacksClosers && !lacksOpener) return std::nullopt;
    for (LayoutReading unchanged(code_); unchanged.next() < code_.size();) {
      unchanged.read();
      toBeat_.push_back(unchanged.disagreement());
    }
    for (LayoutReading before(code_); before.next() < code_.size() && before.closersMatch();) {
      if (lacksOpener) tryWithoutSurplus(before);
      if (lacksClosers && total == 1) tryWithoutDoubledOpener(before);
      before.read();
      if (isHopeless(before)) break;
      if (lacksClosers) tryClosers(before, static_cast<size_t>(total));
      if (steps_ > kMostSteps) return std::nullopt;
    }
    return best_;
  }

 private:
  bool isHopeless(const LayoutReading& reading) const {
    return reading.disagreement() > toBeat_[reading.next() - 1] + kHopelessLead;
  }

  /// Closers are tried at the end of a line, and before a bracket.
  void tryClosers(const LayoutReading& before, size_t count) {
    const TokenView& last = code_[before.next() - 1];
    if (before.depth() < count || last.is(Kind::Prefix)) return;
    if (before.next() < code_.size()) {
      const TokenView& next = code_[before.next()];
      const bool endsLine = next.start.line != last.start.line;
      if (endsLine ? next.continued : !next.is(Kind::Open, Kind::Close, Kind::Prefix)) return;
    }
    LayoutReading trial = before;
    BracketRepair repair{Change::AddClosers, {}, last, before.opener(count - 1)};
    for (; count > 0; --count, trial.addCloser())
      repair.brackets += kClosingBrackets[bracketKind(trial.opener(0).text[0])];
    finish(std::move(trial), std::move(repair));
  }

  void tryWithoutDoubledOpener(const LayoutReading& before) {
    if (before.next() == 0) return;
    const TokenView& last = code_[before.next() - 1];
    const TokenView& next = code_[before.next()];
    if (!next.is(Kind::Open) || surplus_[bracketKind(next.text[0])] != 1 ||
        last.text != next.text || last.end() != next.start)
      return;
    LayoutReading trial = before;
    trial.dropNext();
    finish(std::move(trial), {Change::DropOpener, {}, next});
  }

  void tryWithoutSurplus(const LayoutReading& before) {
    const TokenView& next = code_[before.next()];
    const auto kind = static_cast<size_t>(std::ranges::min_element(surplus_) - surplus_.begin());
    if (next.continued || (next.is(Kind::Close) && bracketKind(next.text[0]) != kind)) return;
    LayoutReading trial = before;
    if (next.is(Kind::Close)) {
      trial.dropNext();
      finish(std::move(trial), {Change::DropCloser, {}, next});
    } else {
      trial.addOpener(kOpeningBrackets[kind]);
      finish(std::move(trial), {Change::AddOpener, {kOpeningBrackets[kind]}, next});
    }
  }

  /// Reads the rest. Of two repairs that do equally well, the later changes less and so wins.
  void finish(LayoutReading trial, BracketRepair repair) {
    const size_t first = trial.next();
    steps_ += trial.depth();
    course_.clear();
    while (trial.next() < code_.size()) {
      trial.read();
      ++steps_;
      if (!trial.closersMatch() || isHopeless(trial)) return;
      course_.push_back(trial.disagreement());
    }
    const int score = trial.disagreement() + unlikelihoodOf(repair);
    if (!trial.closersMatch() || (best_ && score > least_)) return;
    std::ranges::copy(course_, toBeat_.begin() + static_cast<ptrdiff_t>(first));
    least_ = score;
    best_ = std::move(repair);
  }

  std::span<const TokenView> code_;
  /// For each `bracketKind`, the number of openers minus the number of closers.
  std::array<int, 3> surplus_{};
  /// The disagreement after each token, with the best repair so far and in the present trial.
  std::vector<int> toBeat_;
  std::vector<int> course_;
  std::optional<BracketRepair> best_;
  int least_ = 0;
  size_t steps_ = 0;
};

}  // namespace

std::optional<BracketRepair> findBracketRepair(std::span<const TokenView> code) {
  return RepairSearch(code).run();
}

}  // namespace polyasm::sexp
