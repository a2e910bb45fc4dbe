#include "analysis/ide/hover.h"

#include <algorithm>
#include "analysis/document.h"
#include "analysis/frontend.h"
#include "analysis/ide/definition.h"
#include "analysis/ide/support/doc_comment.h"

namespace polyasm {
namespace {

constexpr size_t kMostCodeBytes = 200;

/// Shows the line of a definition, and its comment.
HoverInfo describeDefinition(const Document& document, const Document& owner, Range token) {
  const ClassifiedTokens code = codeOn(owner, token.start.line);
  // If the line is very long, show it from the name on.
  const Position start = token.end.column - code.front().start.column > kMostCodeBytes
                             ? token.start
                             : code.front().start;
  HoverInfo help{shortened(owner.text().slice({start, code.back().end()}), kMostCodeBytes)};
  if (std::string comment = commentBeside(owner, token.start); !comment.empty())
    help.notes.push_back(std::move(comment));
  if (&owner != &document) help.notes.push_back("Defined in " + std::string(owner.fileName()));
  return help;
}

std::optional<Hover> describeAt(const Document& document, Position cursor,
                                const std::optional<ClassifiedToken>& token) {
  const auto defined = definitionOfWord(document, cursor);
  // A keyword that also defines something, like `.int32` in nuvm, is explained as a keyword.
  const bool own = token && (!defined || token->range() != defined->origin ||
                             token->meaning == Meaning::TypeKeyword);
  if (own && !token->isComment() && token->meaning != Meaning::DisabledCode) {
    if (auto help = document.frontend().ide().describe(document, *token))
      return Hover{token->range(), std::move(*help)};
  }
  if (!defined) return std::nullopt;
  return Hover{defined->origin, describeDefinition(document, *defined->document, defined->target)};
}

}  // namespace

std::optional<Hover> hover(const Document& document, Position cursor) {
  const auto token = tokenAt(document, cursor);
  std::optional<Hover> found = describeAt(document, cursor, token);
  if (!found || !token || token->range() != found->range) return found;
  if (auto expansion = document.frontend().ide().expansionOf(document, *token))
    found->help.notes.push_back(std::move(*expansion));
  return found;
}

}  // namespace polyasm
