#include "analysis/ide/call_hierarchy.h"

#include <algorithm>
#include <map>
#include <utility>
#include "analysis/document.h"
#include "analysis/ide/document_symbols.h"
#include "analysis/ide/references.h"

namespace polyasm {
namespace {

bool isCalled(const Document& document, const OutlineEntry& entry) {
  return std::ranges::any_of(occurrencesAt(document, entry.name.start),
                             [](const FileOccurrence& site) { return site.occurrence->call; });
}

/// The routines of one file.
class Routines {
 public:
  explicit Routines(const Document& document)
      : document_(document), entries_(outline(document)), owners_(entries_.size()) {
    // For each parent entry, the last label within it that began a routine.
    std::map<std::optional<size_t>, size_t> running;
    for (size_t i = 0; i < entries_.size(); ++i) {
      const OutlineEntry& entry = entries_[i];
      const auto outer = entry.parent ? owners_[*entry.parent] : std::nullopt;
      owners_[i] = outer;
      if (entry.kind == SymbolKind::Variable || entry.kind == SymbolKind::Constant ||
          entry.kind == SymbolKind::Section)
        continue;
      if (entry.kind != SymbolKind::Label || isCalled(document, entry) ||
          (!outer && !running.contains(entry.parent))) {
        owners_[i] = i;
        if (entry.kind == SymbolKind::Label) running[entry.parent] = i;
      } else if (running.contains(entry.parent)) {
        owners_[i] = running[entry.parent];
      }
    }
  }

  Routine around(Position position) const {
    const auto entry = entryAround(entries_, position);
    if (entry && owners_[*entry]) return {entries_[*owners_[*entry]], &document_};
    return {{SymbolKind::Section,
             {},
             {{}, document_.text().end()},
             0,
             std::string(document_.fileName())},
            &document_};
  }

  std::optional<Routine> definedBy(const Occurrence& definition) const {
    const Range token = document_.rangeOf(definition);
    const auto entry = entryAround(entries_, token.start);
    const bool named = entry && entries_[*entry].name.holds(token.start) &&
                       entries_[*entry].kind != SymbolKind::Constant;
    return named ? std::optional(Routine{entries_[*entry], &document_}) : std::nullopt;
  }

 private:
  const Document& document_;
  std::vector<OutlineEntry> entries_;
  /// For each outline entry, the index of the entry that is its routine.
  std::vector<std::optional<size_t>> owners_;
};

/// Groups calls by the routine at their other end, in the order in which those are first met.
class Gathering {
 public:
  const Routines& routinesOf(const Document& document) {
    return routines_.try_emplace(&document, document).first->second;
  }

  void add(const Routine& other, Range place) {
    const auto [entry, fresh] = indexes_.try_emplace({other.document, other.name}, calls.size());
    if (fresh) calls.push_back({other});
    calls[entry->second].places.push_back(place);
  }

  std::vector<Calls> calls;

 private:
  std::map<const Document*, Routines> routines_;
  std::map<std::pair<const Document*, Range>, size_t> indexes_;
};

}  // namespace

std::optional<Routine> routineAt(const Document& document, Position cursor) {
  const Occurrence* name = document.occurrenceAt(cursor);
  const FileOccurrence site = name != nullptr ? document.definitionOf(*name) : FileOccurrence();
  if (!site) return std::nullopt;
  auto routine = Routines(*site.document).definedBy(*site.occurrence);
  return routine && routine->kind == SymbolKind::Variable && !name->call ? std::nullopt : routine;
}

std::vector<Calls> incomingCalls(const Document& document, Position name) {
  Gathering gathering;
  for (const auto& [caller, occurrence] : occurrencesAt(document, name)) {
    if (!occurrence->call) continue;
    const Range place = caller->rangeOf(*occurrence);
    gathering.add(gathering.routinesOf(*caller).around(place.start), place);
  }
  return std::move(gathering.calls);
}

std::vector<Calls> outgoingCalls(const Document& document, Range name) {
  Gathering gathering;
  const Routines& own = gathering.routinesOf(document);
  for (uint32_t line = 0; line < document.text().lineCount(); ++line) {
    document.forEachOccurrenceOn(line, [&](const Occurrence& occurrence) {
      if (!occurrence.call) return;
      const Range place = document.rangeOf(occurrence);
      const FileOccurrence site = own.around(place.start).name == name
                                      ? document.definitionOf(occurrence)
                                      : FileOccurrence();
      const auto callee =
          site ? gathering.routinesOf(*site.document).definedBy(*site.occurrence) : std::nullopt;
      if (callee) gathering.add(*callee, place);
    });
  }
  return std::move(gathering.calls);
}

}  // namespace polyasm
