// Assembles a program: reads its files in the flavour's order, expands the macros, and turns each
// statement into plain instructions. It takes time in proportion to the expanded text.
//
//   const LoweredProgram program = lower(document);
//   if (!program.hasErrors) write(encode(program.bytecode));
#pragma once

#include <optional>

#include "analysis/dialects/whitespace/assembler/expander.h"
#include "analysis/dialects/whitespace/assembler/file_sequence.h"
#include "analysis/dialects/whitespace/assembler/repeated_lines.h"

namespace polyasm::whitespace {

/// No document of the program may be edited while this lives.
class Lowering {
 public:
  /// `main` is a Whitespace document of a `Program` that is up to date.
  Lowering(const Document& main, const AssemblyOptions& options);

  /// Lowers one statement or expands one macro. Returns false once there is no more to do.
  bool step();
  /// Call this after the last step.
  LoweredProgram finish() &&;

  /// In place of the steps: lowers only the statement that starts there, with all that it expands
  /// to. Its includes are not followed, and a conditional is an error.
  void lowerAlone(const Document& document, Position start);
  /// For after `lowerAlone`. The labels need not be defined.
  LoweredProgram finishAlone() &&;

 private:
  void readNext(InputFile& file);
  void lowerStatement(InputFile& file, const SyntaxNode& statement);
  void defineVariable(InputFile& file, const SyntaxNode& statement);
  void followDirective(InputFile& file, const SyntaxNode& statement);

  const Document& main_;
  Assembly assembly_;
  Expander expander_{assembly_.definitions, assembly_.emitter};
  FileSequence files_;
  RepeatedLines repeatedLines_;
  /// The statement that is about to be read again, as it was before its operand was expanded.
  std::optional<SourcePlace> rereading_;
  bool started_ = false;
  bool alone_ = false;
  bool abandoned_ = false;
};

LoweredProgram lower(const Document& main, const AssemblyOptions& options = {});

}  // namespace polyasm::whitespace
