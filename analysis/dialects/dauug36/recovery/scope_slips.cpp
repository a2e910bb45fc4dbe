#include "analysis/dialects/dauug36/recovery/scope_slips.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <optional>
#include <vector>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/dauug36/syntax/terms.h"
#include "analysis/names/misspelling.h"

namespace polyasm::dauug36 {
namespace {

/// How far below a declaration its `keep` is looked for.
constexpr uint32_t kLinesToKeep = 20;

uint32_t lineOf(const Findings& findings, const Occurrence& occurrence) {
  return findings.document.rangeOf(occurrence).start.line;
}

/// The label that starts a line, with its colon, unless something jumps to it.
std::optional<Range> labelNeverJumpedTo(Findings& findings, uint32_t number) {
  const Tokens line = findings.code[number];
  if (line.size() < 2 || !line[1].is(Kind::Colon) ||
      findings.has({Space::Label, findings.scopeAt(number), line[0].text}, Role::Read))
    return std::nullopt;
  return Range{line[0].start, line[1].end()};
}

std::optional<Range> labelInPlaceOfHeader(Findings& findings, std::string_view name) {
  const Occurrence* label =
      findings.names.earliest(findings.names.find({Space::AnyLabel, name}), Role::Marker);
  const auto range =
      label != nullptr ? labelNeverJumpedTo(findings, lineOf(findings, *label)) : std::nullopt;
  return range && range->start == findings.document.rangeOf(*label).start ? range : std::nullopt;
}

/// Errors come first among the findings, so the one report is an error if any use is.
void reportLabelsUsedAsScopes(Findings& findings, std::set<uint32_t>& headers) {
  std::map<std::string_view, std::optional<Range>> labels;
  for (Diagnostic& found : findings.all) {
    const NameEntry* entry = findings.entryOf(found);
    if (entry == nullptr) continue;
    const bool calledFromOutside =
        entry->isIn(Space::Callee) && findingOf(*entry) == Finding::LabelElsewhere;
    if (found.code != Code::UndefinedScope && !calledFromOutside) continue;
    const auto [known, isFirst] = labels.try_emplace(entry->text());
    if (isFirst) known->second = labelInPlaceOfHeader(findings, entry->text());
    const std::optional<Range> label = known->second;
    if (!label) continue;
    if (!headers.insert(label->start.line).second) {
      findings.withdraw(found, label->start.line);
      continue;
    }
    found.related = {{found.range, "used as a scope here"}};
    found.range = *label;
    found.message =
        fmt::format("{} is used as a scope, but one colon makes it a label", quote(entry->text()));
    found.fixes = {{"Make it a scope header", {{{label->end, label->end}, ":"}}}};
  }
}

/// Points to a label between the two definitions that is called, but never jumped to.
void pointToCalledLabel(Findings& findings, uint32_t first, Diagnostic& duplicate) {
  uint32_t line = duplicate.range.start.line;
  for (first = std::max(first, line - std::min(line, kMaxLookAhead)); line-- > first;) {
    const auto label = labelNeverJumpedTo(findings, line);
    if (!label ||
        !findings.has({Space::Callee, findings.scopeAt(line), findings.code[line][0].text},
                      Role::Read))
      continue;
    duplicate.related.push_back({*label, R"(this is a label; with "::" it would open a scope)"});
    return;
  }
}

/// A header that may be there by mistake.
struct Cut {
  Range header;
  ScopeId above;
  ScopeId below;
  /// The header has been reported, or is what a report points to.
  bool reported = false;
};

Cut cutAt(const Findings& findings, Range header, bool reported) {
  const uint32_t line = findings.document.lines().unitStart(header.start.line);
  return {header, line == 0 ? kNamelessScope : findings.scopeAt(line - 1),
          findings.scopeAt(header.start.line), reported};
}

std::optional<Cut> headerUsedAsLabel(const Findings& findings, ScopeId scope) {
  const Occurrence* header = headerOf(scope, findings.names);
  if (header == nullptr) return std::nullopt;
  const NameEntry& name = findings.names[header->payload.as<ScopeName>().name];
  const Cut cut = cutAt(findings, findings.document.rangeOf(*header), false);
  const bool jumpedTo = findings.has({Space::Label, cut.above, name.text()}, Role::Read) ||
                        findings.has({Space::Label, cut.below, name.text()}, Role::Read);
  return jumpedTo && !name.has(Role::Read) ? std::optional(cut) : std::nullopt;
}

/// By the numbers of the scopes on both sides.
std::multimap<uint32_t, Cut> doubtfulHeaders(const Findings& findings) {
  std::map<Range, Cut> cuts;
  for (const Diagnostic& found : findings.all) {
    if (found.code == Code::DuplicateScope) {
      for (const Range header : {found.range, found.related.front().range})
        cuts.insert_or_assign(header, cutAt(findings, header, true));
    } else if (findings.entryOf(found) != nullptr) {
      const auto cut = headerUsedAsLabel(findings, findings.scopeAt(found.range.start.line));
      if (cut) cuts.try_emplace(cut->header, *cut);
    }
  }
  std::multimap<uint32_t, Cut> byScope;
  for (const auto& [header, cut] : cuts) {
    byScope.emplace(cut.above.number(), cut);
    byScope.emplace(cut.below.number(), cut);
  }
  return byScope;
}

/// Whether the diagnostic would go if the name's scope and `other` were one.
bool isMendedBy(const Findings& findings, const Diagnostic& found, const NameEntry& entry,
                ScopeId other) {
  const Space space = entry.isIn(Space::Register) ? Space::Register : Space::Label;
  const NameKey key(space, other, entry.text());
  if (found.code == Code::NeverWritten) return findings.has(key, Role::Write);
  const bool undefined = found.code == Code::UndeclaredRegister ||
                         found.code == Code::UndefinedLabel || found.code == Code::OutOfScope;
  return undefined && findings.has(key, Role::Definition);
}

}  // namespace

void traceJoinedScopes(Findings& findings, std::set<uint32_t> damagedHeaders) {
  reportLabelsUsedAsScopes(findings, damagedHeaders);
  for (Diagnostic& found : findings.all) {
    if (found.code != Code::DuplicateLabel && found.code != Code::DuplicateRegister) continue;
    const uint32_t first = found.related.front().range.start.line;
    const auto header = damagedHeaders.lower_bound(first);
    if (header != damagedHeaders.end() && *header < found.range.start.line) {
      findings.withdraw(found, *header);
    } else {
      pointToCalledLabel(findings, first, found);
    }
  }
}

void traceCutScopes(Findings& findings) {
  const std::multimap<uint32_t, Cut> cuts = doubtfulHeaders(findings);
  for (Diagnostic& found : findings.all) {
    const NameEntry* entry = findings.entryOf(found);
    if (entry == nullptr || entry->scope.hasOwner() || entry->isIn(Space::Scope)) continue;
    for (auto [each, end] = cuts.equal_range(entry->scope.number()); each != end; ++each) {
      const Cut& cut = each->second;
      if (!isMendedBy(findings, found, *entry, entry->scope == cut.above ? cut.below : cut.above))
        continue;
      if (cut.reported) findings.withdraw(found, cut.header.start.line);
      found.related.push_back({cut.header, "this opens a new scope; a label has only one colon"});
    }
  }
}

void traceUnkeptRegisters(Findings& findings) {
  std::map<uint32_t, std::string_view> unknownKept;
  for (const Diagnostic& found : findings.all) {
    const NameEntry* entry = findings.entryOf(found);
    if (found.code == Code::UndeclaredRegister && entry != nullptr && entry->has(Role::Annotation))
      unknownKept.emplace(found.range.start.line, entry->text());
  }
  for (Diagnostic& found : findings.all) {
    if (found.code != Code::NotKept) continue;
    const std::string_view name = findings.entryOf(found)->text();
    const uint32_t declaration = found.related.front().range.start.line;
    const uint32_t end = std::min(declaration + kLinesToKeep, findings.document.text().lineCount());
    for (uint32_t line = declaration;
         line < end && findings.scopeAt(line) == findings.scopeAt(declaration); ++line) {
      const Tokens code = findings.code[line];
      if (code.empty() || code[0].text != "keep") continue;
      found.related.push_back({findings.code.rangeOf(line), "this does not list it"});
      const auto unknown = unknownKept.find(line);
      if (unknown != unknownKept.end() && areOneSlipApart(name, unknown->second))
        findings.withdraw(found, line);
    }
  }
}

}  // namespace polyasm::dauug36
