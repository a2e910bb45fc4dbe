// Runs Whitespace programs inside the test's process.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>

#include "analysis/dialects/whitespace/machine/machine.h"

namespace polyasm::test {

class MemoryStreams final : public whitespace::InputStream, public whitespace::OutputStream {
 public:
  /// The input comes in pieces of at most `bytesAtOnce`.
  explicit MemoryStreams(std::string_view input, size_t bytesAtOnce = std::string::npos)
      : input_(input), bytesAtOnce_(bytesAtOnce) {}

  size_t read(std::span<char> buffer) override {
    const size_t count = input_.copy(buffer.data(), std::min(buffer.size(), bytesAtOnce_), given_);
    given_ += count;
    return count;
  }

  bool write(std::string_view bytes) override {
    output += bytes;
    return true;
  }

  std::string output;

 private:
  std::string input_;
  size_t bytesAtOnce_;
  size_t given_ = 0;
};

/// A machine with its streams.
struct MachineRun {
  explicit MachineRun(const whitespace::Bytecode& bytecode, std::string_view input = {},
                      const whitespace::MachineOptions& options = {})
      : streams(input), machine(bytecode, streams, streams, options) {}

  MemoryStreams streams;
  whitespace::Machine machine;
};

}  // namespace polyasm::test
