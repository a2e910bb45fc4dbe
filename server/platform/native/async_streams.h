// Standard input and output as the event loop uses them: no call ever waits.
#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string_view>

namespace boost::asio {
class io_context;
}

namespace polyasm {

/// Standard input and output as binary streams that never block, for as long as this lives.
class AsyncStreams {
 public:
  explicit AsyncStreams(boost::asio::io_context& context);
  ~AsyncStreams();

  /// How many bytes were moved, which is 0 if that needs a wait; nothing once the stream has ended.
  /// What was not written must be offered again.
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
