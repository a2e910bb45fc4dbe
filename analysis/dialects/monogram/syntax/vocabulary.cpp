#include "analysis/dialects/monogram/syntax/vocabulary.h"

#include <algorithm>
#include <utility>

#include "lexer/dialects/monogram/lexer.h"
#include "lexer/dialects/monogram/strings.h"

namespace polyasm::monogram {
namespace {

bool endsLikeCompoundLabel(const LexedLine& line) {
  auto code = line.tokens;
  if (!code.empty() && code.back().is(Kind::Comment)) code = code.first(code.size() - 1);
  if (code.size() < 2 || !code.back().is(Kind::Sign) || line.textOf(code.back()) != "-")
    return false;
  const Token word = code[code.size() - 2];
  return word.is(Kind::Identifier) && word.end() == code.back().begin();
}

}  // namespace

Placement placementOf(const LexedLine& line, const Token& word) {
  const Token* next = &word + 1;
  if (&word != &line.tokens.back() && next->begin() == word.end() && line.textOf(*next) == "!")
    return Placement::Prefix;
  const ptrdiff_t index = &word - line.tokens.data();
  const std::string_view before = index > 0 ? line.textOf(line.tokens[index - 1]) : "";
  const bool compound = before == "-" && index > 1 && line.tokens[index - 2].is(Kind::Identifier) &&
                        line.tokens[index - 2].end() == line.tokens[index - 1].begin();
  return compound || before == "." ? Placement::Attached : Placement::Free;
}

void Vocabulary::count(const LexedLine& line, int weight) {
  if (endsLikeCompoundLabel(line)) danglingLines_ += weight;
  int interpolations = 0;
  for (const Token& token : line.tokens) {
    interpolations +=
        (token.is(Kind::InterpolationStart) ? 1 : 0) - (token.is(Kind::InterpolationEnd) ? 1 : 0);
    if (interpolations <= 0 && token.is(Kind::Identifier))
      count(line.textOf(token), placementOf(line, token), weight);
  }
}

void Vocabulary::count(std::string_view word, Placement placement, int weight) {
  if (hasEscape(word)) return;
  Entry& entry = findOrAdd(word);
  entry.occurrences += weight;
  entry.prefixes += placement == Placement::Prefix ? weight : 0;
  entry.free += placement == Placement::Free ? weight : 0;
  if (!std::exchange(entry.changed, true)) changed_.push_back(&entry);
}

Vocabulary::Entry& Vocabulary::findOrAdd(std::string_view word) {
  Entries& table = tableFor(word);
  if (const auto found = table.find(word); found != table.end()) return **found;
  return **table.insert(std::make_unique<Entry>(Entry{std::string(word)})).first;
}

const Vocabulary::Entry* Vocabulary::find(std::string_view word) const {
  const Entries& table = word.starts_with(kCloserPrefix) ? endEntries_ : entries_;
  const auto found = table.find(word);
  return found == table.end() ? nullptr : found->get();
}

int Vocabulary::occurrencesOf(std::string_view word) const {
  const Entry* entry = find(word);
  return entry == nullptr ? 0 : entry->occurrences;
}

Vocabulary::Changes Vocabulary::updateRoles() {
  Changes changes;
  changes.balance = std::exchange(hadDanglingLines_, danglingLines_ > 0) != (danglingLines_ > 0);
  for (auto* entry : changed_) {
    const std::string_view word = entry->word;
    decideRole(*entry, changes);
    const std::string partner = word.starts_with(kCloserPrefix)
                                    ? std::string(word.substr(kCloserPrefix.size()))
                                    : closerFor(word);
    if (find(partner) != nullptr) decideRole(findOrAdd(partner), changes);
  }
  for (auto* entry : std::exchange(changed_, {})) {
    entry->changed = false;
    entry->wasPresent = entry->occurrences > 0;
    dropIfUnused(*entry);
  }
  return changes;
}

void Vocabulary::decideRole(Entry& entry, Changes& changes) {
  const std::string_view word = entry.word;
  WordRole role = WordRole::Plain;
  int8_t surplus = 0;
  if (word.starts_with(kCloserPrefix)) {
    const std::string_view opener = word.substr(kCloserPrefix.size());
    if (!opener.starts_with(kCloserPrefix) && occurrencesOf(opener) > 0) role = WordRole::Closer;
  } else if (const int closers = occurrencesOf(closerFor(word)); closers + entry.prefixes > 0) {
    role = WordRole::Opener;
    surplus = static_cast<int8_t>(std::clamp(entry.free - closers, -1, 1));
  }
  changes.role |= entry.role != role && entry.wasPresent && entry.occurrences > 0;
  setRole(entry, role);
  changes.balance |= std::exchange(entry.surplus, surplus) != surplus;
}

void Vocabulary::dropIfUnused(Entry& entry) {
  if (entry.occurrences + entry.labels + entry.identifiers != 0 || entry.changed) return;
  setRole(entry, WordRole::Plain);
  Entries& table = tableFor(entry.word);
  table.erase(table.find(std::string_view(entry.word)));
}

void Vocabulary::setRole(Entry& entry, WordRole role) {
  formWordsInSlot_[slotOf(entry.word)] +=
      (role != WordRole::Plain ? 1 : 0) - (entry.role != WordRole::Plain ? 1 : 0);
  entry.role = role;
}

bool Vocabulary::lacksCloser(std::string_view word) const {
  const Entry* entry = find(word);
  return entry != nullptr && entry->surplus > 0 && !hadDanglingLines_;
}

bool Vocabulary::lacksOpener(std::string_view word) const {
  const Entry* entry = find(word);
  return entry != nullptr && entry->surplus < 0;
}

void Vocabulary::countUse(std::string_view word, WordUse use, int weight) {
  if (word.empty()) return;
  Entry& entry = findOrAdd(word);
  (use == WordUse::Label ? entry.labels : entry.identifiers) += weight;
  if (entry.labels > 0 && entry.identifiers > 0) {
    clashes_.emplace(word);
  } else if (const auto clash = clashes_.find(word); clash != clashes_.end()) {
    clashes_.erase(clash);
  }
  dropIfUnused(entry);
}

}  // namespace polyasm::monogram
