#include "analysis/dialects/common/ide/tree_ide.h"

#include <algorithm>
#include "analysis/dialects/common/names/lexical_scopes.h"
#include "analysis/dialects/common/syntax/nesting.h"
#include "analysis/document.h"
#include "analysis/frontend.h"
#include "analysis/ide/hover.h"
#include "analysis/ide/support/reparse.h"

namespace polyasm {
namespace {

constexpr uint32_t kMostParameterLines = 20;

Entity entityOf(const Mention& definition) { return entityOf(bindingOf(definition)); }

bool isBracket(const Document& document, const Spot& spot, std::string_view brackets) {
  return document.language().tokenClasses()[spot.kind].name == "bracket" &&
         brackets.find(spot.text[0]) != std::string_view::npos;
}

}  // namespace

void offerNamesInScope(const Document& document, Position start, Offers& offers) {
  // A scope that is not closed yet ends with its last token, short of the cursor.
  const Spots before = codeInUnitBefore(document, start);
  const bool open = openBracketAt(document, start).has_value();
  reread(
      document,
      [&](Unit::Results& unit) {
        for (const LocalName& local : unit.locals) {
          const bool unfinished = open && !before.empty() &&
                                  before.back().range.end == local.extent.end &&
                                  !isBracket(document, before.back(), kClosingBrackets);
          const bool inside =
              local.extent.start < start && (start < local.extent.end || unfinished);
          if (inside && local.name.start != start)
            offers.addName(document.text().slice(local.name), local.entity);
        }
      },
      start.line, start.line);
  forEachKnownName(document, [&](const KnownName& known) {
    const bool own = &known.owner == &document;
    if (known.symbol.space != 0 || known.symbol.scope != 0 ||
        (own && document.rangeOf(known.definition).start == start))
      return;
    offers.addName(known.token(), entityOf(known.definition), own ? 1 : 2);
  });
}

std::optional<OpenBracket> openBracketAt(const Document& document, Position position) {
  OpenBracket open{codeInUnitBefore(document, position)};
  for (size_t depth = 0; !open.before.empty(); open.before.pop_back()) {
    const Spot& last = open.before.back();
    if (last.style == Style::Comment) continue;
    const bool opens = isBracket(document, last, kOpeningBrackets);
    if (opens && depth == 0) {
      std::ranges::reverse(open.inside);
      return open;
    }
    if (depth == 0) open.inside.push_back(last);
    depth += (isBracket(document, last, kClosingBrackets) ? 1 : 0) - (opens ? 1 : 0);
  }
  return std::nullopt;
}

std::optional<CallShape> shapeOfDefinition(const Document& document, const Spot& name) {
  const Mention* mention = document.mentionAt(name.range.start);
  const Site site = mention != nullptr && mention->role != Role::Definition
                        ? definitionOf(document, *mention)
                        : Site();
  if (!site ||
      (entityOf(*site.mention) != Entity::Function && entityOf(*site.mention) != Entity::Macro))
    return std::nullopt;
  CallShape shape{std::string(name.text), {}, 0, commentBeside(site)};
  const Document& owner = *site.document;
  const Range defined = owner.rangeOf(*site.mention);
  bool gathersRest = false;
  for (uint32_t line = defined.start.line;
       line < std::min(defined.start.line + kMostParameterLines, owner.text().lineCount());
       ++line) {
    for (const Spot& spot : codeOn(owner, line)) {
      if (spot.range.start <= defined.start) continue;
      if (isBracket(owner, spot, kClosingBrackets)) return shape;
      if (spot.style == Style::ParameterDefinition)
        shape.parameters.push_back(std::string(spot.text) + (gathersRest ? "..." : ""));
      gathersRest = spot.style == Style::Flag && spot.text == "tuple";
    }
  }
  return shape;
}

}  // namespace polyasm
