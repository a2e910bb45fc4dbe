// What the client and the server tell each other at the start.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "protocol/json.h"
#include "protocol/uri.h"

namespace polyasm::lsp {

/// The protocol's nested capabilities as one flat struct. One that is absent or has an unexpected
/// shape counts as not offered.
struct ClientCapabilities {
  bool registersWatchers = false;
  /// In the client's order of preference.
  std::vector<std::string> positionEncodings;
  /// The client pulls diagnostics, and can be told to pull them again. One that cannot would keep
  /// stale ones when another file changes, so it counts as not pulling.
  bool pullsDiagnostics = false;
  /// Once offered the workspace's diagnostics, the client would stop refreshing its open documents.
  bool neglectsOpenDocuments = false;
  bool diagnosticRelatedInformation = false;
  bool diagnosticTagUnnecessary = false;
  bool diagnosticTagDeprecated = false;
  bool definitionLinks = false;
  bool refreshesSemanticTokens = false;
  bool refreshesInlayHints = false;
  bool refreshesCodeLenses = false;
  bool markdownHover = false;
  bool nestedSymbols = false;
  bool preparesRename = false;
  bool codeActionLiterals = false;
  bool preferredCodeActions = false;
  bool appliesEdits = false;
  bool documentChanges = false;
  /// A workspace edit may create a file.
  bool createsFiles = false;
  bool insertReplaceEdits = false;
  bool parameterOffsets = false;
  bool showsProgress = false;
  std::optional<size_t> foldingRangeLimit;
};

struct InitializeParams {
  /// As JSON text.
  std::string initializationOptions;
  std::optional<int64_t> processId;
  ClientCapabilities capabilities;
  /// From `workspaceFolders`, or else `rootUri`.
  std::vector<Uri> folders;
  /// The oldest way to name a folder, as the client's system spells it; empty if it is not given.
  std::string rootPath;
};
void from_json(const Json& json, InitializeParams& params);

struct SemanticTokensLegend {
  std::vector<std::string_view> tokenTypes;
  std::vector<std::string_view> tokenModifiers;
};

/// A member of the server's capabilities. An option that is false or empty is left out.
struct Provider {
  std::string_view name;
  /// Announce it as an object even if it has no options, because the protocol forbids `true` here.
  bool object = false;
  bool prepareProvider = false;
  std::vector<std::string_view> triggerCharacters;
  std::vector<std::string_view> codeActionKinds;
  std::vector<std::string_view> commands;
};

/// The protocol's nested capabilities as one flat struct. What is false or empty is not announced.
struct ServerCapabilities {
  std::string_view positionEncoding;
  bool incrementalSync = false;
  bool diagnosticProvider = false;
  bool workspaceDiagnostics = false;
  bool workspaceFolders = false;
  /// For all files and folders.
  bool willRenameFiles = false;
  std::vector<Provider> providers;
  /// Announces full, delta and range requests.
  std::optional<SemanticTokensLegend> semanticTokensProvider;
};

struct InitializeResult {
  ServerCapabilities capabilities;
  std::string_view serverName;
  std::string_view serverVersion;
};
void to_json(Json& json, const InitializeResult& result);

}  // namespace polyasm::lsp
