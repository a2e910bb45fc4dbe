#include "analysis/ide/rename.h"

#include <fmt/core.h>
#include <algorithm>
#include <set>
#include <tuple>
#include <utility>
#include "analysis/diagnostics/wording.h"
#include "analysis/document.h"
#include "analysis/dump/tree_dump.h"
#include "analysis/frontend.h"
#include "analysis/ide/diagnostics.h"
#include "analysis/ide/ide_support.h"
#include "analysis/ide/references.h"

namespace polyasm {
namespace {

using Copies = std::map<const Document*, std::unique_ptr<Document>>;

std::vector<const Occurrence*> occurrencesOn(const Document& document, uint32_t line) {
  std::vector<const Occurrence*> shown;
  document.names().forEachOccurrenceIn(document.lines().at(line), [&](OccurrenceId id) {
    const Occurrence& occurrence = document.names()[id];
    const Range name = occurrence.hidden ? Range() : document.nameRangeOf(occurrence);
    if (name.start != name.end) shown.push_back(&occurrence);
  });
  return shown;
}

/// The first definition of what an occurrence names, in terms that a renaming leaves alone.
struct Meaning {
  const Document* document = nullptr;
  uint32_t line = 0;
  uint32_t token = 0;

  friend bool operator==(const Meaning&, const Meaning&) = default;
};

Meaning meaningOf(const Document& document, const Occurrence& occurrence) {
  const FileOccurrence site = definitionOf(document, occurrence);
  if (!site) return {};
  const Occurrence* first = site.document->names().definitionOf(site.occurrence->name);
  if (first == nullptr) first = site.occurrence;
  return {site.document, site.document->rangeOf(*first).start.line, first->token};
}

std::string placeOf(const Document& asked, const Document& document, uint32_t line) {
  const std::string file =
      asked.path() == document.path()
          ? ""
          : " of " + document.path().substr(document.path().find_last_of('/') + 1);
  return fmt::format("line {}{}", line + 1, file);
}

/// Compares a program with its renamed copy.
class Comparison {
 public:
  Comparison(const Document& asked, std::string_view name, const ProgramEdits& edits)
      : asked_(asked), name_(name), edits_(edits), copies_(analyseWithEdits(edits)) {}

  void checkNames() const {
    for (const auto& [document, changes] : edits_) compareSpellings(*document, changes);
    for (const auto& [original, copy] : copies_) compareMeanings(*original, *copy);
    for (const auto& [original, copy] : copies_) compareFindings(*original, *copy);
  }

  void checkConstruct() const {
    const Document& copy = *copies_.at(&asked_);
    const auto before = syntaxTree(asked_);
    const auto after = syntaxTree(copy);
    const auto differing =
        std::ranges::mismatch(before, after, [](const SyntaxNode& left, const SyntaxNode& right) {
          return left.kind == right.kind && left.depth == right.depth;
        }).in1;
    if (differing != before.end() || before.size() != after.size()) {
      const uint32_t line =
          (differing == before.end() ? before.back() : *differing).range.start.line;
      refuse(fmt::format("would change how {} is read", placeOf(asked_, asked_, line)));
    }
    compareFindings(asked_, copy);
  }

 private:
  [[noreturn]] void refuse(const std::string& reason) const {
    throw RenameRefused(fmt::format("{} {}", quote(name_), reason));
  }

  static bool sameShape(const std::vector<const Occurrence*>& before,
                        const std::vector<const Occurrence*>& after) {
    return std::ranges::equal(before, after, [](const Occurrence* left, const Occurrence* right) {
      return left->token == right->token && left->role == right->role;
    });
  }

  void compareSpellings(const Document& original, const std::vector<TextEdit>& changes) const {
    const Document& copy = *copies_.at(&original);
    uint32_t done = ~0U;
    for (const TextEdit& change : changes) {
      const uint32_t line = change.range.start.line;
      if (std::exchange(done, line) == line) continue;
      const auto after = occurrencesOn(copy, line);
      const bool whole = std::ranges::any_of(after, [&](const Occurrence* each) {
        return copy.text().slice(copy.nameRangeOf(*each)).ends_with(name_);
      });
      const bool sameTokens = original.text().lexedLine(line).tokens.size() ==
                              copy.text().lexedLine(line).tokens.size();
      if (!whole || !sameTokens || !sameShape(occurrencesOn(original, line), after))
        refuse("would not be read as such a name on " + placeOf(asked_, original, line));
    }
  }

  void compareMeanings(const Document& original, const Document& copy) const {
    // Finding a meaning takes as long as its name has definitions, so each case is compared once.
    std::set<std::tuple<NameId, NameId, bool>> compared;
    for (uint32_t line = 0; line < original.text().lineCount(); ++line) {
      const auto before = occurrencesOn(original, line);
      const auto after = occurrencesOn(copy, line);
      if (!sameShape(before, after))
        refuse(fmt::format("would change how {} is read", placeOf(asked_, original, line)));
      for (size_t i = 0; i < before.size(); ++i) {
        if (!compared.emplace(before[i]->name, after[i]->name, before[i]->role == Role::Definition)
                 .second)
          continue;
        Meaning old = meaningOf(original, *before[i]);
        if (old.document != nullptr) old.document = copies_.at(old.document).get();
        const Meaning now = meaningOf(copy, *after[i]);
        if (old != now) explain(*before[i], old, now, placeOf(asked_, original, line));
      }
    }
  }

  [[noreturn]] void explain(const Occurrence& occurrence, const Meaning& old, const Meaning& now,
                            const std::string& place) const {
    if (now.document == nullptr)
      refuse(fmt::format("would leave the name on {} without its definition", place));
    const std::string other = placeOf(asked_, *now.document, now.line);
    const bool merged = old.document == now.document && meaningAt(old) == now;
    if (occurrence.role == Role::Definition || merged)
      refuse(
          fmt::format("would collide with another name: it would be defined on {}, and again on {}",
                      other, placeOf(asked_, *old.document, old.line)));
    refuse(fmt::format("would make the name on {} stand for the one defined on {}", place, other));
  }

  /// What a definition of the original means in the copy.
  static Meaning meaningAt(const Meaning& old) {
    for (const Occurrence* each : occurrencesOn(*old.document, old.line)) {
      if (each->token == old.token) return meaningOf(*old.document, *each);
    }
    return {};
  }

  void compareFindings(const Document& original, const Document& copy) const {
    std::map<std::tuple<uint32_t, Code>, int> known;
    for (const Diagnostic& each : diagnostics(original))
      ++known[{each.range.start.line, each.code}];
    for (const Diagnostic& each : diagnostics(copy)) {
      if (each.severity > Severity::Warning || known[{each.range.start.line, each.code}]-- > 0)
        continue;
      refuse(fmt::format("would be a mistake on {}: {}",
                         placeOf(asked_, original, each.range.start.line), each.message));
    }
  }

  const Document& asked_;
  std::string_view name_;
  const ProgramEdits& edits_;
  Copies copies_;
};

/// Without what stands before or after the name at any of its places.
std::string_view withoutSigils(std::string_view name, const std::vector<FileOccurrence>& sites) {
  bool front = false;
  bool back = false;
  for (const auto& [document, occurrence] : sites) {
    const Range token = document->rangeOf(*occurrence);
    const Range inner = document->nameRangeOf(*occurrence);
    const std::string_view line = document->text().line(token.start.line);
    const std::string_view before =
        line.substr(token.start.column, inner.start.column - token.start.column);
    const size_t end = line.find_first_not_of(':', token.end.column);
    const std::string_view after = line.substr(0, end).substr(inner.end.column);
    // An underscore may be both the sigil and the start of the name.
    const bool sigil = !before.empty() && !line.substr(inner.start.column).starts_with(before);
    if (sigil && name.size() > before.size() && name.starts_with(before) &&
        !std::exchange(front, true))
      name.remove_prefix(before.size());
    if (!after.empty() && name.size() > after.size() && name.ends_with(after) &&
        !std::exchange(back, true))
      name.remove_suffix(after.size());
  }
  return name;
}

}  // namespace

std::optional<Range> prepareRename(const Document& document, Position cursor) {
  const Occurrence* occurrence = document.occurrenceAt(cursor);
  if (occurrence == nullptr) return std::nullopt;
  const Range range = document.nameRangeOf(*occurrence);
  const std::string name = quote(document.text().slice(range));
  const FileOccurrence site = definitionOf(document, *occurrence);
  if (!site)
    throw RenameRefused(name + " is not defined in any file at hand, so it cannot be renamed");
  const bool renamable =
      site.document->frontend().ide().canRename(site.document->names()[site.occurrence->name]);
  if (occurrence->unspelled || !renamable)
    throw RenameRefused(name + " is not a name that can be changed");
  return range;
}

ProgramEdits rename(const Document& document, Position cursor, std::string_view name) {
  if (!prepareRename(document, cursor)) throw RenameRefused("there is no name here");
  if (name.empty() || name.find_first_of(" \t\r\n") != std::string_view::npos)
    throw RenameRefused("a name cannot be empty, or have white space");
  const Occurrence& occurrence = *document.occurrenceAt(cursor);
  std::vector<FileOccurrence> sites = referencesTo(document, occurrence);
  if (const auto obstacle = document.frontend().ide().widenRename(sites))
    throw RenameRefused(*obstacle);
  name = withoutSigils(name, sites);
  ProgramEdits edits;
  for (const auto& [owner, each] : sites) {
    if (!each->unspelled) edits[owner].push_back({owner->nameRangeOf(*each), std::string(name)});
  }
  const Comparison comparison(document, name, edits);
  if (document.frontend().ide().namesConstruct(document.names()[occurrence.name])) {
    comparison.checkConstruct();
  } else {
    comparison.checkNames();
  }
  return edits;
}

}  // namespace polyasm
