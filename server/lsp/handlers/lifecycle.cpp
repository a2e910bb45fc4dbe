#include <array>

#include "protocol/lsp/basic.h"
#include "server/configuration/json_value.h"
#include "server/lsp/handlers/handlers.h"

namespace polyasm {
namespace {

struct Encoding {
  std::string_view name;
  ColumnUnit unit;
};

/// The first is the default, which every client supports.
constexpr std::array kEncodings = {
    Encoding{"utf-16", ColumnUnit::Utf16},
    Encoding{"utf-8", ColumnUnit::Utf8},
    Encoding{"utf-32", ColumnUnit::Utf32},
};

Encoding negotiateEncoding(const lsp::ClientCapabilities& client) {
  for (const std::string_view name : client.positionEncodings) {
    for (const Encoding& encoding : kEncodings) {
      if (encoding.name == name) return encoding;
    }
  }
  return kEncodings.front();
}

std::vector<std::string> foldersOf(const lsp::InitializeParams& params) {
  if (params.folders.empty() && isAbsolute(internalPath(params.rootPath)))
    return {absolutePath(params.rootPath)};
  return pathsOf(params.folders);
}

lsp::InitializeResult initialize(Session& session, const lsp::InitializeParams& params) {
  const Encoding encoding = negotiateEncoding(params.capabilities);
  session.phase = Phase::Running;
  session.client = params.capabilities;
  session.columnUnit = encoding.unit;
  session.configure({readLayer(readJson(params.initializationOptions)), foldersOf(params)});
  if (!session.clientProcessId) session.clientProcessId = params.processId;

  lsp::InitializeResult result{{encoding.name}, "polyasm", POLYASM_VERSION};
  result.capabilities.providers = handlerTable().providers;
  for (const auto announce : handlerTable().capabilityProviders) {
    announce(session.client, result.capabilities);
  }
  return result;
}

void start(Session& session, const lsp::NoParams& /*params*/) {
  for (const auto starter : handlerTable().onInitialized) starter(session);
}

std::nullptr_t shutDown(Session& session, const lsp::NoParams& /*params*/) {
  session.phase = Phase::ShutDown;
  return nullptr;
}

void requestExit(Session& session, const lsp::NoParams& /*params*/) {
  session.exitRequested = true;
}

}  // namespace

void addLifecycle(HandlerTable& table) {
  table.onRequest("initialize", initialize);
  table.onNotification("initialized", start);
  table.onRequest("shutdown", shutDown);
  table.onNotification("exit", requestExit);
}

}  // namespace polyasm
