#include "analysis/incremental/reparser.h"

#include <algorithm>
#include <utility>

namespace polyasm {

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
    line.endsUnit = last.endsUnit;
    line.endsAtCheckpoint = last.endsAtCheckpoint;
  });

  if (names.entryCount() == 0) return;
  for (const PageId page : rebuilt) {
    for (uint32_t row = 0; row < lines.page(page).size(); ++row) {
      names.forEachOccurrenceIn(lines.at(LinePlace{page, row}), [&](OccurrenceId id) {
        names[id].page = page;
        names[id].row = static_cast<uint8_t>(row);
      });
    }
  }
}

Reparser::Reparser(const SourceText& text, const Frontend& frontend, ParsedLines& lines,
                   NameIndex& names, ScopeId& lastScope, WorkCounts& work)
    : frontend_(frontend),
      lines_(lines),
      names_(names),
      lastScope_(lastScope),
      work_(work),
      unit_(text, frontend.tokenClasses(), *this, false) {}

std::vector<OccurrenceId> Reparser::run() {
  uint32_t done = 0;
  while (const auto changed = lines_.nextTallied(kUnparsed, done)) {
    done = parseRun(firstConcerned(*changed, done));
    finishRun();
  }
  return std::move(added_);
}

/// Where to parse from for a changed line. No unit above `done` is left to do.
uint32_t Reparser::firstConcerned(uint32_t changed, uint32_t done) const {
  const auto looking =
      lines_.nextTallied(kLooksAhead, std::max(done, changed - std::min(changed, kMaxLookAhead)));
  if (looking && *looking < changed) return lines_.unitStart(*looking);
  const bool concernsUnitAbove = changed > 0 && lines_.at(changed - 1).dependsOnNext;
  return concernsUnitAbove ? lines_.unitStart(changed - 1) : changed;
}

/// Parses units until one ends where and how a stored one did. Returns the line after it.
uint32_t Reparser::parseRun(uint32_t line) {
  ParseState state = lines_.stateBefore(line);
  for (;;) {
    unit_.begin(line);
    state = frontend_.parse(unit_, state);
    if (unit_.results().needsWhole) dropCheckpoints(line);
    line = unit_.lines().back().number + 1;
    const ParsedLine& last = lines_.at(line - 1);
    const bool converged = last.endsUnit && last.endState == state;
    storeUnit(state);
    ++work_.unitsParsed;
    if (line == lines_.lineCount() || (converged && !lines_.at(line).has(kUnparsed))) return line;
  }
}

void Reparser::lineTaken(uint32_t line) {
  ++work_.linesParsed;
  OccurrenceId id = std::exchange(lines_.edit(line).firstOccurrence, OccurrenceId::None);
  while (id != OccurrenceId::None) {
    const Occurrence old = names_[id];
    if (isDeclaration(old.role)) {
      oldDeclarations_.push_back({old.name, old.detail, gapsAbove(line), old.role});
      if (old.opensScope) vacate(names_[old.name]);
    }
    names_.removeOccurrence(id);
    id = old.nextInLine;
  }
}

void Reparser::vacate(const NameEntry& opener) {
  if (opener.isIn(kScopeSpace)) {
    vacantScopes_.push_front(opener.scope);
  } else {
    vacantLocalScopes_.push_back(opener.scope);
  }
}

ScopeId Reparser::newScope(NameSpace space) {
  std::deque<ScopeId>& vacant = space == kScopeSpace ? vacantScopes_ : vacantLocalScopes_;
  if (vacant.empty()) return ++lastScope_;
  const ScopeId scope = vacant.front();
  vacant.pop_front();
  return scope;
}

Checkpoint Reparser::skipUnchanged(Checkpoint from) {
  const Checkpoint reached = farthestCheckpoint(lines_, from);
  if (reached.line > from.line)
    gaps_.push_back({from.line + 1, reached.line, names_[from.form].scope});
  return reached;
}

std::optional<uint32_t> Reparser::definitionLine(const NameKey& key) const {
  const Occurrence* first = names_.definitionOf(names_.find(key));
  return first == nullptr ? std::nullopt : std::optional(lines_.lineAt(first->place()));
}

void Reparser::dropCheckpoints(uint32_t firstLine) {
  unit_.results().checkpoints.clear();
  for (const Gap& gap : std::span(gaps_).subspan(gapsAbove(firstLine))) {
    for (uint32_t line = gap.first; line <= gap.last; ++line) lines_.edit(line).set(kUnparsed);
  }
}

uint32_t Reparser::gapsAbove(uint32_t line) const {
  return static_cast<uint32_t>(std::ranges::upper_bound(gaps_, line, {}, &Gap::first) -
                               gaps_.begin());
}

void Reparser::storeUnit(ParseState endState) {
  Unit::Results& results = unit_.results();
  const auto sortStably = [](auto& items, auto key) {
    // For a few, insertion beats the allocation that a merge needs.
    constexpr size_t kFew = 64;
    if (items.size() > kFew) return void(std::ranges::stable_sort(items, {}, key));
    for (size_t next = 1; next < items.size(); ++next) {
      for (size_t at = next; at > 0 && key(items[at]) < key(items[at - 1]); --at)
        std::swap(items[at], items[at - 1]);
    }
  };
  sortStably(results.occurrences, [](const Unit::NewOccurrence& made) { return made.token; });
  sortStably(results.diagnostics, [](const Diagnostic& found) { return found.range.start.line; });

  auto occurrence = results.occurrences.begin();
  auto diagnostic = results.diagnostics.begin();
  auto checkpoint = results.checkpoints.begin();
  bool startsPart = true;
  uint32_t firstToken = 0;
  for (const LexedLine& source : unit_.lines()) {
    const LinePlace place = lines_.find(source.number);
    ParsedPage& page = lines_.editPage(place.page);
    ParsedLine& line = page.lines[place.row];
    line.endsUnit = &source == &unit_.lines().back();
    line.dependsOnNext = !line.endsUnit || results.sawNextLine;
    line.endsAtCheckpoint =
        checkpoint != results.checkpoints.end() && checkpoint->line == source.number;
    line.endState = line.endsAtCheckpoint ? (checkpoint++)->packed() : endState;
    line.clear(kUnparsed);
    line.clear(kDependsOnModes);
    line.clear(kLooksAhead);
    if (results.lookedAhead && line.endsUnit) line.set(kLooksAhead);
    if (std::exchange(startsPart, line.endsAtCheckpoint) && results.dependsOnModes)
      line.set(kDependsOnModes);

    const auto styles = std::span(results.styles).subspan(firstToken, source.tokens.size());
    if (!std::ranges::equal(styles, page.styles[place.row])) {
      page.styles.replace(place.row, styles);
      line.set(kRestyled);
    }

    if (place.row + 1 == page.size()) page.compact();

    line.clearSeverities();
    const auto firstDiagnostic = diagnostic;
    for (; diagnostic != results.diagnostics.end() && diagnostic->range.start.line == source.number;
         ++diagnostic) {
      shiftLines(*diagnostic, 0 - source.number);
      line.set(tallyOf(diagnostic->severity));
    }
    page.diagnostics.replace(place.row, {firstDiagnostic, diagnostic});

    const auto endToken = firstToken + static_cast<uint32_t>(source.tokens.size());
    OccurrenceId* tail = &line.firstOccurrence;
    for (; occurrence != results.occurrences.end() && occurrence->token < endToken; ++occurrence) {
      storeOccurrence(*occurrence, source.number, place, occurrence->token - firstToken, tail);
    }
    firstToken = endToken;
  }
}

void Reparser::storeOccurrence(const Unit::NewOccurrence& made, uint32_t line, LinePlace place,
                               uint32_t token, OccurrenceId*& tail) {
  const OccurrenceId id = names_.addOccurrence(made.name, made.role);
  Occurrence& occurrence = names_[id];
  occurrence.detail = made.detail;
  occurrence.hidden = made.hidden;
  occurrence.call = made.call;
  occurrence.unspelled = made.unspelled;
  occurrence.opensScope = made.opensScope;
  occurrence.page = place.page;
  occurrence.row = static_cast<uint8_t>(place.row);
  occurrence.token = token;
  *std::exchange(tail, &occurrence.nextInLine) = id;
  added_.push_back(id);
  if (isDeclaration(made.role))
    newDeclarations_.push_back({made.name, made.detail, gapsAbove(line), made.role});
}

void Reparser::finishRun() {
  if (gaps_.empty()) {
    markRedeclared(oldDeclarations_, newDeclarations_, names_);
  } else {
    std::vector<ScopeId> scopes;
    for (const Gap& gap : gaps_) scopes.push_back(gap.scope);
    std::ranges::sort(scopes);
    for (const NameId id : markEachRedeclared(oldDeclarations_, newDeclarations_, names_)) {
      if (std::ranges::binary_search(scopes, names_[id].scope)) rebind(id);
    }
  }
  oldDeclarations_.clear();
  newDeclarations_.clear();
  gaps_.clear();
}

/// A long form's definitions of a name changed. Its uses may now mean the file's name instead, and
/// those of the file's name, where they were passed over, may mean the form's.
void Reparser::rebind(NameId id) {
  const NameEntry& entry = names_[id];
  const NameId outer = names_.find({entry.space, 0, entry.text});
  for (const Role role : {Role::Read, Role::Write}) {
    names_.forEachOccurrence(
        id, role, [&](OccurrenceId use) { lines_.edit(names_[use].place()).set(kUnparsed); });
    if (outer == NameId::None) continue;
    names_.forEachOccurrence(outer, role, [&](OccurrenceId use) {
      const uint32_t line = lines_.lineAt(names_[use].place());
      const uint32_t stretch = gapsAbove(line);
      if (stretch > 0 && line <= gaps_[stretch - 1].last) lines_.edit(line).set(kUnparsed);
    });
  }
}

}  // namespace polyasm
