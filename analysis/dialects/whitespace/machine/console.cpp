#include "analysis/dialects/whitespace/machine/console.h"

#include <algorithm>
#include <bit>
#include <charconv>
#include <cstring>
#include <span>
#include <utility>

#include "analysis/dialects/whitespace/machine/fault.h"

namespace polyasm::whitespace {
namespace {

/// Whether more bytes could make a character of these. A terminal must not be asked for more
/// otherwise.
bool isUnfinishedCharacter(std::string_view bytes) {
  const auto leadingOnes = [](char byte) {
    return static_cast<size_t>(std::countl_one(static_cast<unsigned char>(byte)));
  };
  const size_t length = leadingOnes(bytes.front());
  return length <= 4 && bytes.size() < length &&
         std::ranges::all_of(bytes.substr(1), [&](char byte) { return leadingOnes(byte) == 1; });
}

}  // namespace

void Console::print(std::string_view text) {
  const bool endsLine = flushesLines_ && text.ends_with('\n');
  while (!text.empty()) {
    if (printed_ == kBufferBytes) flush();
    const size_t count = text.copy(&unwritten_[printed_], kBufferBytes - printed_);
    printed_ += count;
    text.remove_prefix(count);
  }
  if (endsLine) flush();
}

void Console::flush() {
  if (printed_ > 0 && !output_.write({unwritten_.data(), std::exchange(printed_, 0)}))
    throw StreamEnded{Stop::OutputFailed};
}

bool Console::tryPrintNumber(Value number) {
  if (!number.isWord()) return false;
  char* const start = unwritten_.data();
  const auto [end, error] = std::to_chars(start + printed_, start + kBufferBytes, number.word());
  if (error != std::errc()) return false;
  printed_ = static_cast<size_t>(end - start);
  return true;
}

bool Console::readMore() {
  flush();
  const size_t kept = unread_.size();
  if (kept > 0) std::memmove(received_.data(), unread_.data(), kept);
  const size_t added = input_.read(std::span(received_).subspan(kept));
  unread_ = {received_.data(), kept + added};
  return added > 0;
}

std::optional<char32_t> Console::readCharacter() {
  if (unread_.empty() && !readMore()) return std::nullopt;
  while (isUnfinishedCharacter(unread_) && readMore()) {
  }
  const Character character = firstCharacter(unread_);
  const char32_t code = character.valid ? character.value : static_cast<unsigned char>(unread_[0]);
  unread_.remove_prefix(character.bytes);
  return code;
}

std::optional<std::string> Console::readLine(size_t maxBytes) {
  if (unread_.empty() && !readMore()) return std::nullopt;
  std::string line;
  do {
    const std::string_view piece =
        unread_.substr(0, std::min(unread_.find('\n'), maxBytes - line.size()));
    line += piece;
    unread_.remove_prefix(piece.size());
  } while (unread_.empty() && readMore());
  if (unread_.starts_with('\n')) unread_.remove_prefix(1);
  return line;
}

}  // namespace polyasm::whitespace
