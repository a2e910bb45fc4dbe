#include "server/lsp/edit_conversion.h"

#include <fmt/core.h>

#include <algorithm>

#include "analysis/document.h"
#include "lexer/support/unicode.h"
#include "server/workspace/position_map.h"

namespace polyasm {

std::optional<std::string> whyUnsafeToEdit(const Document& document, Session& session) {
  if (session.find(session.uriOf(document)) != nullptr) return std::nullopt;
  for (uint32_t number = 0; number < document.text().lineCount(); ++number) {
    for (std::string_view line = document.text().line(number); !line.empty();) {
      const Character character = firstCharacter(line);
      line.remove_prefix(character.bytes);
      if (character.valid) continue;
      return fmt::format(
          "{} would have to change, but its line {} is not UTF-8; open the file in "
          "its own encoding, and try again",
          document.fileName(), number + 1);
    }
  }
  return std::nullopt;
}

std::vector<lsp::TextEdit> toLsp(std::span<const TextEdit> edits, const Document& document,
                                 const Session& session) {
  PositionMap positions(document.text(), session.columnUnit);
  std::vector<lsp::TextEdit> converted;
  converted.reserve(edits.size());
  for (const TextEdit& edit : edits)
    converted.push_back({positions.toUnits(edit.range), edit.text});
  return converted;
}

lsp::WorkspaceEdit toLsp(const ProgramEdits& edits, Session& session) {
  lsp::WorkspaceEdit result{.versioned = session.client.documentChanges};
  for (const auto& [document, changes] : edits) {
    const Uri uri = session.uriOf(*document);
    const OpenDocument* open = session.find(uri);
    if (const auto reason = whyUnsafeToEdit(*document, session))
      throw RpcError(ErrorCode::RequestFailed, *reason);
    result.documents.push_back(
        {uri, open != nullptr ? open->version : std::nullopt, toLsp(changes, *document, session)});
  }
  std::ranges::sort(result.documents, std::less(), &lsp::TextDocumentEdit::uri);
  return result;
}

}  // namespace polyasm
