#include "analysis/dialects/whitespace/names/main_file.h"

#include <algorithm>

#include "analysis/dialects/whitespace/syntax/nodes.h"
#include "analysis/incremental/reparsed_unit.h"

namespace polyasm::whitespace {
namespace {

/// A file with this many lines of definitions and comments at its top is taken for a library.
constexpr uint32_t kMostHeaderLines = 1000;

bool startsWithCode(const Document& document) {
  ReparsedUnit unit = document.reparse(0);
  do {
    for (const SyntaxNode& statement : unit.tree().roots()) {
      if (statement.is(Node::LabelDefinition)) return false;
      if (statement.is(Node::Instruction, Node::MacroCall)) return true;
    }
  } while (unit.lastLine() < kMostHeaderLines && unit.next());
  return false;
}

}  // namespace

bool isMainFile(const Document& document) {
  const IncludeContext& context = document.includeContext();
  const auto imports = [](const LinkedFile& user) { return !user.prefix.empty(); };
  if (context.isIncluded || std::ranges::any_of(context.seenBy, imports)) return false;
  const NameId end = document.names().find({Space::End, kFileScope});
  return (end != NameId::None && document.names()[end].has(Role::Marker)) ||
         startsWithCode(document);
}

}  // namespace polyasm::whitespace
