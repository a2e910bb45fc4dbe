// The state of one conversation with a client: all that handlers work on.
#pragma once

#include <chrono>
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
#include "server/lsp/workspace_check.h"
#include "server/platform/uri_path.h"
#include "server/workspace/disk_watch.h"
#include "server/workspace/index.h"
#include "server/workspace/symbol_index.h"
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

/// The diagnostics that the client holds for a document.
struct SentDiagnostics {
  std::vector<Diagnostic> diagnostics;
  /// The workspace's revision at which they were last known to be current.
  uint64_t revision = 0;
};

struct OpenDocument {
  /// Belongs to the workspace.
  File* file = nullptr;
  std::optional<int64_t> version;
  std::optional<SentTokens> sentTokens;
  /// Kept only for a document that sees other files, whose changes may outdate them.
  std::optional<SentDiagnostics> sentDiagnostics;
};

/// After a message or document larger than this is freed, memory is given back to the system.
inline constexpr size_t kLargeBytes = size_t{1} << 19U;

/// How long an answer waits for the index, unless it must be complete.
inline constexpr std::chrono::seconds kIndexPatience(1);

/// Typing counts as paused after so long without an edit.
inline constexpr std::chrono::milliseconds kTypingPause(400);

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

  WorkspaceIndex index{{.patience = kIndexPatience}};
  Workspace workspace{&index};
  DiskWatch disk{index, workspace};
  /// Each key is spelt as the client spelt it when opening.
  std::map<Uri, OpenDocument> documents;
  /// The documents that were opened, edited, closed or affected by another since the server was
  /// last idle.
  std::set<Uri> changed;
  /// When typing will have paused, unless another edit comes first.
  std::chrono::steady_clock::time_point pauseBegins;
  /// Diagnostics were pulled for a document that was not open. VS Code does that while the server
  /// starts, and would keep the empty answer.
  bool pulledTooEarly = false;
  lsp::ResultId lastResultId = 0;
  uint64_t lastRequestId = 0;
  /// What to do when a request of ours has succeeded, by its id.
  std::map<std::string, void (*)(Session&)> awaited;

  SymbolIndex symbols;
  WorkspaceCheck workspaceCheck;
  /// While the client shows the progress of indexing, the count that it was last told.
  std::optional<size_t> shownProgress;

  /// A large message or document has been freed since the heap was last trimmed.
  bool hasMuchGarbage = false;

  /// Framed messages that wait to be written.
  std::string output;

  bool isTyping() const { return std::chrono::steady_clock::now() < pauseBegins; }

  /// Null if the document is not open.
  OpenDocument* find(const Uri& uri);
  /// Up to date. Null if the document is not open, or is none of ours.
  Document* analysed(const Uri& uri);

  /// As the client spelt it, if it has that file open.
  Uri uriOf(const std::string& path) const;
  /// The same for a document, which may be open under another scheme than `file:`.
  Uri uriOf(const Document& document) const;
  /// Sets the workspace's folders, and the editor's settings, whose paths start from those.
  void configure(EditorSettings settings);
  /// A new workspace with the same settings, for files that belong with no open one.
  std::unique_ptr<Workspace> makeSideWorkspace();

  void send(std::string_view message);
  /// Sends a request. `params` is JSON text, or empty.
  void ask(std::string_view method, std::string_view params = {},
           void (*onSuccess)(Session&) = nullptr);

  template <class Parameters>
  void notify(std::string_view method, const Parameters& params) {
    send(notificationMessage(method, toJsonText(params)));
  }
};

/// The absolute paths of those that name files or folders on this machine.
std::vector<std::string> pathsOf(const std::vector<Uri>& uris);

}  // namespace polyasm
