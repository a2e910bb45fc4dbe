// Changes to text: rename, linked editing, code actions and formatting.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>
#include "protocol/lsp/basic.h"
#include "protocol/lsp/diagnostics.h"

namespace polyasm::lsp {

struct TextEdit {
  Range range;
  std::string newText;
};
void to_json(Json& json, const TextEdit& edit);

struct TextDocumentEdit {
  Uri uri;
  /// Nothing for a file that is not open.
  std::optional<int64_t> version;
  std::vector<TextEdit> edits;
  /// The file is created first. That needs `WorkspaceEdit::versioned`.
  bool isNew = false;
};

struct WorkspaceEdit {
  std::vector<TextDocumentEdit> documents;
  /// Whether it is sent as `documentChanges`, which have versions, instead of as `changes`.
  bool versioned = false;
};
void to_json(Json& json, const WorkspaceEdit& edit);

struct RenameParams : TextDocumentPositionParams {
  std::string newName;
};
void from_json(const Json& json, RenameParams& params);

struct PrepareRenameResult {
  Range range;
  std::string placeholder;
};
void to_json(Json& json, const PrepareRenameResult& result);

/// What tells one diagnostic from the others.
struct DiagnosticReference {
  Range range;
  std::string code;
};

struct CodeActionParams : TextDocumentRangeParams {
  /// Those of the request's context that have a code.
  std::vector<DiagnosticReference> diagnostics;
  /// The kinds that are wanted; empty for all.
  std::vector<std::string> only;
};
void from_json(const Json& json, CodeActionParams& params);

struct CodeAction {
  std::string title;
  std::string_view kind;
  WorkspaceEdit edit;
  std::optional<Diagnostic> diagnostic;
  bool isPreferred = false;
};
void to_json(Json& json, const CodeAction& action);

/// A code action for a client that knows only commands. Its argument is the edit.
struct EditCommand {
  std::string title;
  std::string_view command;
  WorkspaceEdit edit;
};
void to_json(Json& json, const EditCommand& command);

struct LinkedEditingRanges {
  std::vector<Range> ranges;
};
void to_json(Json& json, const LinkedEditingRanges& linked);

struct ExecuteCommandParams {
  std::string command;
  /// The first argument, as the JSON text of the parameters of `workspace/applyEdit`.
  std::string applyEditParams;
};
void from_json(const Json& json, ExecuteCommandParams& params);

}  // namespace polyasm::lsp
