#include "server/platform/native/async_streams.h"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <utility>

// Last, since Boost 1.74 uses <utility> without including it.
#include <boost/asio/io_context.hpp>
#include <boost/asio/posix/stream_descriptor.hpp>

namespace polyasm {
namespace {

namespace asio = boost::asio;
using Descriptor = asio::posix::stream_descriptor;

/// What `read` or `write` returned, as `AsyncStreams` reports it.
std::optional<size_t> transferred(ssize_t count) {
  if (count > 0) return count;
  if (count < 0 && (errno == EAGAIN || errno == EINTR)) return 0;
  return std::nullopt;
}

}  // namespace

/// Borrows a descriptor, and leaves it as it was: a terminal is shared with the shell.
class AsyncStreams::Stream {
 public:
  Stream(asio::io_context& context, int number) : flags_(::fcntl(number, F_GETFL)), io_(context) {
    io_.assign(number);
    io_.non_blocking(true);
  }
  ~Stream() { ::fcntl(io_.release(), F_SETFL, flags_); }

  int number() { return io_.native_handle(); }

  void wait(Descriptor::wait_type type, std::function<void()> resume) {
    if (std::exchange(waiting_, true)) return;
    // An error needs no handling here: the next transfer meets it.
    io_.async_wait(type, [this, resume = std::move(resume)](const boost::system::error_code&) {
      waiting_ = false;
      resume();
    });
  }

 private:
  int flags_;
  Descriptor io_;
  bool waiting_ = false;
};

AsyncStreams::AsyncStreams(asio::io_context& context)
    : input_(std::make_unique<Stream>(context, STDIN_FILENO)),
      output_(std::make_unique<Stream>(context, STDOUT_FILENO)) {
  std::signal(SIGPIPE, SIG_IGN);
}

AsyncStreams::~AsyncStreams() = default;

std::optional<size_t> AsyncStreams::readSome(std::span<char> buffer) {
  return transferred(::read(input_->number(), buffer.data(), buffer.size()));
}

std::optional<size_t> AsyncStreams::writeSome(std::string_view bytes) {
  return transferred(::write(output_->number(), bytes.data(), bytes.size()));
}

void AsyncStreams::whenReadable(std::function<void()> resume) {
  input_->wait(Descriptor::wait_read, std::move(resume));
}

void AsyncStreams::whenWritable(std::function<void()> resume) {
  output_->wait(Descriptor::wait_write, std::move(resume));
}

}  // namespace polyasm
