// How the client keeps the server's copy of a buffer current.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "protocol/lsp/basic.h"

namespace polyasm::lsp {

/// The protocol requires the language id and the version, but a document without them is accepted.
struct TextDocumentItem {
  Uri uri;
  std::string languageId;
  std::optional<int64_t> version;
  std::string text;
};

struct DidOpenTextDocumentParams {
  TextDocumentItem textDocument;
};
void from_json(const Json& json, DidOpenTextDocumentParams& params);

struct VersionedTextDocumentIdentifier {
  Uri uri;
  std::optional<int64_t> version;
};

struct TextDocumentContentChangeEvent {
  /// Without a range, `text` is the whole document.
  std::optional<Range> range;
  std::string text;
};

struct DidChangeTextDocumentParams {
  VersionedTextDocumentIdentifier textDocument;
  std::vector<TextDocumentContentChangeEvent> contentChanges;
};
void from_json(const Json& json, DidChangeTextDocumentParams& params);

}  // namespace polyasm::lsp
