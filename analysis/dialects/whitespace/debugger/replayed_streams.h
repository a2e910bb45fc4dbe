// The input and output of a program that may go back in time.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "analysis/dialects/whitespace/machine/streams.h"

namespace polyasm::whitespace::debug {

/// Is thrown by a read that has to wait. The instruction can be executed again later.
struct InputAwaited {};

/// Keeps all input, so that it can be read again, and drops output that has been passed on before.
class ReplayedStreams final : public InputStream, public OutputStream {
 public:
  /// How many bytes have been read and written.
  struct Offsets {
    size_t input = 0;
    uint64_t output = 0;
  };

  /// `input` is all that there will be. Without it, input is added as it comes.
  explicit ReplayedStreams(std::optional<std::string> input)
      : inputIsOpen_(!input), input_(input ? std::move(*input) : std::string()) {}

  bool inputIsOpen() const { return inputIsOpen_; }
  /// Input comes in whole lines, so that no read has to wait when it has taken a part.
  void addLine(std::string_view line) { input_.append(line) += '\n'; }
  /// Drops what has been typed and not read yet.
  void dropUnreadInput() { input_.resize(offsets_.input); }
  void closeInput() { inputIsOpen_ = false; }

  std::string takeNewOutput() { return std::exchange(newOutput_, {}); }
  size_t newOutputBytes() const { return newOutput_.size(); }
  /// Says that the output from there on may differ from what has been passed on.
  void divergeAt(uint64_t output) { passedOn_ = std::min(passedOn_, output); }

  Offsets offsets() const { return offsets_; }
  void moveTo(Offsets offsets) { offsets_ = offsets; }

  size_t read(std::span<char> buffer) override {
    if (offsets_.input == input_.size() && inputIsOpen_) throw InputAwaited{};
    const size_t count = input_.copy(buffer.data(), buffer.size(), offsets_.input);
    offsets_.input += count;
    return count;
  }

  bool write(std::string_view bytes) override {
    offsets_.output += bytes.size();
    if (offsets_.output > passedOn_) {
      newOutput_ += bytes.substr(bytes.size() - static_cast<size_t>(offsets_.output - passedOn_));
      passedOn_ = offsets_.output;
    }
    return true;
  }

 private:
  bool inputIsOpen_;
  std::string input_;
  Offsets offsets_;
  /// Never less than the offset of the output.
  uint64_t passedOn_ = 0;
  std::string newOutput_;
};

}  // namespace polyasm::whitespace::debug
