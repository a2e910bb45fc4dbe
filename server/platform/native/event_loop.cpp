// The host of the native program. wasm/host/event-loop.cjs does the same in JavaScript.
#include "server/platform/event_loop.h"

#include <csignal>
#include <cstdint>
#include <string>
#include <string_view>
#include <thread>
#include <utility>
#include <vector>

// After <utility>, which Boost 1.74 uses without including it.
#include <boost/asio/io_context.hpp>
#include <boost/asio/post.hpp>
#include <boost/asio/signal_set.hpp>
#include <boost/asio/steady_timer.hpp>

#include "server/platform/log.h"
#include "server/platform/native/async_streams.h"
#include "server/platform/native/process.h"

namespace polyasm {
namespace {

namespace asio = boost::asio;
using boost::system::error_code;

constexpr size_t kReadBytes = 65536;
/// Bounds the time for which a flood of input keeps signals and the timer waiting.
constexpr int kReadsPerTurn = 256;
/// Past this, the service waits for the client to read, so that it cannot fill our memory.
constexpr size_t kMaxUnwrittenBytes = size_t{16} << 20U;
/// After the input has ended, the host gives up if the client reads nothing for so many ticks.
constexpr int kPatience = 3;
/// Linux may wake the client on the writer's core, expecting the writer to sleep. If work goes on
/// for so many steps instead, the loop yields, or else the client would wait for milliseconds.
constexpr uint64_t kStepsBeforeYield = 3;

class EventLoop {
 public:
  explicit EventLoop(Service& service) : service_(service) {}

  void run() {
    signals_.async_wait([this](const error_code&, int) { stop("a signal came"); });
    awaitTick();
    scheduleTurn();
    context_.run();
  }

 private:
  void turn() {
    readAvailable();
    writeAvailable();
    bool worked = false;
    if (unwrittenBytes() < kMaxUnwrittenBytes) {
      worked = service_.step();
      writeAvailable();
    }
    if (unwrittenBytes() > 0) streams_.whenWritable([this] { turn(); });
    if (worked) {
      if (++stepsSinceWrite_ == kStepsBeforeYield) std::this_thread::yield();
      return scheduleTurn();
    }

    if (unwrittenBytes() == 0) {
      if (service_.clientHasFinished()) return stop("the client has finished");
      service_.rest();
      if (const auto time = service_.wakeTime()) wakeAt(*time);
    }
    if (service_.wantsInput()) streams_.whenReadable([this] { turn(); });
  }

  /// A timer that is set is not moved, which would cost a system call for each keystroke. The turn
  /// that it brings sets it again instead.
  void wakeAt(Service::Time time) {
    if (std::exchange(awaitsWake_, true)) return;
    wakeTimer_.expires_at(time);
    wakeTimer_.async_wait([this](const error_code&) {
      awaitsWake_ = false;
      scheduleTurn();
    });
  }

  void scheduleTurn() {
    if (std::exchange(turnScheduled_, true)) return;
    asio::post(context_, [this] {
      turnScheduled_ = false;
      turn();
    });
  }

  size_t unwrittenBytes() const { return writing_.size() - written_ + service_.output().size(); }

  void readAvailable() {
    for (int reads = 0; reads < kReadsPerTurn && service_.wantsInput(); ++reads) {
      const auto count = streams_.readSome(readBuffer_);
      if (!count) return service_.endInput();
      if (*count == 0) return;
      service_.receive({readBuffer_.data(), *count});
    }
  }

  void writeAvailable() {
    while (unwrittenBytes() > 0) {
      if (writing_.empty()) writing_.swap(service_.output());
      const auto count = streams_.writeSome(std::string_view(writing_).substr(written_));
      if (!count) return stop("the output was closed");
      if (*count == 0) return;
      stalledTicks_ = 0;
      stepsSinceWrite_ = 0;
      written_ += *count;
      if (written_ < writing_.size()) continue;
      std::string().swap(writing_);  // Gives back the memory of a large reply.
      written_ = 0;
    }
  }

  void awaitTick() {
    tickTimer_.expires_after(Service::kTickInterval);
    tickTimer_.async_wait([this](const error_code&) {
      if (const auto client = service_.clientProcessId(); client && !processIsAlive(*client))
        return stop("the client's process is gone");
      if (service_.clientHasFinished() && unwrittenBytes() > 0 && ++stalledTicks_ > kPatience)
        return stop("the client no longer reads");
      awaitTick();
      if (unwrittenBytes() > 0) return;
      service_.tick();
      scheduleTurn();
    });
  }

  void stop(std::string_view reason) {
    logDebug("stopping", reason);
    context_.stop();
  }

  Service& service_;

  asio::io_context context_{1};
  AsyncStreams streams_{context_};
  asio::signal_set signals_{context_, SIGINT, SIGTERM};
  asio::steady_timer tickTimer_{context_};
  asio::steady_timer wakeTimer_{context_};
  bool awaitsWake_ = false;
  bool turnScheduled_ = false;

  std::vector<char> readBuffer_ = std::vector<char>(kReadBytes);
  /// Taken from the service's output, and sent up to `written_`.
  std::string writing_;
  size_t written_ = 0;
  int stalledTicks_ = 0;
  uint64_t stepsSinceWrite_ = 0;
};

}  // namespace

int serve(std::unique_ptr<Service> service) {
  EventLoop(*service).run();
  return service->exitStatus();
}

}  // namespace polyasm
