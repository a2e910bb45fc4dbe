#include "tests/support/slips.h"

#include <fmt/core.h>

#include <algorithm>
#include <random>

#include "analysis/ide/diagnostics.h"
#include "tests/support/slip_kinds.h"

namespace polyasm::test {
namespace {

std::vector<Diagnostic> errorsAndWarnings(const Document& document) {
  std::vector<Diagnostic> found = diagnostics(document);
  std::erase_if(found, [](const Diagnostic& each) { return each.severity > Severity::Warning; });
  return found;
}

/// Whether every message is about a name, and none about the form of a statement.
bool onlyNamesAreFaulted(const Document& document) {
  return std::ranges::all_of(errorsAndWarnings(document), [&](const Diagnostic& found) {
    const Occurrence* name = document.occurrenceAt(found.range.end);
    return name != nullptr && name->code == found.code;
  });
}

std::string describeMiss(std::string_view kind, const Slip& slip, const Document& spoiled) {
  const uint32_t line = slip.edit.range.start.line;
  std::string miss = fmt::format("{}:{}: {}\n  - {}\n  + {}\n", slip.program->fileName(), line + 1,
                                 kind, slip.program->text().line(line), spoiled.text().line(line));
  for (const Diagnostic& found : errorsAndWarnings(spoiled))
    miss += fmt::format("    {}: {}\n", found.range.start.line + 1, found.message);
  return miss;
}

void measure(std::string_view kind, const Slip& slip, SlipFigures& figures) {
  const Document& program = *slip.program;
  Document spoiled(program.dialect(), program.text().prefix(kMaxTextBytes),
                   program.declaredFlavour());
  spoiled.edit(slip.edit.range, slip.edit.text);
  spoiled.analyse();
  const SlipVerdict verdict = judgeSlip(spoiled, slip.edit.range.start.line);
  ++figures.made;
  if (verdict.messages == 0) return;
  if (slip.dropsDefinition && !verdict.located && onlyNamesAreFaulted(spoiled)) {
    ++figures.traceless;
    return;
  }
  ++figures.noticed;
  figures.few += verdict.few ? 1 : 0;
  figures.located += verdict.located ? 1 : 0;
  if (!verdict.few || !verdict.located) figures.misses += describeMiss(kind, slip, spoiled);
}

}  // namespace

SlipVerdict judgeSlip(const Document& document, uint32_t line) {
  const std::vector<Diagnostic> found = errorsAndWarnings(document);
  size_t pointing = 0;
  bool onLine = false;
  for (const Diagnostic& each : found) {
    const bool points = std::ranges::any_of(each.related, [&](const RelatedPlace& place) {
      return place.path.empty() && place.range.start.line == line;
    });
    pointing += points ? 1 : 0;
    onLine = onLine || each.range.start.line == line;
  }
  return {found.size(), found.size() - pointing <= 2, onLine || pointing > 0};
}

std::string SlipFigures::summary() const {
  return fmt::format(
      "{} slips, {} left out, {} draw a message: {:.1f}% one or two, {:.1f}% on the line", made,
      traceless, noticed, percentFew(), percentLocated());
}

SlipFigures measureSlips(const std::vector<std::unique_ptr<Document>>& programs, size_t count,
                         unsigned seed) {
  SlipsByKind slips;
  for (const auto& program : programs) addSlips(*program, slips);
  std::mt19937 random(seed);
  SlipFigures figures;
  // No slip is made twice, so a kind with few places runs out, and the others go on.
  while (figures.made < count && !slips.empty()) {
    for (auto& [kind, places] : slips) {
      if (figures.made == count) break;
      std::swap(places[random() % places.size()], places.back());
      measure(kind, places.back(), figures);
      places.pop_back();
    }
    std::erase_if(slips, [](const auto& kind) { return kind.second.empty(); });
  }
  return figures;
}

}  // namespace polyasm::test
