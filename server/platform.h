// All that is asked of the operating system beyond standard C++. A port replaces platform.cpp.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <filesystem>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace boost::asio {
class io_context;
}

namespace polyasm {

/// Runs `work`, which must not throw, on up to `count` threads at once and waits for them. Each has
/// the stack that the deepest nesting needs, which a `std::thread` cannot be sure of.
void runOnThreads(size_t count, std::function<void()> work);

/// Those that this process may run on: at least 1.
size_t usableCores();

bool isTerminal(std::FILE* stream);

/// Returns freed memory to the operating system, where the allocator can.
void trimHeap();

/// False only if the process is known to be gone.
bool processIsAlive(int64_t id);

/// At most the first `maxBytes`. Throws `std::runtime_error` with the reason, also for a device or
/// a FIFO, which might never end.
std::string readRegularFile(const std::filesystem::path& path, size_t maxBytes);

/// Gives an existing file, or the one that a link leads to, new content and keeps its mode and
/// owner. Throws `std::runtime_error` with the reason, and the file is then as it was.
void replaceFile(const std::filesystem::path& path, std::string_view bytes);

/// Waits for the end of the input or for `maxBytes`. Throws `std::runtime_error` with the reason.
std::string readStandardInput(size_t maxBytes);

/// Standard input and output as binary streams that never block, for as long as this lives.
class StandardStreams {
 public:
  explicit StandardStreams(boost::asio::io_context& context);
  ~StandardStreams();

  /// How many bytes were moved, which is 0 if that needs a wait; nothing once the stream has ended.
  std::optional<size_t> readSome(std::span<char> buffer);
  std::optional<size_t> writeSome(std::string_view bytes);

  /// Has the context call `resume` once, when it is worth trying again. While one such call is
  /// due, asking for another does nothing.
  void whenReadable(std::function<void()> resume);
  void whenWritable(std::function<void()> resume);

 private:
  class Stream;
  std::unique_ptr<Stream> input_;
  std::unique_ptr<Stream> output_;
};

}  // namespace polyasm
