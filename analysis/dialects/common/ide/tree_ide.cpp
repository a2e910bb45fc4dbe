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

SymbolKind symbolKindOf(const Occurrence& definition) {
  return symbolKindOf(bindingOf(definition));
}

bool isBracket(const Document& document, const ClassifiedToken& token, std::string_view brackets) {
  return document.frontend().tokenClasses()[token.kind].name == "bracket" &&
         brackets.find(token.text[0]) != std::string_view::npos;
}

}  // namespace

void completeNamesInScope(const Document& document, Position start, CompletionCollector& items) {
  // A scope that is not closed yet ends with its last token, short of the cursor.
  const ClassifiedTokens before = codeInUnitBefore(document, start);
  const bool open = openBracketAt(document, start).has_value();
  reparse(
      document,
      [&](Unit::Results& unit) {
        for (const LocalName& local : unit.locals) {
          const bool unfinished = open && !before.empty() &&
                                  before.back().range.end == local.extent.end &&
                                  !isBracket(document, before.back(), kClosingBrackets);
          const bool inside =
              local.extent.start < start && (start < local.extent.end || unfinished);
          if (inside && local.name.start != start)
            items.addName(document.text().slice(local.name), local.kind);
        }
      },
      start.line, start.line);
  forEachKnownName(document, [&](const KnownName& known) {
    const bool own = &known.owner == &document;
    if (known.entry.space != 0 || known.entry.scope != 0 ||
        (own && document.rangeOf(known.definition).start == start))
      return;
    items.addName(known.token(), symbolKindOf(known.definition), own ? 1 : 2);
  });
}

std::optional<OpenBracket> openBracketAt(const Document& document, Position position) {
  OpenBracket open{codeInUnitBefore(document, position)};
  for (size_t depth = 0; !open.before.empty(); open.before.pop_back()) {
    const ClassifiedToken& last = open.before.back();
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

std::optional<SignatureInfo> signatureOfDefinition(const Document& document,
                                                   const ClassifiedToken& name) {
  const Occurrence* occurrence = document.occurrenceAt(name.range.start);
  const FileOccurrence site = occurrence != nullptr && occurrence->role != Role::Definition
                                  ? definitionOf(document, *occurrence)
                                  : FileOccurrence();
  if (!site || (symbolKindOf(*site.occurrence) != SymbolKind::Function &&
                symbolKindOf(*site.occurrence) != SymbolKind::Macro))
    return std::nullopt;
  SignatureInfo shape{std::string(name.text), {}, 0, commentBeside(site)};
  const Document& owner = *site.document;
  const Range defined = owner.rangeOf(*site.occurrence);
  bool gathersRest = false;
  for (uint32_t line = defined.start.line;
       line < std::min(defined.start.line + kMostParameterLines, owner.text().lineCount());
       ++line) {
    for (const ClassifiedToken& token : codeOn(owner, line)) {
      if (token.range.start <= defined.start) continue;
      if (isBracket(owner, token, kClosingBrackets)) return shape;
      if (token.style == Style::ParameterDefinition)
        shape.parameters.push_back(std::string(token.text) + (gathersRest ? "..." : ""));
      gathersRest = token.style == Style::Flag && token.text == "tuple";
    }
  }
  return shape;
}

}  // namespace polyasm
