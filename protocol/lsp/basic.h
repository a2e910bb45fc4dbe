// The structures that many messages share. Throughout this folder, names are those of LSP 3.17,
// and a structure has only the fields and the direction of conversion that are used.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "protocol/json.h"
#include "protocol/json_rpc.h"
#include "protocol/uri.h"

namespace polyasm::lsp {

/// For a method that takes no parameters. It accepts any value.
struct NoParams {};
inline void from_json(const Json& /*json*/, NoParams& /*params*/) {}

/// `character` counts the units of the negotiated encoding. A number too large to hold is read as
/// the largest, since clients write such numbers for "the end".
struct Position {
  uint32_t line = 0;
  uint32_t character = 0;
};
void from_json(const Json& json, Position& position);
void to_json(Json& json, const Position& position);

struct Range {
  Position start;
  Position end;
};
void from_json(const Json& json, Range& range);
void to_json(Json& json, const Range& range);

struct Location {
  Uri uri;
  Range range;
};
void to_json(Json& json, const Location& location);

struct LocationLink {
  Range originSelectionRange;
  Uri targetUri;
  Range targetRange;
  Range targetSelectionRange;
};
void to_json(Json& json, const LocationLink& link);

struct TextDocumentIdentifier {
  Uri uri;
};
void from_json(const Json& json, TextDocumentIdentifier& identifier);

/// For each method of whose parameters only the document is needed.
struct TextDocumentParams {
  TextDocumentIdentifier textDocument;
};
void from_json(const Json& json, TextDocumentParams& params);

struct TextDocumentPositionParams {
  TextDocumentIdentifier textDocument;
  Position position;
};
void from_json(const Json& json, TextDocumentPositionParams& params);

struct TextDocumentRangeParams {
  TextDocumentIdentifier textDocument;
  Range range;
};
void from_json(const Json& json, TextDocumentRangeParams& params);

struct CancelParams {
  RequestId id;
};
void from_json(const Json& json, CancelParams& params);

enum class MessageType : uint8_t { Error = 1, Warning, Info, Log };

struct ShowMessageParams {
  MessageType type = MessageType::Error;
  std::string message;
};
void to_json(Json& json, const ShowMessageParams& params);

struct WorkDoneProgressCreateParams {
  std::string_view token;
};
void to_json(Json& json, const WorkDoneProgressCreateParams& params);

struct ProgressParams {
  std::string_view token;
  /// `begin`, `report` or `end`.
  std::string_view kind;
  /// Sent only with `begin`.
  std::string_view title;
  std::string message;
};
void to_json(Json& json, const ProgressParams& params);

}  // namespace polyasm::lsp
