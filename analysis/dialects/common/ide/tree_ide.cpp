#include "analysis/dialects/common/ide/tree_ide.h"

#include <algorithm>

#include "analysis/dialects/common/names/lexical_scopes.h"
#include "analysis/dialects/common/syntax/nesting.h"
#include "analysis/document.h"
#include "analysis/ide/support/doc_comment.h"
#include "analysis/incremental/reparsed_unit.h"

namespace polyasm {
namespace {

/// How far below a function's name its parameters are looked for.
constexpr uint32_t kMostParameterLines = 20;

SymbolKind symbolKindOf(const Occurrence& definition) {
  return symbolKindOf(bindingOf(definition));
}

bool isBracket(const ClassifiedToken& token, std::string_view brackets) {
  return token.meaning == Meaning::Bracket &&
         brackets.find(token.text[0]) != std::string_view::npos;
}

}  // namespace

void completeNamesInScope(const Document& document, Position start, CompletionCollector& items) {
  const ClassifiedTokens before = codeInUnitBefore(document, start);
  const bool open = openBracketAt(document, start).has_value();
  ReparsedUnit unit = document.reparse(start.line);
  for (const LocalName& local : unit.bindOutline().locals) {
    // A scope that is not closed yet ends with its last token, but holds the cursor after it too.
    const bool unfinished = open && !before.empty() && before.back().end() == local.extent.end &&
                            !isBracket(before.back(), kClosingBrackets);
    const bool inside = local.extent.start < start && (start < local.extent.end || unfinished);
    if (inside && local.name.start != start)
      items.addName(document.text().slice(local.name), local.kind);
  }
  forEachKnownName(document, [&](const KnownName& known) {
    const bool own = &known.owner == &document;
    if (!known.entry.isIn(kLexicalSpace) || known.entry.scope != kFileScope ||
        (own && document.rangeOf(known.definition).start == start))
      return;
    items.addName(known, known.token(), symbolKindOf(known.definition), own ? 1 : 2);
  });
}

std::optional<OpenBracket> openBracketAt(const Document& document, Position position) {
  OpenBracket open{codeInUnitBefore(document, position)};
  for (size_t depth = 0; !open.before.empty(); open.before.pop_back()) {
    const ClassifiedToken& last = open.before.back();
    if (last.meaning == Meaning::DisabledCode) continue;
    const bool opens = isBracket(last, kOpeningBrackets);
    if (opens && depth == 0) {
      std::ranges::reverse(open.inside);
      return open;
    }
    if (depth == 0) open.inside.push_back(last);
    depth += (isBracket(last, kClosingBrackets) ? 1 : 0) - (opens ? 1 : 0);
  }
  return std::nullopt;
}

std::optional<SignatureInfo> signatureOfDefinition(const Document& document,
                                                   const ClassifiedToken& name,
                                                   std::string_view restMarker) {
  const Occurrence* occurrence = document.occurrenceAt(name.start);
  const FileOccurrence site = occurrence != nullptr && occurrence->role != Role::Definition
                                  ? document.definitionOf(*occurrence)
                                  : FileOccurrence();
  if (!site || (symbolKindOf(*site.occurrence) != SymbolKind::Function &&
                symbolKindOf(*site.occurrence) != SymbolKind::Macro))
    return std::nullopt;
  SignatureInfo signature{std::string(name.text), {}, 0, commentBeside(site)};
  const Document& owner = *site.document;
  const Range defined = owner.rangeOf(*site.occurrence);
  bool gathersRest = false;
  // The parameters are those that are defined between the name and the next closing bracket.
  for (uint32_t line = defined.start.line;
       line < std::min(defined.start.line + kMostParameterLines, owner.text().lineCount());
       ++line) {
    for (const ClassifiedToken& token : codeOn(owner, line)) {
      if (token.start <= defined.start) continue;
      if (isBracket(token, kClosingBrackets)) return signature;
      if (token.defines(Meaning::Parameter))
        signature.parameters.push_back(std::string(token.text) + (gathersRest ? "..." : ""));
      gathersRest = token.meaning == Meaning::Flag && token.text == restMarker;
    }
  }
  return signature;
}

}  // namespace polyasm
