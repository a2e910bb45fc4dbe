// Which function handles which method. A handler takes a struct and returns one; none sees JSON.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "protocol/json.h"
#include "protocol/json_rpc.h"
#include "protocol/lsp/initialize.h"
#include "server/lsp/session.h"

namespace polyasm {

/// Does a small part of some long work. Returns false if there was nothing left to do.
using WorkStep = bool (*)(Session&);

/// The work that must be done before a request can be answered. It is done when no input is
/// waiting, so later messages overtake the request.
struct Preparation {
  void (*start)(Session&);
  WorkStep step;
  /// Whether the work should wait until typing has paused.
  bool (*awaitsPause)(const Session&);
};

struct HandlerTable {
  /// Each returns the JSON text of its result.
  std::unordered_map<std::string_view, std::function<std::string(Session&, const Params&)>>
      requests;
  std::unordered_map<std::string_view, std::function<void(Session&, const Params&)>> notifications;
  std::unordered_map<std::string_view, Preparation> preparations;
  /// Done when no input is waiting. A step is taken only if those before it have nothing to do.
  std::vector<WorkStep> backgroundWork;
  /// The capabilities that every client is told of, and functions that add the others.
  std::vector<lsp::Provider> providers;
  std::vector<void (*)(const lsp::ClientCapabilities&, lsp::ServerCapabilities&)>
      capabilityProviders;
  /// Called when the client says that it is initialized.
  std::vector<void (*)(Session&)> onInitialized;
  /// Called whenever no input is waiting and the workspace is up to date.
  std::vector<void (*)(Session&)> onIdle;
  /// Called for each of `Session::changed` once the input is drained.
  std::vector<void (*)(Session&, const Uri&)> changeListeners;
  /// Called once the input is drained, if another file or a setting changed a document's results.
  /// The client cannot know that it should ask again.
  std::vector<void (*)(Session&)> refreshers;
  /// Called after all of those.
  std::vector<void (*)(Session&)> afterChanges;
  /// Called when a pass of flow analysis has replaced the results of an open document.
  std::vector<void (*)(Session&, const Uri&, const FlowChange&)> flowListeners;

  /// `table.onRequest("textDocument/definition", findDefinition)`. The method is a literal.
  template <class Result, class Parameters>
  void onRequest(std::string_view method, Result (*handler)(Session&, const Parameters&)) {
    requests[method] = [handler](Session& session, const Params& params) {
      return toJsonText(handler(session, params.as<Parameters>()));
    };
  }

  template <class Parameters>
  void onNotification(std::string_view method, void (*handler)(Session&, const Parameters&)) {
    notifications[method] = [handler](Session& session, const Params& params) {
      handler(session, params.as<Parameters>());
    };
  }
};

}  // namespace polyasm
