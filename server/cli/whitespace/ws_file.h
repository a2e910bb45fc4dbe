// Files of Whitespace itself, as opposed to its assembly.
#pragma once

#include <string>

#include "analysis/dialects/whitespace/machine/decoder.h"
#include "server/cli/whitespace/program_places.h"

namespace polyasm {

/// Whether the name ends in `.ws`, in either letter case.
bool isWsFile(const std::string& path);

class WsFile final : public ProgramPlaces {
 public:
  /// `-` is standard input. Throws `std::runtime_error` with a message that names the path.
  explicit WsFile(const std::string& path);
  WsFile(std::string path, std::string text);

  const std::string& text() const { return text_; }
  const whitespace::DecodedProgram& program() const { return program_; }

  /// The excerpt is the instruction as assembly, since the line itself would show nothing.
  InstructionPlace placeOf(size_t instruction) const override;

 private:
  std::string path_;
  std::string text_;
  whitespace::DecodedProgram program_;
  /// Made when the first place is asked for.
  mutable std::vector<std::string> labelNames_;
};

}  // namespace polyasm
