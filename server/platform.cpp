// For POSIX systems.
#include "server/platform.h"

#include <fcntl.h>
#include <pthread.h>
#include <sched.h>
#include <sys/stat.h>
#include <unistd.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <limits>
#include <stdexcept>
#include <system_error>
#include <thread>
#include <utility>
#include <vector>

// Last, since Boost 1.74 uses <utility> without including it.
#include <boost/asio/io_context.hpp>
#include <boost/asio/posix/stream_descriptor.hpp>

namespace polyasm {
namespace {

namespace asio = boost::asio;
using Descriptor = asio::posix::stream_descriptor;

/// Enough even under sanitizers. Only what is used takes memory.
constexpr size_t kStackBytes = size_t{64} << 20U;
constexpr size_t kFirstReadBytes = 65536;

[[noreturn]] void throwLastError() { throw std::system_error(errno, std::generic_category()); }

struct OpenFile {
  int descriptor;
  ~OpenFile() {
    if (descriptor >= 0) ::close(descriptor);
  }
};

std::string readToEnd(int descriptor, size_t expectedBytes, size_t maxBytes) {
  // The spare byte lets the end be seen without growing the buffer.
  std::string bytes(std::min(expectedBytes + 1, maxBytes), '\0');
  size_t size = 0;
  while (size < maxBytes) {
    if (size == bytes.size()) bytes.resize(std::min(2 * size, maxBytes));
    const ssize_t count = ::read(descriptor, &bytes[size], bytes.size() - size);
    if (count == 0) break;
    if (count < 0 && errno != EINTR) throwLastError();
    size += std::max<ssize_t>(count, 0);
  }
  bytes.resize(size);
  return bytes;
}

/// What `read` or `write` returned, as `StandardStreams` reports it.
std::optional<size_t> transferred(ssize_t count) {
  if (count > 0) return count;
  if (count < 0 && (errno == EAGAIN || errno == EINTR)) return 0;
  return std::nullopt;
}

}  // namespace

void runOnThreads(size_t count, std::function<void()> work) {
  const auto enter = [](void* function) -> void* {
    (*static_cast<std::function<void()>*>(function))();
    return nullptr;
  };
  pthread_attr_t attributes;
  ::pthread_attr_init(&attributes);
  ::pthread_attr_setstacksize(&attributes, kStackBytes);
  std::vector<pthread_t> threads(count);
  size_t started = 0;
  while (started < count && ::pthread_create(&threads[started], &attributes, enter, &work) == 0)
    ++started;
  ::pthread_attr_destroy(&attributes);
  if (started == 0) work();
  while (started > 0) ::pthread_join(threads[--started], nullptr);
}

size_t usableCores() {
#ifdef CPU_COUNT
  if (cpu_set_t cores; ::sched_getaffinity(0, sizeof cores, &cores) == 0) return CPU_COUNT(&cores);
#endif
  return std::max(std::thread::hardware_concurrency(), 1U);
}

bool isTerminal(std::FILE* stream) { return ::isatty(::fileno(stream)) != 0; }

void trimHeap() {
#ifdef __GLIBC__
  ::malloc_trim(0);
#endif
}

bool processIsAlive(int64_t id) {
  if (id <= 0 || id > std::numeric_limits<pid_t>::max()) return true;
  return ::kill(static_cast<pid_t>(id), 0) == 0 || errno != ESRCH;
}

std::string readRegularFile(const std::filesystem::path& path, size_t maxBytes) {
  // Merely opening a device can have effects. O_NONBLOCK covers a swap between the two calls.
  struct stat status {};
  if (::stat(path.c_str(), &status) != 0) throwLastError();
  if (!S_ISREG(status.st_mode)) throw std::runtime_error("not a regular file");
  const OpenFile file{::open(path.c_str(), O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC)};
  if (file.descriptor < 0) throwLastError();
  return readToEnd(file.descriptor, status.st_size, maxBytes);
}

void replaceFile(const std::filesystem::path& path, std::string_view bytes) {
  const std::filesystem::path target = std::filesystem::canonical(path);
  struct stat status {};
  if (::stat(target.c_str(), &status) != 0 || ::access(target.c_str(), W_OK) != 0) throwLastError();
  // A limit on file size is then an error like a full disk, and not the end of the process.
  std::signal(SIGXFSZ, SIG_IGN);
  std::string draft = (target.parent_path() / ".polyasm-XXXXXX").string();
  const OpenFile file{::mkstemp(draft.data())};
  if (file.descriptor < 0) throwLastError();
  try {
    while (!bytes.empty()) {
      const ssize_t count = ::write(file.descriptor, bytes.data(), bytes.size());
      if (count < 0 && errno != EINTR) throwLastError();
      bytes.remove_prefix(std::max<ssize_t>(count, 0));
    }
    // Only a privileged user may give a file away; anyone else's copy is their own.
    if (::fchown(file.descriptor, status.st_uid, status.st_gid) != 0 && errno != EPERM &&
        errno != EINVAL)
      throwLastError();
    if (::fchmod(file.descriptor, status.st_mode & ALLPERMS) != 0 ||
        ::fsync(file.descriptor) != 0 || ::rename(draft.c_str(), target.c_str()) != 0)
      throwLastError();
  } catch (...) {
    ::unlink(draft.c_str());
    throw;
  }
}

std::string readStandardInput(size_t maxBytes) {
  return readToEnd(STDIN_FILENO, kFirstReadBytes, maxBytes);
}

/// Borrows a descriptor, and leaves it as it was: a terminal is shared with the shell.
class StandardStreams::Stream {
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

StandardStreams::StandardStreams(asio::io_context& context)
    : input_(std::make_unique<Stream>(context, STDIN_FILENO)),
      output_(std::make_unique<Stream>(context, STDOUT_FILENO)) {
  std::signal(SIGPIPE, SIG_IGN);
}

StandardStreams::~StandardStreams() = default;

std::optional<size_t> StandardStreams::readSome(std::span<char> buffer) {
  return transferred(::read(input_->number(), buffer.data(), buffer.size()));
}

std::optional<size_t> StandardStreams::writeSome(std::string_view bytes) {
  return transferred(::write(output_->number(), bytes.data(), bytes.size()));
}

void StandardStreams::whenReadable(std::function<void()> resume) {
  input_->wait(Descriptor::wait_read, std::move(resume));
}

void StandardStreams::whenWritable(std::function<void()> resume) {
  output_->wait(Descriptor::wait_write, std::move(resume));
}

}  // namespace polyasm
