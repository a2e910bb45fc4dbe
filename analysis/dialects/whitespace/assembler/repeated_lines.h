// Remembers what recent lines were lowered to. Most lines of a program, such as `dup` or `push 1`,
// come many times, and so need to be parsed only once.
#pragma once

#include <string_view>
#include <vector>

#include "analysis/dialects/whitespace/assembler/input_file.h"

namespace polyasm::whitespace {

class RepeatedLines {
 public:
  /// If the reader is at the start of a line that is remembered, emits its instruction, takes its
  /// tokens and returns true.
  bool replay(InputFile& file, Emitter& emitter) const;
  /// For after an `Instruction` was lowered. It is remembered only if it is alone on its line, and
  /// became one instruction that would be the same elsewhere in the file.
  void remember(InputFile& file, const SyntaxNode& statement, const Emitter& emitter);
  /// To be called when a definition may have changed what a line means.
  void forget() { ++generation_; }

 private:
  struct Line {
    std::string_view text;
    const Document* document = nullptr;
    size_t generation = 0;
    Instruction instruction;
    /// Of the statement.
    uint32_t startColumn = 0;
    uint32_t endColumn = 0;
  };

  /// By the hash of the text. A line replaces any other that has its place.
  std::vector<Line> lines_;
  size_t generation_ = 0;
};

}  // namespace polyasm::whitespace
