#include "server/lsp/language_server.h"

#include <chrono>
#include <string>
#include <string_view>
#include <utility>

#include "server/lsp/dispatcher.h"
#include "server/lsp/handlers/handlers.h"
#include "server/platform/heap.h"

namespace polyasm {
namespace {

// Past these, the client is made to wait, so that it cannot fill our memory.
constexpr size_t kMaxQueuedMessages = 4096;
constexpr size_t kMaxQueuedBytes = size_t{16} << 20U;

class LanguageServer final : public Service {
 public:
  explicit LanguageServer(std::optional<int64_t> clientProcessId) {
    session_.clientProcessId = clientProcessId;
  }

  bool wantsInput() const override {
    return !clientHasFinished() && dispatcher_.queuedMessages() < kMaxQueuedMessages &&
           dispatcher_.queuedBytes() < kMaxQueuedBytes;
  }
  void receive(std::string_view bytes) override { dispatcher_.receive(bytes); }
  void endInput() override { inputEnded_ = true; }

  bool step() override {
    // In a step of its own, so that the last reply is written first.
    if (std::exchange(queueRanEmpty_, false)) {
      dispatcher_.becomeIdle();
      return true;
    }
    if (dispatcher_.queuedMessages() > 0 && !session_.exitRequested) {
      dispatcher_.handleNext();
      queueRanEmpty_ = dispatcher_.queuedMessages() == 0;
      return true;
    }
    if (clientHasFinished()) {
      dispatcher_.finishRequests();
      return false;
    }
    // Noted before the work, which would otherwise be missed if the pause began between the two.
    pauseBegins_ = session_.isTyping() ? std::optional(session_.pauseBegins) : std::nullopt;
    return dispatcher_.workInBackground();
  }

  std::optional<Time> wakeTime() const override {
    return clientHasFinished() ? std::nullopt : pauseBegins_;
  }

  /// Polls the disk, because not every client watches files.
  void tick() override {
    if (dispatcher_.queuedMessages() > 0 || clientHasFinished()) return;
    session_.disk.poll();
    dispatcher_.becomeIdle();
  }

  /// Trims the heap at most once in each tick, because a run of large answers would otherwise fault
  /// the same pages in again and again.
  void rest() override {
    if (!session_.hasMuchGarbage) return;
    const Time now = std::chrono::steady_clock::now();
    if (now < nextTrim_) return;
    nextTrim_ = now + kTickInterval;
    session_.hasMuchGarbage = false;
    trimHeap();
  }

  std::string& output() override { return session_.output; }
  bool clientHasFinished() const override { return inputEnded_ || session_.exitRequested; }
  std::optional<int64_t> clientProcessId() const override { return session_.clientProcessId; }
  int exitStatus() const override { return session_.phase == Phase::ShutDown ? 0 : 1; }

 private:
  Session session_;
  Dispatcher dispatcher_{handlerTable(), session_};
  bool inputEnded_ = false;
  bool queueRanEmpty_ = false;
  std::optional<Time> pauseBegins_;
  Time nextTrim_;
};

}  // namespace

std::unique_ptr<Service> makeLanguageServer(std::optional<int64_t> clientProcessId) {
  return std::make_unique<LanguageServer>(clientProcessId);
}

}  // namespace polyasm
