// A file of Whitespace assembly that a command names, and the program that it assembles to.
#pragma once

#include <optional>
#include <string>

#include "analysis/dialects/whitespace/assembler/lowered_program.h"
#include "server/cli/input.h"
#include "server/cli/whitespace/commands.h"
#include "server/cli/whitespace/program_places.h"

namespace polyasm {

class AssemblyFile final : public ProgramPlaces {
 public:
  /// `-` is standard input. Throws `std::runtime_error` if the file cannot be read, or is in
  /// another language.
  AssemblyFile(const std::string& path, const ForcedChoice& forced, const SourceOptions& options);

  const Document& document() const { return file_->ourDocument(); }
  const whitespace::LoweredProgram& program() const { return program_; }
  const whitespace::Bytecode& bytecode() const { return program_.bytecode; }

  /// Shows the errors and warnings on standard error. The bytecode may be used only if the result
  /// is `Clean`.
  Status reportFindings() const;
  /// In place of that report: the first error as `path:line:column: message`, if there is one.
  std::optional<std::string> firstError() const;

  InstructionPlace placeOf(size_t instruction) const override;

 private:
  ShownPlace show(const whitespace::SourcePlace& place) const;
  InstructionPlace withExpansions(const whitespace::SourcePlace& place) const;

  std::string path_;
  std::optional<ReadFile> file_;
  whitespace::LoweredProgram program_;
};

}  // namespace polyasm
