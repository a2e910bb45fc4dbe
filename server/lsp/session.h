// The state of one conversation with a client: all that handlers work on.
#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "lexer/text/position.h"
#include "protocol/json.h"
#include "protocol/lsp/initialize.h"
#include "protocol/lsp/semantic_tokens.h"
#include "protocol/uri.h"
#include "server/workspace/index.h"
#include "server/workspace/workspace.h"

namespace polyasm {

/// Identifies the last semantic tokens sent for a document. The document itself knows what they
/// were.
struct SentTokens {
  lsp::ResultId resultId = 0;
  /// The source's generation at the time. If the document has been replaced since, no delta can be
  /// made.
  uint64_t generation = 0;
};

struct OpenDocument {
  /// Belongs to the workspace.
  File* file = nullptr;
  std::optional<int64_t> version;
  std::optional<SentTokens> sentTokens;
};

/// After a message or document larger than this is freed, memory is given back to the system.
inline constexpr size_t kLargeBytes = size_t{1} << 19U;

enum class Phase : uint8_t { AwaitingInitialize, Running, ShutDown };

struct Session {
  Phase phase = Phase::AwaitingInitialize;
  bool exitRequested = false;
  std::optional<int64_t> clientProcessId;
  lsp::ClientCapabilities client;
  ColumnUnit columnUnit = ColumnUnit::Utf16;

  /// The configuration files whose problems the client holds, by path.
  std::map<std::string, std::shared_ptr<const ConfigurationFile>> publishedConfigurations;
  std::vector<Diagnostic> shownSettingsProblems;

  IncluderScan includerScan;
  Workspace workspace{includerScan};
  /// Each key is spelt as the client spelt it when opening.
  std::map<Uri, OpenDocument> documents;
  /// The documents that were opened, edited, closed or affected by another since the server was
  /// last idle.
  std::set<Uri> changed;
  /// Diagnostics were pulled for a document that was not open. VS Code does that while the server
  /// starts, and would keep the empty answer.
  bool pulledTooEarly = false;
  lsp::ResultId lastResultId = 0;
  uint64_t lastRequestId = 0;
  /// What to do when a request of ours has succeeded, by its id.
  std::map<std::string, void (*)(Session&)> awaited;

  WorkspaceIndex index;
  /// While the client shows the progress of indexing, the count that it was last told.
  std::optional<size_t> shownProgress;

  /// A large message or document has been freed since the heap was last trimmed.
  bool hasMuchGarbage = false;

  /// Framed messages that wait to be written.
  std::string output;

  /// Null if the document is not open.
  OpenDocument* find(const Uri& uri);
  /// Up to date. Null if the document is not open, or is none of ours.
  Document* analysed(const Uri& uri);

  /// As the client spelt it, if it has that file open.
  Uri uriOf(const std::string& path) const;
  /// Has the index scan the disk again, unless it just did, and waits for it for a second at most.
  /// Returns whether the index is complete.
  bool updateIndex();

  void send(std::string_view message);
  /// Sends a request. `params` is JSON text, or empty.
  void ask(std::string_view method, std::string_view params = {},
           void (*onSuccess)(Session&) = nullptr);

  template <class Parameters>
  void notify(std::string_view method, const Parameters& params) {
    send(notificationMessage(method, toJsonText(params)));
  }
};

}  // namespace polyasm
