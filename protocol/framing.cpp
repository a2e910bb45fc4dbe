#include "protocol/framing.h"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <charconv>
#include <limits>
#include <utility>

namespace polyasm {
namespace {

constexpr std::string_view kLengthHeader = "content-length";
/// Only this much of the end of a header line is kept.
constexpr size_t kHeaderTailBytes = 256;
/// A buffer that grew past this for one message is given back afterwards.
constexpr size_t kRetainedBytes = size_t{1} << 20U;

bool endsWithLengthHeader(std::string_view name) {
  return name.size() >= kLengthHeader.size() &&
         std::ranges::equal(name.substr(name.size() - kLengthHeader.size()), kLengthHeader, {},
                            [](unsigned char each) { return std::tolower(each); });
}

/// A number too large to hold becomes the largest.
std::optional<size_t> parseLength(std::string_view value) {
  const size_t first = value.find_first_not_of(" \t");
  if (first == std::string_view::npos) return std::nullopt;
  const char* end = value.data() + value.find_last_not_of(" \t") + 1;
  size_t length = std::numeric_limits<size_t>::max();
  if (std::from_chars(value.data() + first, end, length).ptr != end) return std::nullopt;
  return length;
}

}  // namespace

void FrameReader::append(std::string_view bytes) { buffer_ += bytes; }

std::optional<Frame> FrameReader::next() {
  while (!inBody_) {
    const auto line = takeLine();
    if (!line) break;
    if (!line->empty()) {
      readHeader(*line);
    } else if (std::string fault = endHeaders(); !fault.empty()) {
      return Frame{{}, std::move(fault)};
    }
  }
  if (inBody_ && unread().size() >= *length_) {
    const std::string_view body = unread().substr(0, *length_);
    consumed_ += body.size();
    length_.reset();
    inBody_ = false;
    return Frame{body};
  }
  buffer_.erase(0, std::exchange(consumed_, 0));
  if (!inBody_ && buffer_.capacity() > kRetainedBytes) buffer_.shrink_to_fit();
  return std::nullopt;
}

std::optional<std::string_view> FrameReader::takeLine() {
  const std::string_view text = unread();
  const size_t end = text.find('\n');
  if (end == std::string_view::npos) {
    consumed_ += text.size() - std::min(text.size(), kHeaderTailBytes);
    return std::nullopt;
  }
  consumed_ += end + 1;
  const std::string_view line = text.substr(0, end);
  return line.substr(0, end - (line.ends_with('\r') ? 1 : 0));
}

void FrameReader::readHeader(std::string_view line) {
  sawHeader_ = true;
  const size_t colon = line.rfind(':');
  if (colon == std::string_view::npos || !endsWithLengthHeader(line.substr(0, colon))) return;
  // If something precedes the name, that is either the rest of a broken message or part of another
  // header's name. So an exact match wins.
  if (colon == kLengthHeader.size() || !length_) length_ = parseLength(line.substr(colon + 1));
}

std::string FrameReader::endHeaders() {
  if (!std::exchange(sawHeader_, false)) return {};
  if (length_ && *length_ <= kMaxMessageBytes) {
    inBody_ = true;
    resynchronising_ = false;
    return {};
  }
  const bool tooLong = std::exchange(length_, std::nullopt).has_value();
  if (std::exchange(resynchronising_, true)) return {};
  if (!tooLong) return "the message has no valid Content-Length header";
  return fmt::format("the message is larger than the limit of {} MiB", kMaxMessageBytes >> 20U);
}

void appendFrame(std::string& output, std::string_view body) {
  output.append("Content-Length: ").append(std::to_string(body.size())).append("\r\n\r\n");
  output.append(body);
}

}  // namespace polyasm
