#include "server/dap/debug_adapter.h"

#include <deque>
#include <stdexcept>
#include <string>
#include <utility>

#include "analysis/diagnostics/wording.h"
#include "protocol/dap/messages.h"
#include "protocol/framing.h"
#include "server/dap/requests.h"
#include "server/platform/log.h"

namespace polyasm {
namespace {

/// Past this, the client is made to wait, so that it cannot fill our memory.
constexpr size_t kMaxQueuedRequests = 64;

class DebugAdapter final : public Service {
 public:
  explicit DebugAdapter(std::optional<int64_t> clientProcess) : clientProcess_(clientProcess) {}

  bool wantsInput() const override {
    return !clientHasFinished() && queue_.size() < kMaxQueuedRequests;
  }

  void receive(std::string_view bytes) override {
    reader_.append(bytes);
    while (std::optional<Frame> frame = reader_.next()) {
      queue_.push_back(frame->fault.empty() ? dap::parseRequest(frame->body)
                                            : dap::Request{.fault = std::move(frame->fault)});
    }
  }

  void endInput() override { inputEnded_ = true; }

  /// Requests and the program take turns, so neither can keep the other waiting.
  bool step() override {
    if (session_.isDisconnected) return false;
    const bool isProgramsTurn = std::exchange(hasJustAnswered_, false);
    // While the host leaves output untaken, the client is behind, and the program waits for it.
    const bool mayRun = isProgramsTurn || (queue_.empty() && !inputEnded_ && output_.empty());
    if (session_.runState == RunState::Running && mayRun) {
      runForAWhile(session_);
    } else if (!queue_.empty()) {
      answer(queue_.front());
      queue_.pop_front();
      hasJustAnswered_ = true;
    } else {
      return false;
    }
    for (const auto& [event, body] : std::exchange(session_.events, {}))
      appendFrame(output_, dap::eventMessage(++lastSeq_, event, body));
    return true;
  }

  /// A program that has waited for the client goes on as soon as its output is written.
  std::optional<Time> wakeTime() const override {
    if (session_.runState != RunState::Running || clientHasFinished()) return std::nullopt;
    return std::chrono::steady_clock::now();
  }

  std::string& output() override { return output_; }
  bool clientHasFinished() const override { return inputEnded_ || session_.isDisconnected; }
  std::optional<int64_t> clientProcessId() const override { return clientProcess_; }
  int exitStatus() const override { return 0; }

 private:
  void answer(const dap::Request& request) {
    logDebug("request", request.command);
    const int64_t seq = ++lastSeq_;
    try {
      appendFrame(output_, dap::responseMessage(seq, request, handle(request)));
    } catch (const std::exception& error) {
      appendFrame(output_, dap::errorMessage(seq, request, error.what()));
    }
  }

  /// Returns the body of the response.
  std::string handle(const dap::Request& request) {
    if (!request.fault.empty()) throw std::runtime_error(request.fault);
    const auto handler = requestTable().handlers.find(request.command);
    if (handler == requestTable().handlers.end())
      throw std::runtime_error("the request " + quote(request.command) + " is not supported");
    if (!session_.client && request.command != "initialize" && request.command != "disconnect")
      throw std::runtime_error(R"("initialize" must come first)");
    return handler->second(session_, request.arguments);
  }

  std::optional<int64_t> clientProcess_;
  FrameReader reader_;
  std::deque<dap::Request> queue_;
  DebugSession session_;
  std::string output_;
  int64_t lastSeq_ = 0;
  bool hasJustAnswered_ = false;
  bool inputEnded_ = false;
};

}  // namespace

std::unique_ptr<Service> makeDebugAdapter(std::optional<int64_t> clientProcessId) {
  return std::make_unique<DebugAdapter>(clientProcessId);
}

}  // namespace polyasm
