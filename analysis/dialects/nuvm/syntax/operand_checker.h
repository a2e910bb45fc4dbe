// Checks each operand of a statement against its parameter, and so finds the operand's node kind.
#pragma once

#include <string>
#include <string_view>

#include "analysis/dialects/nuvm/syntax/nodes.h"
#include "analysis/dialects/nuvm/syntax/signatures.h"
#include "analysis/dialects/nuvm/syntax/word.h"
#include "analysis/syntax/parse_context.h"

namespace polyasm::nuvm {

/// Ends each message about late syntax in an early file.
inline constexpr std::string_view kWhyEarly =
    R"(this file is in early syntax, since it has "move" or a register such as "L:0")";

/// The kind and payload of an operand's node.
struct CheckedOperand {
  Node kind = Node::BadOperand;
  Payload payload;
};

/// Whether the word is sound, and of a lexical kind that the parameter takes.
bool suits(const Word& operand, const Parameter& parameter);

/// Serves one statement.
class OperandChecker {
 public:
  OperandChecker(const ParseContext& context, Operation operation, SyntaxVersion version)
      : context_(context), operation_(operation), version_(version) {}

  CheckedOperand check(const Word& operand, const Parameter& parameter);

 private:
  CheckedOperand checkRegister(const Word& operand, const Parameter& parameter);
  CheckedOperand checkCount(const Word& operand, const Parameter& parameter);
  void checkOffset(const Word& operand, const Parameter& parameter);
  void checkInt32(const Word& operand);
  void checkReal(const Word& operand);
  void checkCharacter(const Word& operand);

  void reportKind(const Word& operand, const Parameter& parameter);
  void reportRange(const Word& operand, const Parameter& parameter);
  std::string expectation(const Parameter& parameter) const;
  Diagnostic& report(const Word& operand, Severity severity, Code code, std::string message);

  const ParseContext& context_;
  Operation operation_;
  SyntaxVersion version_;
};

}  // namespace polyasm::nuvm
