#include "analysis/dialects/monogram/vocabulary.h"

#include <utility>

#include "lexer/dialects/monogram/lexer.h"

namespace polyasm::monogram {

Standing standingOf(const LexedLine& line, const Token& word) {
  const Token* next = &word + 1;
  if (&word != &line.tokens.back() && next->begin() == word.end() && line.textOf(*next) == "!")
    return Standing::Prefix;
  const ptrdiff_t index = &word - line.tokens.data();
  const std::string_view before = index > 0 ? line.textOf(line.tokens[index - 1]) : "";
  const bool compound = before == "-" && index > 1 && line.tokens[index - 2].is(Kind::Identifier) &&
                        line.tokens[index - 2].end() == line.tokens[index - 1].begin();
  return compound || before == "." ? Standing::Attached : Standing::Free;
}

void Vocabulary::count(const LexedLine& line, int weight) {
  int interpolations = 0;
  for (const Token& token : line.tokens) {
    interpolations +=
        (token.is(Kind::InterpolationStart) ? 1 : 0) - (token.is(Kind::InterpolationEnd) ? 1 : 0);
    if (interpolations <= 0 && token.is(Kind::Identifier))
      count(line.textOf(token), standingOf(line, token), weight);
  }
}

void Vocabulary::count(std::string_view word, Standing standing, int weight) {
  if (word.find('\\') != std::string_view::npos) return;
  Entry& entry = enter(word);
  entry.occurrences += weight;
  entry.prefixes += standing == Standing::Prefix ? weight : 0;
  entry.free += standing == Standing::Free ? weight : 0;
  if (!std::exchange(entry.changed, true)) changed_.push_back(&entry);
}

Vocabulary::Entry& Vocabulary::enter(std::string_view word) {
  Entries& table = tableFor(word);
  if (const auto found = table.find(word); found != table.end()) return *found->second;
  auto entry = std::make_unique<Entry>(Entry{std::string(word)});
  const std::string_view key = entry->word;
  return *table.emplace(key, std::move(entry)).first->second;
}

const Vocabulary::Entry* Vocabulary::find(std::string_view word) const {
  const Entries& table = word.starts_with(kCloserPrefix) ? endEntries_ : entries_;
  const auto found = table.find(word);
  return found == table.end() ? nullptr : found->second.get();
}

int Vocabulary::occurrencesOf(std::string_view word) const {
  const Entry* entry = find(word);
  return entry == nullptr ? 0 : entry->occurrences;
}

Vocabulary::Changes Vocabulary::settle() {
  Changes changes;
  for (auto* entry : changed_) {
    const std::string_view word = entry->word;
    decide(*entry, changes);
    const std::string partner = word.starts_with(kCloserPrefix)
                                    ? std::string(word.substr(kCloserPrefix.size()))
                                    : std::string(kCloserPrefix).append(word);
    if (find(partner) != nullptr) decide(enter(partner), changes);
  }
  for (auto* entry : std::exchange(changed_, {})) {
    entry->changed = false;
    entry->settled = entry->occurrences > 0;
    dropIfIdle(*entry);
  }
  return changes;
}

void Vocabulary::decide(Entry& entry, Changes& changes) {
  const std::string_view word = entry.word;
  WordRole role = WordRole::Plain;
  bool lacksCloser = false;
  if (word.starts_with(kCloserPrefix)) {
    const std::string_view opener = word.substr(kCloserPrefix.size());
    if (!opener.starts_with(kCloserPrefix) && occurrencesOf(opener) > 0) role = WordRole::Closer;
  } else if (const int closers = occurrencesOf(std::string(kCloserPrefix).append(word));
             closers + entry.prefixes > 0) {
    role = WordRole::Opener;
    lacksCloser = entry.free > closers;
  }
  changes.role |= entry.role != role && entry.settled && entry.occurrences > 0;
  setRole(entry, role);
  changes.balance |= std::exchange(entry.lacksCloser, lacksCloser) != lacksCloser;
}

void Vocabulary::dropIfIdle(Entry& entry) {
  if (entry.occurrences + entry.labels + entry.identifiers != 0 || entry.changed) return;
  setRole(entry, WordRole::Plain);
  Entries& table = tableFor(entry.word);
  table.erase(table.find(entry.word));
}

void Vocabulary::setRole(Entry& entry, WordRole role) {
  formWords_[sieveSlotOf(entry.word)] +=
      (role != WordRole::Plain ? 1 : 0) - (entry.role != WordRole::Plain ? 1 : 0);
  entry.role = role;
}

bool Vocabulary::lacksCloser(std::string_view word) const {
  const Entry* entry = find(word);
  return entry != nullptr && entry->lacksCloser;
}

void Vocabulary::countUse(std::string_view word, bool label, int weight) {
  if (word.empty()) return;
  Entry& entry = enter(word);
  (label ? entry.labels : entry.identifiers) += weight;
  if (entry.labels > 0 && entry.identifiers > 0) {
    clashes_.emplace(word);
  } else if (const auto clash = clashes_.find(word); clash != clashes_.end()) {
    clashes_.erase(clash);
  }
  dropIfIdle(entry);
}

}  // namespace polyasm::monogram
