#include "analysis/ide/hover.h"

#include <algorithm>
#include "analysis/document.h"
#include "analysis/frontend.h"
#include "analysis/ide/definition.h"
#include "analysis/ide/support/doc_comment.h"
#include "analysis/incremental/reparsed_unit.h"

namespace polyasm {
namespace {

constexpr size_t kMostCodeBytes = 200;
constexpr uint32_t kMostValueLines = 20;
constexpr size_t kMostValueBytes = 1500;
/// A value's end is found by parsing its unit, which must not make a hover slow.
constexpr uint32_t kMostUnitLines = 2000;

/// The end of the value or macro body that a token defines, if that is a few lines below.
std::optional<Position> endOfShortValue(const Document& owner, Range token) {
  const Meaning meaning = tokenAt(owner, token.start)->meaning;
  const uint32_t line = token.start.line;
  const uint32_t unitEnd = owner.lines().unitEnd(line);
  if (meaning == Meaning::Parameter || meaning == Meaning::Label || unitEnd == line ||
      unitEnd - owner.lines().unitStart(line) > kMostUnitLines)
    return std::nullopt;
  const ReparsedUnit unit = owner.reparse(line);
  // Children come before their parents, so this finds the smallest node that has more than a name.
  const auto nodes = unit.tree().nodes();
  const auto whole = std::ranges::find_if(nodes, [&](const SyntaxNode& node) {
    return node.named && node.range.holds(token) && token.end < node.range.end;
  });
  if (whole == nodes.end() || whole->range.start.line != line) return std::nullopt;
  const Position end = whole->range.end;
  const bool isShort = end.line > line && end.line - line < kMostValueLines;
  return isShort ? std::optional(end) : std::nullopt;
}

/// The code from `start` to `end`. The indent of the first line is taken off the others.
std::string dedented(const SourceText& text, Position start, Position end) {
  const std::string_view indent = text.line(start.line).substr(0, start.column);
  std::string code(text.line(start.line).substr(start.column));
  for (uint32_t number = start.line + 1; number <= end.line; ++number) {
    std::string_view line = text.line(number).substr(0, number == end.line ? end.column : ~0U);
    if (line.starts_with(indent)) line.remove_prefix(indent.size());
    code.append("\n").append(line);
  }
  return code;
}

/// Shows a definition, whole if it is short and otherwise its first line, and its comment.
HoverInfo describeDefinition(const Document& document, const Document& owner, Range token) {
  const ClassifiedTokens code = codeOn(owner, token.start.line);
  // If the line is very long, show it from the name on.
  const Position start = token.end.column - code.front().start.column > kMostCodeBytes
                             ? token.start
                             : code.front().start;
  HoverInfo help{shortened(owner.text().slice({start, code.back().end()}), kMostCodeBytes)};
  if (const auto end = endOfShortValue(owner, token)) {
    std::string whole = dedented(owner.text(), start, *end);
    if (whole.size() <= kMostValueBytes) help.code = std::move(whole);
  }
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
