// Builds the lowered program, and holds it to the limits.
#pragma once

#include <tsl/robin_map.h>

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

#include "analysis/dialects/whitespace/assembler/lowered_program.h"
#include "analysis/dialects/whitespace/assembler/options.h"
#include "lexer/dialects/whitespace/literal.h"
#include "lexer/support/hash.h"

namespace polyasm::whitespace {

struct Number {
  std::variant<int64_t, BigNumberId> value;
  /// The entry for `Bytecode::exactEncodings`, if it needs one.
  std::optional<std::string> encoding;
};

/// A run of instructions whose place in the program is settled only at the end.
enum class SectionId : uint32_t { Main };

/// Whatever would pass a limit throws a `FatalFinding`.
class Emitter {
 public:
  explicit Emitter(const AssemblyLimits& limits) : limits_(limits) {}

  /// A new section goes directly after `parent`, and so before its earlier children.
  SectionId addSectionAfter(SectionId parent);
  const std::vector<Instruction>& instructionsOf(SectionId id) const {
    return sections_[static_cast<size_t>(id)].instructions;
  }

  /// Says where the next instructions come from, and where they go.
  void beginStatement(const SourcePlace& place, SectionId section);
  const SourcePlace& statement() const { return statement_; }
  /// The instruction of the present statement, if it has made just one, with the usual encoding.
  const Instruction* soleInstruction() const;
  /// Takes address space for the main section, so that it need not be moved as it grows.
  void reserve(size_t instructions);
  void requireRoomFor(uint64_t instructions) const;
  void append(const Instruction& instruction);
  void emit(Op op) { append({op}); }
  void emit(Op op, int64_t number) { append({op, number}); }
  void emit(Op op, LabelId label) { append({op, label}); }
  void emit(Op op, const Number& number);

  /// `integer` is what `text` spells. Nothing if it has too many digits.
  std::optional<BigNumberId> addBigNumber(std::string_view text, const Integer& integer);

  ExpansionId addExpansion(std::string_view macro, const SourcePlace& call);
  /// For the expansion that was added last.
  void noteWrittenArguments(Range range) { program_.expansions.back().writtenArguments = range; }
  const Expansion& operator[](ExpansionId id) const { return program_[id]; }
  void countExpansion(const SourcePlace& cause);
  void countExpandedText(const SourcePlace& cause, size_t bytes);

  /// The value holds from the next statement on.
  void listValue(NamedValue value);
  void noteConditional() { program_.hasConditionals = true; }
  void report(Finding finding);
  bool hasErrors() const { return program_.hasErrors; }
  bool hasTooManyFindings() const { return program_.findings.size() > limits_.findings; }

  /// Joins the sections.
  LoweredProgram finish() &&;

 private:
  struct Section {
    std::vector<Instruction> instructions;
    std::vector<uint32_t> statementIndexes;
    std::vector<std::pair<size_t, std::string>> exactEncodings;
    std::vector<SectionId> children;
  };

  Section& sectionAt(SectionId id) { return sections_[static_cast<size_t>(id)]; }
  [[noreturn]] void refuseDepth(std::string_view macro, const SourcePlace& call) const;
  [[noreturn]] void refuseSize(SourcePlace cause, size_t limit, std::string_view what) const;

  AssemblyLimits limits_;
  LoweredProgram program_;
  std::vector<Section> sections_ = std::vector<Section>(1);
  SectionId section_ = SectionId::Main;
  SourcePlace statement_;
  bool statementIsListed_ = false;
  size_t instructions_ = 0;
  size_t expansions_ = 0;
  size_t expandedBytes_ = 0;
  /// Converting a long literal is slow, and a macro may repeat one often.
  tsl::robin_map<std::string_view, BigNumberId, TextHash> bigNumbers_;
};

}  // namespace polyasm::whitespace
