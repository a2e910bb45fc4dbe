// The pipes that editors give a server cannot join a completion port, so Asio cannot wait for them.
// Each direction has a thread instead, which blocks and then wakes the loop.
#include "server/platform/native/async_streams.h"

#include <condition_variable>
#include <mutex>
#include <string>
#include <system_error>
#include <thread>
#include <utility>

// After <utility>, which Boost 1.74 uses without including it.
#include <boost/asio/io_context.hpp>
#include <boost/asio/post.hpp>

#include "server/platform/windows/win32.h"

namespace polyasm {
namespace {

constexpr size_t kTransferBytes = 65536;

/// Passes one buffer back and forth between the loop and a thread. The thread may still be blocked
/// when the loop has gone, so both own this.
struct Relay {
  std::mutex mutex;
  std::condition_variable turnChanged;
  /// Whose turn it is to use `bytes`.
  bool isThreadsTurn = false;
  std::string bytes;
  bool hasEnded = false;
  /// Null once the loop has gone.
  boost::asio::io_context* context = nullptr;
  std::function<void()> resume;

  void giveToThread() {
    isThreadsTurn = true;
    turnChanged.notify_one();
  }

  void wakeLoop() {
    if (context != nullptr && resume) boost::asio::post(*context, std::exchange(resume, nullptr));
  }
};

/// Reads into the bytes, or writes them. Returns false at the end of the stream.
using Transfer = bool (*)(std::string& bytes);

bool readInput(std::string& bytes) {
  bytes.resize(kTransferBytes);
  bytes.resize(readSome(::GetStdHandle(STD_INPUT_HANDLE), bytes));
  return !bytes.empty();
}

bool writeOutput(std::string& bytes) {
  writeAll(::GetStdHandle(STD_OUTPUT_HANDLE), bytes);
  return true;
}

void takeTurns(const std::shared_ptr<Relay>& relay, Transfer transfer) {
  std::unique_lock lock(relay->mutex);
  while (!relay->hasEnded) {
    relay->turnChanged.wait(lock, [&] { return relay->isThreadsTurn; });
    lock.unlock();
    bool goesOn = false;
    try {
      goesOn = transfer(relay->bytes);
    } catch (const std::system_error&) {
      // A broken stream has ended.
    }
    lock.lock();
    relay->hasEnded = !goesOn;
    relay->isThreadsTurn = false;
    relay->wakeLoop();
  }
}

}  // namespace

class AsyncStreams::Stream {
 public:
  Stream(boost::asio::io_context& context, Transfer transfer) {
    relay_->context = &context;
    std::thread(takeTurns, relay_, transfer).detach();
  }

  ~Stream() {
    const std::scoped_lock lock(relay_->mutex);
    relay_->context = nullptr;
  }

  /// Calls `use` with the relay if it is the loop's turn, and returns as `AsyncStreams` does.
  template <class Use>
  std::optional<size_t> takeTurn(Use use) {
    const std::scoped_lock lock(relay_->mutex);
    if (relay_->hasEnded) return std::nullopt;
    return relay_->isThreadsTurn ? 0 : use(*relay_);
  }

  void wait(std::function<void()> resume) {
    const std::scoped_lock lock(relay_->mutex);
    relay_->resume = std::move(resume);
    if (!relay_->isThreadsTurn) relay_->wakeLoop();
  }

 private:
  std::shared_ptr<Relay> relay_ = std::make_shared<Relay>();
};

AsyncStreams::AsyncStreams(boost::asio::io_context& context)
    : input_(std::make_unique<Stream>(context, readInput)),
      output_(std::make_unique<Stream>(context, writeOutput)) {}

AsyncStreams::~AsyncStreams() = default;

std::optional<size_t> AsyncStreams::readSome(std::span<char> buffer) {
  return input_->takeTurn([&](Relay& relay) {
    const size_t count = relay.bytes.copy(buffer.data(), buffer.size());
    if (relay.bytes.erase(0, count).empty()) relay.giveToThread();
    return count;
  });
}

/// Bytes count as written only once they are, so the call that hands them over returns 0.
std::optional<size_t> AsyncStreams::writeSome(std::string_view bytes) {
  return output_->takeTurn([&](Relay& relay) {
    const size_t written = std::exchange(relay.bytes, {}).size();
    if (written == 0) {
      relay.bytes = bytes.substr(0, kTransferBytes);
      relay.giveToThread();
    }
    return written;
  });
}

void AsyncStreams::whenReadable(std::function<void()> resume) { input_->wait(std::move(resume)); }

void AsyncStreams::whenWritable(std::function<void()> resume) { output_->wait(std::move(resume)); }

}  // namespace polyasm
