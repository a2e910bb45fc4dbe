#include "analysis/dialects/whitespace/names/main_file.h"

#include <algorithm>
#include <array>

#include "analysis/dialects/whitespace/names/payloads.h"
#include "analysis/dialects/whitespace/syntax/nodes.h"
#include "analysis/incremental/reparsed_unit.h"
#include "lexer/support/ascii.h"

namespace polyasm::whitespace {
namespace {

/// A file with this many lines of definitions and comments at its top is taken for a library.
constexpr uint32_t kMostHeaderLines = 1000;

bool hasEnd(const Document& document) {
  const NameId end = document.names().find({Space::End, kFileScope});
  return end != NameId::None && document.names()[end].has(Role::Marker);
}

bool startsWithCode(const Document& document) {
  ReparsedUnit unit = document.reparse(0);
  do {
    for (const SyntaxNode& statement : unit.tree().roots()) {
      if (statement.is(Node::LabelDefinition)) {
        const Siblings name = unit.tree().childrenOf(statement);
        return !name.empty() && namesStart(unit.tree().tokenOf(name.front()).text);
      }
      if (statement.is(Node::Instruction, Node::MacroCall)) return true;
    }
  } while (unit.lastLine() < kMostHeaderLines && unit.next());
  return false;
}

}  // namespace

bool namesStart(std::string_view label) {
  return std::ranges::any_of(
      std::array{"main", "start", "_start", "begin"},
      [&](std::string_view name) { return equalsIgnoringCase(label, name); });
}

bool isMainFile(const Document& document) {
  const IncludeContext& context = document.includeContext();
  const auto imports = [](const LinkedFile& user) { return !user.prefix.empty(); };
  if (context.isIncluded || std::ranges::any_of(context.seenBy, imports)) return false;
  return hasEnd(document) || startsWithCode(document);
}

void excuseLibraryEntry(const Document& document, std::vector<Diagnostic>& found) {
  const auto unused = std::ranges::find(found, Code::UnusedLabel, &Diagnostic::code);
  if (unused == found.end() || hasEnd(document) || unused->range.start.line > kMostHeaderLines)
    return;
  bool isFirst = true;
  for (uint32_t line = 0; line <= unused->range.start.line && isFirst; ++line) {
    document.forEachOccurrenceOn(line, [&](const Occurrence& each) {
      isFirst =
          isFirst && !(each.role == Role::Definition && isLabel(document.names()[each.name]) &&
                       !each.payload.as<DefinedLabel>().inMacro &&
                       document.rangeOf(each).start < unused->range.start);
    });
  }
  if (isFirst) found.erase(unused);
}

}  // namespace polyasm::whitespace
