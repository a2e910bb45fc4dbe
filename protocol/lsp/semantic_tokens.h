// Semantic tokens. Results are written straight to text, since a JSON value for each of millions
// of integers would take several times the memory of the document.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "protocol/lsp/basic.h"

namespace polyasm::lsp {

/// Line and start, both relative to the token before; length; type; modifiers.
inline constexpr uint32_t kIntegersPerToken = 5;

/// Sent as a string, which is all that the client knows about it.
using ResultId = uint64_t;

struct SemanticTokensRangeParams {
  TextDocumentIdentifier textDocument;
  Range range;
};
void from_json(const Json& json, SemanticTokensRangeParams& params);

struct SemanticTokensDeltaParams {
  TextDocumentIdentifier textDocument;
  /// Nothing if the string is not an id that this server could have sent.
  std::optional<ResultId> previousResultId;
};
void from_json(const Json& json, SemanticTokensDeltaParams& params);

struct SemanticTokens {
  std::optional<ResultId> resultId;
  std::vector<uint32_t> data;
};
std::string toJsonText(const SemanticTokens& tokens);

/// `start` and `deleteCount` count integers of the previous result.
struct SemanticTokensEdit {
  uint32_t start = 0;
  uint32_t deleteCount = 0;
  std::vector<uint32_t> data;
};
std::string toJsonText(const SemanticTokensEdit& edit);

struct SemanticTokensDelta {
  ResultId resultId = 0;
  std::vector<SemanticTokensEdit> edits;
};
std::string toJsonText(const SemanticTokensDelta& delta);

}  // namespace polyasm::lsp
