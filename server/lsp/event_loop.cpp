#include "server/lsp/event_loop.h"

#include <chrono>
#include <csignal>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

// After <utility>, which Boost 1.74 uses without including it.
#include <boost/asio/io_context.hpp>
#include <boost/asio/post.hpp>
#include <boost/asio/signal_set.hpp>
#include <boost/asio/steady_timer.hpp>

#include "server/lsp/dispatcher.h"
#include "server/lsp/handlers/handlers.h"
#include "server/platform/async_streams.h"
#include "server/platform/heap.h"
#include "server/platform/log.h"
#include "server/platform/process.h"

namespace polyasm {
namespace {

namespace asio = boost::asio;
using boost::system::error_code;

constexpr size_t kReadBytes = 65536;
/// Bounds the time for which a flood of input keeps signals and the timer waiting.
constexpr int kReadsPerTurn = 256;

// Past these, the client is made to wait, so that it cannot fill our memory.
constexpr size_t kMaxQueuedMessages = 4096;
constexpr size_t kMaxQueuedBytes = size_t{16} << 20U;
constexpr size_t kMaxUnwrittenBytes = size_t{16} << 20U;

constexpr std::chrono::seconds kWatchInterval(1);
/// After the input has ended, the server gives up if the client reads nothing for so many
/// intervals.
constexpr int kPatience = 3;

class EventLoop {
 public:
  explicit EventLoop(std::optional<int64_t> clientProcessId) {
    session_.clientProcessId = clientProcessId;
  }

  int run() {
    signals_.async_wait([this](const error_code&, int) { stop("a signal came"); });
    watch();
    scheduleTurn();
    context_.run();
    return session_.phase == Phase::ShutDown ? 0 : 1;
  }

 private:
  /// Reads before each message, so that a cancellation can overtake what is queued.
  void turn() {
    readAvailable();
    if (canHandle()) {
      dispatcher_.handleNext();
      writeAvailable();
      if (dispatcher_.queuedMessages() == 0) dispatcher_.becomeIdle();
    }
    writeAvailable();
    const bool isWorking = dispatcher_.queuedMessages() == 0 && workWhileIdle();
    writeAvailable();

    const bool done = session_.exitRequested || (inputEnded_ && dispatcher_.queuedMessages() == 0);
    if (done && unwrittenBytes() == 0) return stop("the client has finished");
    if (unwrittenBytes() > 0) streams_.whenWritable([this] { turn(); });
    if (canHandle() || isWorking) {
      scheduleTurn();
    } else if (wantsInput()) {
      giveMemoryBack();
      streams_.whenReadable([this] { turn(); });
    }
  }

  /// Returns whether there is more to do.
  bool workWhileIdle() {
    if (clientHasFinished()) {
      dispatcher_.finishRequests();
      return false;
    }
    if (session_.isTyping()) awaitPause();
    return dispatcher_.workInBackground();
  }

  /// Takes a turn when typing may have paused. A keystroke does not move a timer that is set, which
  /// would cost a system call; the turn sets it again instead.
  void awaitPause() {
    if (std::exchange(awaitsPause_, true)) return;
    pauseTimer_.expires_at(session_.pauseBegins);
    pauseTimer_.async_wait([this](const error_code&) {
      awaitsPause_ = false;
      scheduleTurn();
    });
  }

  /// Trims the heap at most once in each interval, because a run of large answers would otherwise
  /// fault the same pages in again and again. The timer brings a postponed trim back here.
  void giveMemoryBack() {
    if (!session_.hasMuchGarbage || unwrittenBytes() > 0) return;
    const auto now = std::chrono::steady_clock::now();
    if (now < nextTrim_) return;
    nextTrim_ = now + kWatchInterval;
    session_.hasMuchGarbage = false;
    trimHeap();
  }

  void scheduleTurn() {
    if (std::exchange(turnScheduled_, true)) return;
    asio::post(context_, [this] {
      turnScheduled_ = false;
      turn();
    });
  }

  bool clientHasFinished() const { return inputEnded_ || session_.exitRequested; }

  bool wantsInput() const {
    return !clientHasFinished() && dispatcher_.queuedMessages() < kMaxQueuedMessages &&
           dispatcher_.queuedBytes() < kMaxQueuedBytes;
  }

  bool canHandle() const {
    return dispatcher_.queuedMessages() > 0 && !session_.exitRequested &&
           unwrittenBytes() < kMaxUnwrittenBytes;
  }

  size_t unwrittenBytes() const { return writing_.size() - written_ + session_.output.size(); }

  void readAvailable() {
    for (int reads = 0; reads < kReadsPerTurn && wantsInput(); ++reads) {
      const auto count = streams_.readSome(readBuffer_);
      inputEnded_ = !count;
      if (count.value_or(0) == 0) return;
      dispatcher_.receive({readBuffer_.data(), *count});
    }
  }

  void writeAvailable() {
    while (unwrittenBytes() > 0) {
      if (writing_.empty()) writing_.swap(session_.output);
      const auto count = streams_.writeSome(std::string_view(writing_).substr(written_));
      if (!count) return stop("the output was closed");
      if (*count == 0) return;
      stalledIntervals_ = 0;
      written_ += *count;
      if (written_ < writing_.size()) continue;
      std::string().swap(writing_);  // Gives back the memory of a large reply.
      written_ = 0;
    }
  }

  /// Checks that the client is still alive, and polls the disk, because not every client watches
  /// files.
  void watch() {
    timer_.expires_after(kWatchInterval);
    timer_.async_wait([this](const error_code&) {
      if (session_.clientProcessId && !processIsAlive(*session_.clientProcessId)) {
        return stop("the client's process is gone");
      }
      if (clientHasFinished() && unwrittenBytes() > 0 && ++stalledIntervals_ > kPatience) {
        return stop("the client no longer reads");
      }
      watch();
      if (dispatcher_.queuedMessages() > 0 || clientHasFinished() || unwrittenBytes() > 0) return;
      session_.disk.poll();
      dispatcher_.becomeIdle();
      scheduleTurn();
    });
  }

  void stop(std::string_view reason) {
    logDebug("stopping", reason);
    context_.stop();
  }

  Session session_;
  Dispatcher dispatcher_{handlerTable(), session_};

  asio::io_context context_{1};
  AsyncStreams streams_{context_};
  asio::signal_set signals_{context_, SIGINT, SIGTERM};
  asio::steady_timer timer_{context_};
  asio::steady_timer pauseTimer_{context_};
  bool awaitsPause_ = false;
  bool turnScheduled_ = false;
  std::chrono::steady_clock::time_point nextTrim_;

  std::vector<char> readBuffer_ = std::vector<char>(kReadBytes);
  bool inputEnded_ = false;
  /// Taken from the session's output, and sent up to `written_`.
  std::string writing_;
  size_t written_ = 0;
  int stalledIntervals_ = 0;
};

}  // namespace

int serve(std::optional<int64_t> clientProcessId) { return EventLoop(clientProcessId).run(); }

}  // namespace polyasm
