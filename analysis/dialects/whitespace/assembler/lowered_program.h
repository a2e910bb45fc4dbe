// What the assembler makes of a program: plain instructions, each tied to the text it came from.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "analysis/diagnostics/diagnostic.h"
#include "analysis/dialects/whitespace/machine/bytecode.h"

namespace polyasm {
class Document;
}

namespace polyasm::whitespace {

/// Stands for one expansion of a macro. `None` is for text that is read where it is written.
enum class ExpansionId : uint32_t { None };

/// A piece of source text, and the expansion in which it was read.
struct SourcePlace {
  const Document* document = nullptr;
  Range range;
  ExpansionId expansion = ExpansionId::None;
};

struct Expansion {
  std::string_view macro;
  /// The macro's name in the call. Its own `expansion` is the next link of the chain.
  SourcePlace call;
  /// The length of the chain, which is 1 for a call outside any macro.
  uint32_t depth = 0;
  /// The parentheses and arguments, unless there are none or another macro made them.
  Range writtenArguments;
};

/// A mistake, or a doubt. The parts of the assembler throw this to give up on a statement.
struct Finding {
  SourcePlace place;
  /// `None` for what only the assembler can find.
  Code code = Code::None;
  std::string message;
  /// For a name that is defined twice.
  std::optional<SourcePlace> firstDefinition;
  Severity severity = Severity::Error;
};

/// Is thrown if nothing useful can be said about the rest of the program.
struct FatalFinding : Finding {};

/// One definition of a name that stands for a value: a variable, or a macro of one token.
struct NamedValue {
  enum class Form : uint8_t { Integer, String, OtherName };

  std::string_view name;
  Form form = Form::Integer;
  /// A decimal, UTF-8 or a name.
  std::string text;
  /// The first of `LoweredProgram::statements` that comes after the definition.
  uint32_t firstStatement = 0;
  /// Letter case plays no part in the name.
  bool anyCase = false;
};

/// Valid until one of its documents is edited.
struct LoweredProgram {
  /// It means nothing if there are errors.
  Bytecode bytecode;
  /// For each instruction, an index into `statements`.
  std::vector<uint32_t> statementIndexes;
  /// The statements that made instructions. One in a macro's body is listed for each expansion.
  std::vector<SourcePlace> statements;
  /// By `ExpansionId`. The first is a blank, for `None`.
  std::vector<Expansion> expansions = {{}};
  /// By `LabelId`, as they are written. Empty for a label that a shorthand made.
  std::vector<std::string_view> labelNames;
  /// In order of definition. Empty unless `AssemblyOptions::listsValues` is set.
  std::vector<NamedValue> values;
  /// In the order in which they were found.
  std::vector<Finding> findings;
  bool hasErrors = false;
  /// Other options may make another program of the same text.
  bool hasConditionals = false;

  const SourcePlace& placeOf(size_t instruction) const {
    return statements[statementIndexes[instruction]];
  }
  const Expansion& operator[](ExpansionId id) const { return expansions[static_cast<size_t>(id)]; }
};

}  // namespace polyasm::whitespace
