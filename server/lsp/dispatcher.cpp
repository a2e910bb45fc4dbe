#include "server/lsp/dispatcher.h"

#include <chrono>
#include <exception>
#include <utility>

#include "protocol/lsp/basic.h"
#include "server/platform/log.h"

namespace polyasm {
namespace {

/// How long background work may keep new input waiting.
constexpr std::chrono::microseconds kSlice(250);

/// Runs work that nobody waits for, so that a failure can only be logged.
template <class Work>
void logFailureOf(std::string_view context, Work work) {
  try {
    work();
  } catch (const std::exception& error) {
    logWarning(context, error.what());
  }
}

void requireFitsPhase(std::string_view method, Phase phase) {
  if (phase == Phase::ShutDown) {
    throw RpcError(ErrorCode::InvalidRequest, "the server has been shut down");
  }
  if (phase == Phase::AwaitingInitialize && method != "initialize") {
    throw RpcError(ErrorCode::ServerNotInitialized, "the server has not been initialized");
  }
  if (phase == Phase::Running && method == "initialize") {
    throw RpcError(ErrorCode::InvalidRequest, "the server has been initialized already");
  }
}

}  // namespace

void Dispatcher::receive(std::string_view bytes) {
  frames_.append(bytes);
  while (const auto frame = frames_.next()) {
    Message message = frame->fault.empty() ? parseMessage(frame->body)
                                           : Refusal{{}, {ErrorCode::ParseError, frame->fault}};
    const auto* notification = std::get_if<Notification>(&message);
    if (notification != nullptr && notification->method == "$/cancelRequest") {
      logFailureOf(notification->method, [&] { cancel(notification->params); });
    } else {
      queue_.push_back({std::move(message), frame->body.size()});
      queuedBytes_ += frame->body.size();
    }
  }
}

void Dispatcher::cancel(const Params& params) {
  const RequestId id = params.as<lsp::CancelParams>().id;
  const Refusal refusal{id, {ErrorCode::RequestCancelled, "the request was cancelled"}};
  if (std::erase_if(preparing_, [&](const Request& request) { return request.id == id; }) > 0)
    handle(refusal);
  for (Queued& queued : queue_) {
    const auto* request = std::get_if<Request>(&queued.message);
    if (request != nullptr && request->id == id) queued.message = refusal;
  }
}

void Dispatcher::handleNext() {
  const Queued next = std::move(queue_.front());
  queue_.pop_front();
  queuedBytes_ -= next.bytes;
  session_.hasMuchGarbage |= next.bytes > kLargeBytes;
  std::visit([this](const auto& message) { this->handle(message); }, next.message);
}

void Dispatcher::becomeIdle() {
  if (session_.phase != Phase::Running) return;
  logFailureOf("analysis", [&] { session_.workspace.update(); });
  for (const auto listener : table_.onIdle) logFailureOf("idle work", [&] { listener(session_); });
  bool unforeseen = session_.workspace.takeReconfigured();
  if (const auto affected = session_.workspace.takeAffected(); !affected.empty()) {
    for (const auto& [uri, open] : session_.documents) {
      if (affected.contains(open.file)) unforeseen |= session_.changed.insert(uri).second;
    }
  }
  for (const auto refresher : table_.refreshers) {
    if (unforeseen) refresher(session_);
  }
  for (const Uri& uri : std::exchange(session_.changed, {})) {
    for (const auto listener : table_.changeListeners) {
      logFailureOf(uri.spelling(), [&] { listener(session_, uri); });
    }
  }
  for (const auto listener : table_.afterChanges)
    logFailureOf("idle work", [&] { listener(session_); });
}

bool Dispatcher::workInBackground() {
  if (session_.phase != Phase::Running) return false;
  const auto end = std::chrono::steady_clock::now() + kSlice;
  while (takeBackgroundStep()) {
    hasWorked_ = true;
    if (std::chrono::steady_clock::now() > end) return true;
  }
  // What the work has found may concern the open documents, and may in turn lead to more work.
  if (!std::exchange(hasWorked_, false)) return false;
  becomeIdle();
  return true;
}

bool Dispatcher::takeBackgroundStep() {
  const bool awaitsPause = !preparing_.empty() &&
                           table_.preparations.at(preparing_.front().method).awaitsPause(session_);
  bool worked = !awaitsPause && prepareRequest();
  for (const WorkStep step : table_.backgroundWork)
    logFailureOf("background work", [&] { worked = worked || step(session_); });
  return worked;
}

/// Takes a step towards the oldest request, or answers it. Returns false if there is none.
bool Dispatcher::prepareRequest() {
  if (preparing_.empty()) return false;
  bool worked = false;
  const std::string& method = preparing_.front().method;
  logFailureOf(method, [&] { worked = table_.preparations.at(method).step(session_); });
  if (worked) return true;
  answer(preparing_.front());
  preparing_.pop_front();
  return true;
}

void Dispatcher::finishRequests() {
  while (prepareRequest()) {
  }
}

void Dispatcher::handle(const Request& request) {
  logDebug(request.method, request.id.jsonText());
  const auto preparation = table_.preparations.find(request.method);
  if (preparation == table_.preparations.end() || session_.phase != Phase::Running)
    return answer(request);
  logFailureOf(request.method, [&] { preparation->second.start(session_); });
  preparing_.push_back(request);
}

void Dispatcher::answer(const Request& request) {
  try {
    session_.send(resultMessage(request.id, resultOf(request)));
  } catch (const RpcError& error) {
    handle(Refusal{request.id, error});
  } catch (const std::exception& error) {
    logWarning(request.method, error.what());
    handle(Refusal{request.id, {ErrorCode::InternalError, error.what()}});
  }
}

std::string Dispatcher::resultOf(const Request& request) {
  requireFitsPhase(request.method, session_.phase);
  // Nothing is sent unasked after `shutdown`, so what is owed goes first.
  if (request.method == "shutdown") {
    finishRequests();
    becomeIdle();
  }
  const auto handler = table_.requests.find(request.method);
  if (handler == table_.requests.end()) {
    throw RpcError(ErrorCode::MethodNotFound, "there is no method " + request.method);
  }
  return handler->second(session_, request.params);
}

void Dispatcher::handle(const Notification& notification) {
  const auto handler = table_.notifications.find(notification.method);
  const bool wanted = handler != table_.notifications.end() &&
                      (session_.phase == Phase::Running || notification.method == "exit");
  logDebug(notification.method, wanted ? "notification" : "ignored");
  if (!wanted) return;
  logFailureOf(notification.method, [&] { handler->second(session_, notification.params); });
}

void Dispatcher::handle(const Response& response) {
  const auto awaited = session_.awaited.extract(std::string(response.id.jsonText()));
  if (awaited && !response.failed) awaited.mapped()(session_);
}

void Dispatcher::handle(const Refusal& refusal) {
  logDebug(refusal.id.jsonText(), refusal.error.what());
  session_.send(errorMessage(refusal.id, refusal.error));
}

}  // namespace polyasm
