#include "tests/support/editing.h"

#include <doctest/doctest.h>
#include <fmt/core.h>
#include <algorithm>
#include "analysis/ide/call_hierarchy.h"
#include "analysis/ide/code_actions.h"
#include "analysis/ide/completion.h"
#include "analysis/ide/diagnostics.h"
#include "analysis/ide/document_symbols.h"
#include "analysis/ide/folding_ranges.h"
#include "analysis/ide/formatting.h"
#include "analysis/ide/hover.h"
#include "analysis/ide/inlay_hints.h"
#include "analysis/ide/references.h"
#include "analysis/ide/rename.h"
#include "analysis/ide/selection_ranges.h"
#include "analysis/ide/signature_help.h"
#include "tests/support/marked_source.h"

namespace polyasm::test {

namespace {

struct Marked : MarkedSource {
  Marked(const Reading& reading, std::string_view marked)
      : MarkedSource(marked), document(reading.open(text)) {}

  std::unique_ptr<Document> document;
};

std::string edited(const Reading& reading, const std::string& text,
                   const std::vector<TextEdit>& edits) {
  const auto copy = reading.open(text);
  applyEdits(*copy, edits);
  return copy->text().prefix(copy->text().size());
}

void expectAmong(const Reading& reading, const std::string& text, const std::vector<Fix>& fixes,
                 std::string_view result) {
  std::string all;
  bool found = false;
  for (const Fix& fix : fixes) {
    const std::string changed = edited(reading, text, fix.edits);
    found = found || changed == result;
    all += changed + "\n--\n";
  }
  CHECK_MESSAGE(found, all);
}

std::string list(const std::vector<Calls>& calls) {
  std::string shown;
  for (const Calls& each : calls)
    shown += fmt::format("{}{}×{}", shown.empty() ? "" : " ", each.other.title, each.places.size());
  return shown;
}

std::string listChildren(const std::vector<OutlineEntry>& entries, std::optional<size_t> parent) {
  std::string shown;
  for (size_t i = 0; i < entries.size(); ++i) {
    if (entries[i].parent != parent) continue;
    CHECK(entries[i].range.holds(entries[i].name));
    const std::string children = listChildren(entries, i);
    shown += fmt::format("{}{}", shown.empty() ? "" : " ", entries[i].title);
    if (!children.empty()) shown += fmt::format("({})", children);
  }
  return shown;
}

}  // namespace

void Editing::expectReferences(std::string_view marked) const {
  INFO(std::string(marked));
  const Marked source(*this, marked);
  const auto found = documentHighlights(*source.document, source.cursors.at(0));
  CHECK(references(*source.document, source.cursors[0]).size() == source.ranges.size());
  REQUIRE(found.size() == source.ranges.size());
  for (size_t i = 0; i < found.size(); ++i) {
    const auto& [range, label] = source.ranges[i];
    CHECK(show(found[i].range) == show(range));
    const auto access = found[i].access;
    const std::string_view actual = !access ? "neither" : access == Access::Read ? "read" : "write";
    CHECK((label.empty() || actual == label));
  }
}

void Editing::expectRename(std::string_view marked, std::string_view name,
                           std::string_view result) const {
  const Marked source(*this, marked);
  const ProgramEdits edits = rename(*source.document, source.cursors.at(0), name);
  CHECK(edited(*this, source.text, edits.at(source.document.get())) == std::string(result));
}

void Editing::expectRefusal(std::string_view marked, std::string_view name,
                            std::string_view reason) const {
  const Marked source(*this, marked);
  std::string said = "nothing";
  try {
    rename(*source.document, source.cursors.at(0), name);
  } catch (const RenameRefused& refusal) {
    said = refusal.what();
  }
  CHECK_MESSAGE(said.find(reason) != std::string::npos,
                fmt::format("{} to {}: {}", marked, name, said));
}

void Editing::expectHover(std::string_view marked, Words words) const {
  const Marked source(*this, marked);
  const auto found = hover(*source.document, source.cursors.at(0));
  std::string said = found ? found->help.code : "";
  for (const std::string& note : found ? found->help.notes : std::vector<std::string>())
    said.append("\n").append(note);
  INFO(fmt::format("{} says {}", marked, said));
  CHECK(found.has_value() == (words.size() > 0));
  for (const std::string_view word : words)
    CHECK_MESSAGE(said.find(word) != std::string::npos, std::string(word));
}

void Editing::expectCompletions(std::string_view marked, Words first, Words absent) const {
  INFO(std::string(marked));
  const Marked source(*this, marked);
  const Completions found = completions(*source.document, source.cursors.at(0));
  if (!source.ranges.empty()) CHECK(show(found.word) == show(source.ranges[0].range));
  REQUIRE(found.items.size() >= first.size());
  auto item = found.items.begin();
  for (const std::string_view text : first) CHECK(item++->text == std::string(text));
  for (const std::string_view text : absent)
    CHECK_MESSAGE(std::ranges::count(found.items, text, &CompletionItem::text) == 0,
                  std::string(text));
}

void Editing::expectSignature(std::string_view marked, std::string_view shown) const {
  const Marked source(*this, marked);
  const auto found = signatureHelp(*source.document, source.cursors.at(0));
  std::string label = found ? found->label : "";
  if (found && found->active < found->parameters.size()) {
    const auto [begin, end] = found->parameters[found->active];
    label = fmt::format("{}⟦{}⟧{}", label.substr(0, begin), label.substr(begin, end - begin),
                        label.substr(end));
  }
  CHECK(label == std::string(shown));
}

void Editing::expectFix(std::string_view marked, std::string_view result) const {
  INFO(std::string(marked));
  const Marked source(*this, marked);
  std::vector<Fix> fixes;
  for (const Diagnostic& each : diagnostics(*source.document)) {
    if (each.range.holds(source.cursors.at(0)))
      std::ranges::move(quickFixes(*source.document, each), std::back_inserter(fixes));
  }
  expectAmong(*this, source.text, fixes, result);
}

void Editing::expectRefactoring(std::string_view marked, std::string_view result) const {
  INFO(std::string(marked));
  const Marked source(*this, marked);
  const Range range = source.ranges.empty() ? Range{source.cursors.at(0), source.cursors.at(0)}
                                            : source.ranges[0].range;
  expectAmong(*this, source.text, refactorings(*source.document, range), result);
}

void Editing::expectOutline(std::string_view text, std::string_view shown) const {
  CHECK(listChildren(outline(*open(text)), std::nullopt) == std::string(shown));
}

void Editing::expectFolds(std::string_view marked) const {
  const Marked source(*this, marked);
  std::string expected;
  std::string found;
  for (const auto& [range, label] : source.ranges)
    expected += fmt::format("{}-{}{} ", range.start.line, range.end.line, label);
  for (const Fold& fold : folds(*source.document))
    found += fmt::format("{}-{}{} ", fold.firstLine, fold.lastLine, nameOf(fold.kind));
  CHECK(found == expected);
}

void Editing::expectSelections(std::string_view marked) const {
  const Marked source(*this, marked);
  const std::vector<Range> steps = selectionRanges(*source.document, source.cursors).at(0);
  for (size_t i = 1; i < steps.size(); ++i) CHECK(steps[i].holds(steps[i - 1]));
  for (const MarkedRange& each : source.ranges)
    CHECK_MESSAGE(std::ranges::count(steps, each.range) == 1,
                  fmt::format("{} in {}", show(each.range), marked));
}

void Editing::expectCalls(std::string_view marked, std::string_view incoming,
                          std::string_view outgoing) const {
  const Marked source(*this, marked);
  const auto routine = routineAt(*source.document, source.cursors.at(0));
  REQUIRE(routine.has_value());
  CHECK(list(incomingCalls(*source.document, routine->name.start)) == std::string(incoming));
  CHECK(list(outgoingCalls(*source.document, routine->name)) == std::string(outgoing));
}

void Editing::expectHints(std::string_view marked) const {
  const Marked source(*this, marked);
  std::string expected;
  std::string found;
  for (const auto& [range, label] : source.ranges)
    expected += fmt::format("{} {}; ", show(range), label);
  for (const InlayHint& hint : inlayHints(*source.document, {{}, source.document->text().end()}))
    found += fmt::format("{} {}; ", show(Range{hint.position, hint.position}), hint.label);
  CHECK(found == expected);
}

void Editing::expectFormatted(std::string_view text, std::string_view result) const {
  CHECK(edited(*this, std::string(text), formatting(*open(text))) == std::string(result));
}

}  // namespace polyasm::test
