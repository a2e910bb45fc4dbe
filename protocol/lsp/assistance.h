// What is shown while typing: hover, completion, signatures, code lenses and inlay hints.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <variant>
#include <vector>
#include "protocol/lsp/basic.h"
#include "protocol/lsp/edits.h"

namespace polyasm::lsp {

struct Hover {
  std::string value;
  bool markdown = false;
  Range range;
};
void to_json(Json& json, const Hover& hover);

struct CompletionParams : TextDocumentPositionParams {
  /// A trigger character caused the request, rather than the user asking for completion.
  bool triggered = false;
};
void from_json(const Json& json, CompletionParams& params);

/// Only kinds that every client knows.
enum class CompletionItemKind : uint8_t {
  Function = 3,
  Variable = 6,
  Class = 7,
  Module = 9,
  Value = 12,
  Keyword = 14,
  File = 17,
  Reference = 18
};

struct CompletionItem {
  /// The edit's new text is also sent as the item's label. Its range ends at the cursor.
  TextEdit textEdit;
  /// The whole word, for a client that lets its user choose to replace that.
  std::optional<Range> replace;
  CompletionItemKind kind = CompletionItemKind::Keyword;
  std::string detail;
  std::string documentation;
  std::string sortText;
};
void to_json(Json& json, const CompletionItem& item);

struct CompletionList {
  bool isIncomplete = false;
  std::vector<CompletionItem> items;
};
void to_json(Json& json, const CompletionList& list);

/// There is always exactly one signature.
struct SignatureHelp {
  std::string label;
  std::string documentation;
  /// Each parameter is given either as its text or as its offsets in the label.
  std::vector<std::variant<std::string, std::pair<uint32_t, uint32_t>>> parameters;
  size_t activeParameter = 0;
};
void to_json(Json& json, const SignatureHelp& help);

/// Its command has the document's URI and the start of the range as arguments.
struct CodeLens {
  Range range;
  std::string title;
  std::string_view command;
  Uri uri;
};
void to_json(Json& json, const CodeLens& lens);

struct InlayHint {
  Position position;
  std::string label;
  /// If false, the padding is on the left.
  bool paddingRight = false;
};
void to_json(Json& json, const InlayHint& hint);

}  // namespace polyasm::lsp
