// A program's input and output: buffers over the two streams, and UTF-8.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "analysis/dialects/whitespace/machine/streams.h"
#include "analysis/dialects/whitespace/machine/value.h"
#include "lexer/support/unicode.h"

namespace polyasm::whitespace {

/// Output is flushed before the input stream is asked for anything. Whatever flushes throws
/// `StreamEnded` if it cannot.
class Console {
 public:
  Console(InputStream& input, OutputStream& output, bool flushesLines)
      : input_(input), output_(output), flushesLines_(flushesLines) {}

  void print(std::string_view text);
  void flush();

  /// A byte that starts no well-formed sequence is its own value. Nothing at the end of input.
  std::optional<char32_t> readCharacter();
  /// Without its line feed, which the last line may lack. It is cut off after `maxBytes`.
  std::optional<std::string> readLine(size_t maxBytes);

  /// What has been taken from the input stream, and not yet read by the program.
  size_t unreadBytes() const { return unread_.size(); }
  void dropUnread() { unread_ = {}; }

  // These three handle the usual cases within the buffers. Otherwise they do nothing and return
  // false.

  bool tryPrintCharacter(Value code) {
    const int64_t word = code.word();
    if (word < 0 || word > 0x7F || printed_ == kBufferBytes || (flushesLines_ && word == '\n'))
      return false;
    unwritten_[printed_++] = static_cast<char>(word);
    return true;
  }
  bool tryPrintNumber(Value number);
  bool tryReadCharacter(Value& code) {
    if (unread_.empty() || !isAscii(unread_.front())) return false;
    code = Value::ofWord(unread_.front());
    unread_.remove_prefix(1);
    return true;
  }

 private:
  static constexpr size_t kBufferBytes = 16384;

  /// Adds to `unread_`, which must be short. Returns false at the end of input.
  bool readMore();

  InputStream& input_;
  OutputStream& output_;
  bool flushesLines_;
  /// A part of `received_`.
  std::string_view unread_;
  /// How much of `unwritten_` is in use.
  size_t printed_ = 0;
  std::array<char, kBufferBytes> received_{};
  std::array<char, kBufferBytes> unwritten_{};
};

}  // namespace polyasm::whitespace
