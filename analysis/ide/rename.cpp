#include "analysis/ide/rename.h"

#include <fmt/core.h>
#include <algorithm>
#include <set>
#include <tuple>
#include <utility>
#include "analysis/diagnostics/wording.h"
#include "analysis/document.h"
#include "analysis/frontend.h"
#include "analysis/ide/diagnostics.h"
#include "analysis/ide/ide_support.h"
#include "analysis/ide/references.h"
#include "analysis/ide/word_at.h"
#include "analysis/incremental/reparsed_unit.h"

namespace polyasm {
namespace {

std::vector<const Occurrence*> occurrencesOn(const Document& document, uint32_t line) {
  std::vector<const Occurrence*> shown;
  document.forEachOccurrenceOn(line, [&](const Occurrence& occurrence) {
    const Range name = occurrence.hidden ? Range() : document.nameRangeOf(occurrence);
    if (name.start != name.end) shown.push_back(&occurrence);
  });
  return shown;
}

/// The first definition of what an occurrence names. It is given by line and token index, because a
/// rename changes neither.
struct Referent {
  const Document* document = nullptr;
  uint32_t line = 0;
  uint32_t token = 0;

  friend bool operator==(const Referent&, const Referent&) = default;
};

Referent referentOf(const Document& document, const Occurrence& occurrence) {
  const FileOccurrence site = document.definitionOf(occurrence);
  if (!site) return {};
  const Occurrence* first = site.document->names().definitionOf(site.occurrence->name);
  if (first == nullptr) first = site.occurrence;
  return {site.document, site.document->rangeOf(*first).start.line, first->token};
}

std::string placeOf(const Document& asked, const Document& document, uint32_t line) {
  const std::string file =
      asked.path() == document.path() ? "" : " of " + std::string(document.fileName());
  return fmt::format("line {}{}", line + 1, file);
}

/// What must stay the same about a syntax node when a construct is renamed.
struct NodeShape {
  SyntaxKind kind;
  uint32_t depth;
  uint32_t line;

  friend bool operator==(const NodeShape&, const NodeShape&) = default;
};

std::vector<NodeShape> shapeOf(const Document& document) {
  std::vector<NodeShape> shape;
  ReparsedUnit unit = document.reparse(0);
  do {
    for (const auto [node, depth] : unit.tree().namedNodes())
      shape.push_back({node->kind, depth, node->range.start.line});
  } while (unit.next());
  return shape;
}

/// Compares a program with its renamed copy.
class Comparison {
 public:
  Comparison(const Document& asked, std::string_view name, const ProgramEdits& edits)
      : asked_(asked), name_(name), edits_(edits) {
    try {
      copies_ = analyseWithEdits(edits);
    } catch (const std::runtime_error& error) {
      refuse(fmt::format("cannot be checked, because {}", error.what()));
    }
  }

  /// `renamed` is an occurrence in the file that was asked about.
  void checkNames(const Occurrence& renamed) const {
    for (const auto& [document, changes] : edits_) compareSpellings(*document, changes);
    for (const auto& [original, copy] : copies_) compareReferents(*original, *copy);
    if (copies_.size() > 1) compareDefiners(renamed);
    for (const auto& [original, copy] : copies_) compareFindings(*original, *copy);
  }

  void checkConstruct() const {
    const Document& copy = *copies_.at(&asked_);
    const std::vector<NodeShape> before = shapeOf(asked_);
    const std::vector<NodeShape> after = shapeOf(copy);
    if (before != after) {
      const auto differing = std::ranges::mismatch(before, after).in1;
      const uint32_t line = (differing == before.end() ? before.back() : *differing).line;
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

  void compareReferents(const Document& original, const Document& copy) const {
    // Finding a referent takes as long as its name has definitions, so each case is compared once.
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
        Referent old = referentOf(original, *before[i]);
        if (old.document != nullptr) old.document = copies_.at(old.document).get();
        const Referent now = referentOf(copy, *after[i]);
        if (old != now) explain(*before[i], old, now, placeOf(asked_, original, line));
      }
    }
  }

  /// Files that share a scope may each define a name, and then one definition replaces the other.
  /// Every use still finds the definition in its own file, so the referents do not show that.
  void compareDefiners(const Occurrence& renamed) const {
    const Document& copy = *copies_.at(&asked_);
    const uint32_t line = asked_.rangeOf(renamed).start.line;
    const auto before = occurrencesOn(asked_, line);
    const Occurrence& after =
        *occurrencesOn(copy, line).at(std::ranges::find(before, &renamed) - before.begin());
    std::set<const Document*> definers;
    for (const auto& [document, each] : referencesTo(asked_, renamed)) {
      if (each->role == Role::Definition) definers.insert(copies_.at(document).get());
    }
    for (const auto& [document, each] : referencesTo(copy, after)) {
      if (each->role == Role::Definition && !definers.contains(document))
        refuse("would collide with the name defined on " +
               placeOf(asked_, *document, document->rangeOf(*each).start.line));
    }
  }

  [[noreturn]] void explain(const Occurrence& occurrence, const Referent& old, const Referent& now,
                            const std::string& place) const {
    if (now.document == nullptr)
      refuse(fmt::format("would leave the name on {} without its definition", place));
    const std::string other = placeOf(asked_, *now.document, now.line);
    const bool merged = old.document == now.document && referentAt(old) == now;
    if (occurrence.role == Role::Definition || merged)
      refuse(
          fmt::format("would collide with another name: it would be defined on {}, and again on {}",
                      other, placeOf(asked_, *old.document, old.line)));
    refuse(fmt::format("would make the name on {} stand for the one defined on {}", place, other));
  }

  /// What a definition of the original means in the copy.
  static Referent referentAt(const Referent& old) {
    for (const Occurrence* each : occurrencesOn(*old.document, old.line)) {
      if (each->token == old.token) return referentOf(*old.document, *each);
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
  DocumentCopies copies_;
};

/// A place that a rename changes.
struct NamePlace {
  const Document* document;
  Range token;
  Range name;
};

/// Users often type the new name with its marks, as in `@next` or `next:`. This removes a prefix or
/// suffix that the old name has at any of its places.
std::string_view withoutSigils(std::string_view name, const std::vector<NamePlace>& places) {
  bool front = false;
  bool back = false;
  for (const auto& [document, token, inner] : places) {
    const std::string_view line = document->text().line(token.start.line);
    const std::string_view before =
        line.substr(token.start.column, inner.start.column - token.start.column);
    const size_t end =
        line.find_first_not_of(document->frontend().punctuation().labelSuffix, token.end.column);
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

std::vector<NamePlace> placesOfName(const Document& document, const Occurrence& occurrence) {
  std::vector<FileOccurrence> sites = referencesTo(document, occurrence);
  if (const auto obstacle = document.frontend().ide().widenRename(sites))
    throw RenameRefused(*obstacle);
  std::vector<NamePlace> places;
  places.reserve(sites.size());
  for (const auto& [owner, each] : sites)
    places.push_back({owner, owner->rangeOf(*each), owner->nameRangeOf(*each)});
  return places;
}

std::vector<NamePlace> placesOfConstruct(const Document& document, const Construct& construct) {
  std::vector<NamePlace> places;
  for (const ConstructWord& word : construct.words) {
    if (word.name) places.push_back({&document, word.token, *word.name});
  }
  return places;
}

[[noreturn]] void refuseFixedWord(const Document& document, Range word) {
  throw RenameRefused(quote(document.text().slice(word)) + " is not a name that can be changed");
}

}  // namespace

std::optional<Range> prepareRename(const Document& document, Position cursor) {
  const auto [occurrence, construct] = wordAt(document, cursor);
  if (occurrence == nullptr) {
    if (construct && !construct->atCursor.name)
      refuseFixedWord(document, construct->atCursor.token);
    return construct ? construct->atCursor.name : std::nullopt;
  }
  const Range range = document.nameRangeOf(*occurrence);
  const FileOccurrence site = document.definitionOf(*occurrence);
  if (!site) {
    throw RenameRefused(quote(document.text().slice(range)) +
                        " is not defined in any file at hand, so it cannot be renamed");
  }
  if (!site.document->frontend().ide().canRename(site.document->names()[site.occurrence->name]))
    refuseFixedWord(document, range);
  return range;
}

ProgramEdits rename(const Document& document, Position cursor, std::string_view name) {
  if (!prepareRename(document, cursor)) throw RenameRefused("there is no name here");
  if (name.empty() || name.find_first_of(" \t\r\n") != std::string_view::npos)
    throw RenameRefused("a name cannot be empty, or have white space");
  const auto [occurrence, construct] = wordAt(document, cursor);
  const std::vector<NamePlace> places =
      construct ? placesOfConstruct(document, *construct) : placesOfName(document, *occurrence);
  name = withoutSigils(name, places);
  ProgramEdits edits;
  for (const NamePlace& place : places)
    edits[place.document].push_back({place.name, std::string(name)});
  const Comparison comparison(document, name, edits);
  if (occurrence != nullptr) {
    comparison.checkNames(*occurrence);
  } else {
    comparison.checkConstruct();
  }
  return edits;
}

}  // namespace polyasm
