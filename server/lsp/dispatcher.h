// Turns the client's bytes into handler calls, and their outcomes into replies. Does no I/O.
#pragma once

#include <cstddef>
#include <deque>
#include <string>
#include <string_view>

#include "protocol/framing.h"
#include "protocol/json_rpc.h"
#include "server/lsp/handler_table.h"
#include "server/lsp/session.h"

namespace polyasm {

/// Messages are handled in the order they came, except for requests with a `Preparation`. Each
/// request gets exactly one reply, and whatever a handler throws ends that message only.
class Dispatcher {
 public:
  Dispatcher(const HandlerTable& table, Session& session) : table_(table), session_(session) {}

  /// Queues the messages that `bytes` complete. A cancellation acts at once on the queue.
  void receive(std::string_view bytes);

  size_t queuedMessages() const { return queue_.size(); }
  /// The size that the queued messages had on the wire.
  size_t queuedBytes() const { return queuedBytes_; }

  /// Handles the oldest message, which must exist.
  void handleNext();
  /// Tells the listeners of the documents that changed. To be called when the queue has run empty.
  void becomeIdle();
  /// Works for a fraction of a millisecond on what needs no haste. Returns whether more remains.
  bool workInBackground();
  /// Answers the requests that are still being prepared, however long that takes.
  void finishRequests();

 private:
  struct Queued {
    Message message;
    size_t bytes = 0;
  };

  void cancel(const Params& params);
  void handle(const Request& request);
  void handle(const Notification& notification);
  void handle(const Response& response);
  void handle(const Refusal& refusal);
  void answer(const Request& request);
  bool takeBackgroundStep();
  bool prepareRequest();
  std::string resultOf(const Request& request);

  const HandlerTable& table_;
  Session& session_;
  FrameReader frames_;
  std::deque<Queued> queue_;
  size_t queuedBytes_ = 0;
  std::deque<Request> preparing_;
  bool hasWorked_ = false;
};

}  // namespace polyasm
