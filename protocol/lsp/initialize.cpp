#include "protocol/lsp/initialize.h"

#include <algorithm>
#include <initializer_list>
#include <nlohmann/json.hpp>

#include "protocol/json_rpc.h"
#include "protocol/lsp/diagnostics.h"

namespace polyasm::lsp {
namespace {

constexpr int kIncrementalSync = 2;

/// Null if any key on the way is missing.
const Json& lookUp(const Json& root, std::initializer_list<const char*> keys) {
  static const Json kMissing;
  const Json* json = &root;
  for (const char* key : keys) {
    const auto found = json->find(key);
    if (found == json->end()) return kMissing;
    json = &*found;
  }
  return *json;
}

bool isTrue(const Json& json) { return json.is_boolean() && json.get<bool>(); }

ClientCapabilities readCapabilities(const Json& json) {
  ClientCapabilities client;
  client.registersWatchers =
      isTrue(lookUp(json, {"workspace", "didChangeWatchedFiles", "dynamicRegistration"}));
  for (const Json& encoding : lookUp(json, {"general", "positionEncodings"})) {
    if (encoding.is_string()) client.positionEncodings.push_back(encoding.get<std::string>());
  }
  const Json& document = lookUp(json, {"textDocument"});
  client.pullsDiagnostics = lookUp(document, {"diagnostic"}).is_object() &&
                            isTrue(lookUp(json, {"workspace", "diagnostics", "refreshSupport"}));
  // Clients that pull give these under either key.
  for (const char* key : {"publishDiagnostics", "diagnostic"}) {
    const Json& tags = lookUp(document, {key, "tagSupport", "valueSet"});
    const auto supports = [&](DiagnosticTag tag) {
      return std::find(tags.begin(), tags.end(), Json(tag)) != tags.end();
    };
    client.diagnosticTagUnnecessary |= supports(DiagnosticTag::Unnecessary);
    client.diagnosticTagDeprecated |= supports(DiagnosticTag::Deprecated);
    client.diagnosticRelatedInformation |= isTrue(lookUp(document, {key, "relatedInformation"}));
  }
  client.definitionLinks = isTrue(lookUp(document, {"definition", "linkSupport"}));
  client.refreshesCodeLenses = isTrue(lookUp(json, {"workspace", "codeLens", "refreshSupport"}));
  client.refreshesSemanticTokens =
      isTrue(lookUp(json, {"workspace", "semanticTokens", "refreshSupport"}));
  client.refreshesInlayHints = isTrue(lookUp(json, {"workspace", "inlayHint", "refreshSupport"}));
  for (const Json& format : lookUp(document, {"hover", "contentFormat"})) {
    client.markdownHover = format == "markdown";
    if (client.markdownHover || format == "plaintext") break;
  }
  client.nestedSymbols =
      isTrue(lookUp(document, {"documentSymbol", "hierarchicalDocumentSymbolSupport"}));
  client.preparesRename = isTrue(lookUp(document, {"rename", "prepareSupport"}));
  client.codeActionLiterals =
      lookUp(document, {"codeAction", "codeActionLiteralSupport"}).is_object();
  client.preferredCodeActions = isTrue(lookUp(document, {"codeAction", "isPreferredSupport"}));
  client.appliesEdits = isTrue(lookUp(json, {"workspace", "applyEdit"}));
  client.documentChanges = isTrue(lookUp(json, {"workspace", "workspaceEdit", "documentChanges"}));
  for (const Json& operation : lookUp(json, {"workspace", "workspaceEdit", "resourceOperations"}))
    client.createsFiles |= operation == "create";
  client.insertReplaceEdits =
      isTrue(lookUp(document, {"completion", "completionItem", "insertReplaceSupport"}));
  client.parameterOffsets =
      isTrue(lookUp(document, {"signatureHelp", "signatureInformation", "parameterInformation",
                               "labelOffsetSupport"}));
  client.showsProgress = isTrue(lookUp(json, {"window", "workDoneProgress"}));
  if (const Json& limit = lookUp(document, {"foldingRange", "rangeLimit"});
      limit.is_number_unsigned())
    client.foldingRangeLimit = limit.get<size_t>();
  return client;
}

Json writeProvider(const Provider& provider) {
  Json json = Json::object();
  if (provider.prepareProvider) json["prepareProvider"] = true;
  if (!provider.triggerCharacters.empty()) json["triggerCharacters"] = provider.triggerCharacters;
  if (!provider.codeActionKinds.empty()) json["codeActionKinds"] = provider.codeActionKinds;
  if (!provider.commands.empty()) json["commands"] = provider.commands;
  return json.empty() && !provider.object ? Json(true) : json;
}

Json writeCapabilities(const ServerCapabilities& server) {
  Json json = {{"positionEncoding", server.positionEncoding}};
  if (server.incrementalSync) {
    json["textDocumentSync"] = {{"openClose", true}, {"change", kIncrementalSync}, {"save", true}};
  }
  if (server.diagnosticProvider) {
    json["diagnosticProvider"] = {{"interFileDependencies", true},
                                  {"workspaceDiagnostics", server.workspaceDiagnostics}};
  }
  if (server.workspaceFolders)
    json["workspace"]["workspaceFolders"] = {{"supported", true}, {"changeNotifications", true}};
  if (server.willRenameFiles) {
    Json& filter = json["workspace"]["fileOperations"]["willRename"]["filters"][0];
    filter["pattern"]["glob"] = "**/*";
  }
  for (const Provider& provider : server.providers)
    json[std::string(provider.name)] = writeProvider(provider);
  if (const auto& legend = server.semanticTokensProvider) {
    json["semanticTokensProvider"] = {
        {"legend",
         {{"tokenTypes", legend->tokenTypes}, {"tokenModifiers", legend->tokenModifiers}}},
        {"range", true},
        {"full", {{"delta", true}}}};
  }
  return json;
}

}  // namespace

void from_json(const Json& json, InitializeParams& params) {
  if (!json.is_object()) throw RpcError(ErrorCode::InvalidParams, "the params must be an object");
  params.initializationOptions = lookUp(json, {"initializationOptions"}).dump();
  const Json& processId = lookUp(json, {"processId"});
  if (processId.is_number_integer()) params.processId = processId.get<int64_t>();
  params.capabilities = readCapabilities(lookUp(json, {"capabilities"}));
  // Neovim 0.12 does that, unless our plugin is there to make up for it.
  params.capabilities.neglectsOpenDocuments =
      lookUp(json, {"clientInfo", "name"}) == "Neovim" &&
      !isTrue(lookUp(json, {"capabilities", "experimental", "refreshesOpenDocuments"}));
  for (const Json& folder : lookUp(json, {"workspaceFolders"})) {
    if (const Json& uri = lookUp(folder, {"uri"}); uri.is_string())
      params.folders.emplace_back(uri.get<std::string>());
  }
  const Json& root = lookUp(json, {"rootUri"});
  if (params.folders.empty() && root.is_string())
    params.folders.emplace_back(root.get<std::string>());
  if (const Json& path = lookUp(json, {"rootPath"}); path.is_string())
    params.rootPath = path.get<std::string>();
}

void to_json(Json& json, const InitializeResult& result) {
  json["capabilities"] = writeCapabilities(result.capabilities);
  json["serverInfo"] = {{"name", result.serverName}, {"version", result.serverVersion}};
}

}  // namespace polyasm::lsp
