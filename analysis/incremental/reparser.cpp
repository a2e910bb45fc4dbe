#include "analysis/incremental/reparser.h"

#include <algorithm>
#include <utility>

#include "analysis/incremental/directive_check.h"

namespace polyasm {
namespace {

/// Nearly always the items are in order already, and sorting them would allocate.
template <class Item, class Key>
void sortStably(std::vector<Item>& items, Key key) {
  if (!std::ranges::is_sorted(items, {}, key)) std::ranges::stable_sort(items, {}, key);
}

}  // namespace

void replaceParsedLines(LineChange change, ParsedLines& lines, NameIndex& names) {
  ParsedLine first;
  OccurrenceId* tail = &first.firstOccurrence;
  for (uint32_t i = 0; i < change.removed; ++i) {
    const ParsedLine& removed = lines.at(change.first + i);
    first.sentTokens += removed.sentTokens;
    *tail = removed.firstOccurrence;
    while (*tail != OccurrenceId::None) tail = &names[*tail].nextInLine;
  }

  const ParsedLine last = lines.at(change.first + change.removed - 1);
  const auto rebuilt = lines.replace(change, [&](ParsedPage& page, uint32_t i) {
    ParsedLine& line = page.appendBlank();
    if (i == 0) line = first;
    line.endState = last.endState;
    line.set(kEndsUnit, last.endsUnit());
    line.endsAtCheckpoint = last.endsAtCheckpoint;
  });

  if (names.entryCount() == 0) return;
  for (const PageId page : rebuilt) {
    for (LinePlace place{page, 0}; place.row < lines.page(page).size(); ++place.row) {
      names.forEachInLine(lines.at(place).firstOccurrence,
                          [&](OccurrenceId id) { names[id].setPlace(place); });
    }
  }
}

Reparser::Reparser(const SourceText& text, const Frontend& frontend, ParsedLines& lines,
                   NameIndex& names, uint32_t& scopesOpened, WorkCounts& work)
    : frontend_(frontend),
      lines_(lines),
      names_(names),
      scopesOpened_(scopesOpened),
      work_(work),
      pipeline_(text, frontend, lines, names, *this, Skipping::Unchanged) {}

std::vector<OccurrenceId> Reparser::run() {
  uint32_t done = 0;
  while (const auto changed = lines_.nextTallied(kUnparsed, done)) {
    done = parseRun(firstConcerned(*changed, done));
    finishRun();
  }
  return std::move(added_);
}

/// The first line of the first unit that depends on a changed line. The lines above `done` are up
/// to date.
uint32_t Reparser::firstConcerned(uint32_t changed, uint32_t done) const {
  const auto looking =
      lines_.nextTallied(kLooksAhead, std::max(done, changed - std::min(changed, kMaxLookAhead)));
  if (looking && *looking < changed) return lines_.unitStart(*looking);
  const bool concernsUnitAbove = changed > 0 && lines_.at(changed - 1).dependsOnNext;
  return concernsUnitAbove ? lines_.unitStart(changed - 1) : changed;
}

/// Returns the line after the run.
uint32_t Reparser::parseRun(uint32_t line) {
  assert(line == 0 || lines_.at(line - 1).endsUnit());
  Payload state = lines_.stateBefore(line);
  for (;;) {
    releasedLines_ = 0;
    pipeline_.parse(line);
    releaseTakenLines();
    state = pipeline_.bind(state);
    checkIgnoreDirectives(pipeline_.unit.tokens(), pipeline_.classifier.found(),
                          pipeline_.diagnostics);
    line = pipeline_.unit.nextLine();
    const ParsedLine& last = lines_.at(line - 1);
    const bool converged = last.endsUnit() && last.endState == state;
    storeUnit(state);
    ++work_.unitsParsed;
    if (line == lines_.lineCount() || (converged && !lines_.at(line).has(kUnparsed))) return line;
  }
}

/// Removes the old occurrences of the lines that the parser has taken, and notes the gaps so far.
void Reparser::releaseTakenLines() {
  const std::span<const Gap> gaps = pipeline_.checkpoints.gaps();
  const auto unnoted = gaps_.empty()
                           ? gaps.begin()
                           : std::ranges::upper_bound(gaps, gaps_.back().first, {}, &Gap::first);
  gaps_.insert(gaps_.end(), unnoted, gaps.end());
  const std::span<const LexedLine> taken = pipeline_.unit.lines();
  for (; releasedLines_ < taken.size(); ++releasedLines_) release(taken[releasedLines_].number);
}

void Reparser::release(uint32_t line) {
  ++work_.linesParsed;
  OccurrenceId id = std::exchange(lines_.edit(line).firstOccurrence, OccurrenceId::None);
  while (id != OccurrenceId::None) {
    const Occurrence old = names_[id];
    if (isDeclaration(old.role))
      oldDeclarations_.push_back({old.name, gapsAbove(line), old.payload, old.role});
    if (const NameEntry& entry = names_[old.name]; old.opensScope && entry.isIn(kScopeSpace)) {
      vacantScopes_.push_front(entry.scope);
    } else if (old.opensScope) {
      vacantLocalScopes_.push_back(entry.scope);
    }
    names_.removeOccurrence(id);
    id = old.nextInLine;
  }
}

ScopeId Reparser::newScope(NameSpace space) {
  // A long form asks while it is still being parsed, and must get its old id back.
  releaseTakenLines();
  std::deque<ScopeId>& vacant = space == kScopeSpace ? vacantScopes_ : vacantLocalScopes_;
  if (vacant.empty()) return ScopeId::opened(++scopesOpened_);
  const ScopeId scope = vacant.front();
  vacant.pop_front();
  return scope;
}

uint32_t Reparser::gapsAbove(uint32_t line) const {
  return static_cast<uint32_t>(std::ranges::upper_bound(gaps_, line, {}, &Gap::first) -
                               gaps_.begin());
}

void Reparser::storeUnit(Payload endState) {
  const Unit& unit = pipeline_.unit;
  auto& occurrences = pipeline_.occurrences.found();
  auto& diagnostics = pipeline_.diagnostics.found();
  sortStably(occurrences, &OccurrenceCollector::Found::token);
  sortStably(diagnostics, [](const Diagnostic& found) { return found.range.start.line; });

  std::span<const PlacedCheckpoint> checkpoints = pipeline_.checkpoints.offered();
  if (pipeline_.checkpoints.forbidden()) {
    checkpoints = {};
    for (const Gap& gap : pipeline_.checkpoints.gaps()) {
      for (uint32_t line = gap.first; line <= gap.last; ++line) lines_.edit(line).set(kUnparsed);
    }
  }

  auto occurrence = occurrences.begin();
  auto diagnostic = diagnostics.begin();
  auto checkpoint = checkpoints.begin();
  bool resumable = true;
  TokenIndex firstToken = 0;
  for (const LexedLine& source : unit.lines()) {
    const LinePlace place = lines_.find(source.number);
    ParsedPage& page = lines_.editPage(place.page);
    ParsedLine& line = page.lines[place.row];
    const bool isLast = &source == &unit.lines().back();
    line.set(kEndsUnit, isLast);
    line.dependsOnNext = !isLast || unit.dependencies().nextLine;
    line.endsAtCheckpoint = checkpoint != checkpoints.end() && checkpoint->line == source.number;
    line.endState = line.endsAtCheckpoint ? Payload((checkpoint++)->checkpoint) : endState;
    line.clear(kUnparsed);
    line.set(kStaleStructure);
    line.set(kLooksAhead, isLast && unit.dependencies().linesAhead);
    line.set(kDependsOnModes, resumable && unit.dependencies().fileModes);
    resumable = line.endsAtCheckpoint;

    const auto classified = pipeline_.classifier.found().subspan(firstToken, source.tokens.size());
    if (!std::ranges::equal(classified, page.classifications[place.row])) {
      page.classifications.replace(place.row, classified);
      line.set(kReclassified);
    }
    if (place.row + 1 == page.size()) page.compact();

    line.clearSeverities();
    const auto firstDiagnostic = diagnostic;
    for (; diagnostic != diagnostics.end() && diagnostic->range.start.line == source.number;
         ++diagnostic) {
      shiftLines(*diagnostic, 0 - source.number);
      line.set(counterOf(diagnostic->severity));
    }
    page.diagnostics.replace(place.row, {firstDiagnostic, diagnostic});

    const auto endToken = firstToken + static_cast<TokenIndex>(source.tokens.size());
    OccurrenceId* tail = &line.firstOccurrence;
    for (; occurrence != occurrences.end() && occurrence->token < endToken; ++occurrence) {
      *tail = storeOccurrence(*occurrence, source.number, place, firstToken);
      tail = &names_[*tail].nextInLine;
    }
    firstToken = endToken;
  }
  // All that a parser or binder reports must lie on the lines that were taken.
  assert(occurrence == occurrences.end() && diagnostic == diagnostics.end());
  assert(checkpoint == checkpoints.end());
}

OccurrenceId Reparser::storeOccurrence(const OccurrenceCollector::Found& found, uint32_t line,
                                       LinePlace place, TokenIndex firstOfLine) {
  const OccurrenceId id = names_.addOccurrence(found.name, found.role);
  Occurrence& occurrence = names_[id];
  occurrence.payload = found.payload;
  occurrence.hidden = found.hidden;
  occurrence.call = found.call;
  occurrence.opensScope = found.opensScope;
  occurrence.setPlace(place);
  occurrence.token = (found.token - firstOfLine) & 0xFFFFFFU;
  added_.push_back(id);
  if (isDeclaration(found.role))
    newDeclarations_.push_back({found.name, gapsAbove(line), found.payload, found.role});
  return id;
}

void Reparser::finishRun() {
  if (gaps_.empty()) {
    markRedeclared(oldDeclarations_, newDeclarations_, names_);
  } else {
    std::vector<uint32_t> scopesWithGaps;
    for (const Gap& gap : gaps_) scopesWithGaps.push_back(gap.scope.number());
    std::ranges::sort(scopesWithGaps);
    for (const NameId id : markEachRedeclared(oldDeclarations_, newDeclarations_, names_)) {
      const ScopeId scope = names_[id].scope;
      if (!scope.hasOwner() && std::ranges::binary_search(scopesWithGaps, scope.number()))
        rebind(id);
    }
  }
  oldDeclarations_.clear();
  newDeclarations_.clear();
  gaps_.clear();
}

/// A long form's definitions of a name have changed. The uses of the form's name may now mean the
/// file's name of that spelling, and skipped uses of the file's name may now mean the form's.
void Reparser::rebind(NameId id) {
  const NameId outer = names_.find({names_[id].space, names_[id].text()});
  for (const Role role : {Role::Read, Role::Write, Role::ReadOrWrite}) {
    names_.forEachOccurrence(
        id, role, [&](OccurrenceId use) { lines_.edit(names_[use].place()).set(kUnparsed); });
    if (outer == NameId::None) continue;
    names_.forEachOccurrence(outer, role, [&](OccurrenceId use) {
      const uint32_t line = lines_.lineAt(names_[use].place());
      const uint32_t gaps = gapsAbove(line);
      if (gaps > 0 && line <= gaps_[gaps - 1].last) lines_.edit(line).set(kUnparsed);
    });
  }
}

}  // namespace polyasm
