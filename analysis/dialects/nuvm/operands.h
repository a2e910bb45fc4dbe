#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "analysis/dialects/nuvm/signatures.h"
#include "analysis/dialects/nuvm/word_checks.h"

namespace polyasm::nuvm {

/// Checks the operands of one keyword or opcode, and occurrences the registers among them.
class OperandChecker {
 public:
  /// `procedure` is the label of the procedure that the statement is in, if any.
  OperandChecker(Unit& unit, Word head, Syntax syntax, NameId procedure)
      : unit_(unit), head_(head), syntax_(syntax), procedure_(procedure) {}

  /// Returns the value of a good `Expects::Count`.
  std::optional<uint32_t> check(const SourceWord& operand, const Parameter& parameter);

 private:
  void checkRegister(const SourceWord& operand, const Parameter& parameter);
  void bindRegister(const SourceWord& operand, char bank, std::string_view index, bool written);
  void checkOffset(const SourceWord& operand, const Parameter& parameter);
  void checkInt32(const SourceWord& operand);
  void checkCharacter(const SourceWord& operand);
  void reportKind(const SourceWord& operand, const Parameter& parameter);
  void reportRange(const SourceWord& operand, const Parameter& parameter);
  std::string expectation(const Parameter& parameter) const;
  Diagnostic& report(const SourceWord& operand, Severity severity, Code code, std::string message);

  Unit& unit_;
  Word head_;
  Syntax syntax_;
  NameId procedure_;
  bool reportedMixedSyntax_ = false;
};

/// Whether the operand is of a kind that the parameter takes.
bool accepts(const Parameter& parameter, const TokenView& operand);

/// "a register from L:0 to L:255".
std::string describe(const Parameter& parameter, Syntax syntax);

/// Why a file is read in early syntax.
inline constexpr std::string_view kWhyEarly =
    R"(this file is in early syntax, since it has "move" or a register such as "L:0")";

}  // namespace polyasm::nuvm
