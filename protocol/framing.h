// Messages on a byte stream: headers, an empty line, and a body of Content-Length bytes.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace polyasm {

inline constexpr size_t kMaxMessageBytes = size_t{256} << 20U;

struct Frame {
  /// Valid until the reader is next used.
  std::string_view body;
  /// If not empty, says why a part of the input was skipped.
  std::string fault;
};

/// Cuts input that arrives in any pieces into frames. After a broken header, or one that announces
/// too much, it reports one fault and reads on from the next Content-Length header. That is safe
/// because JSON text cannot hold such a header followed by a raw line end.
class FrameReader {
 public:
  void append(std::string_view bytes);
  /// Nothing if more input is needed.
  std::optional<Frame> next();

 private:
  std::string_view unread() const { return std::string_view(buffer_).substr(consumed_); }
  std::optional<std::string_view> takeLine();
  void readHeader(std::string_view line);
  /// Returns the fault to report, if any.
  std::string endHeaders();

  std::string buffer_;
  size_t consumed_ = 0;
  std::optional<size_t> length_;
  bool sawHeader_ = false;
  bool inBody_ = false;
  bool resynchronising_ = false;
};

/// Appends `body` with its header.
void appendFrame(std::string& output, std::string_view body);

}  // namespace polyasm
