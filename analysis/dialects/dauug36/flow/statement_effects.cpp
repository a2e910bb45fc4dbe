#include "analysis/dialects/dauug36/flow/statement_effects.h"

#include <algorithm>
#include <array>

namespace polyasm::dauug36 {
namespace {

/// These ignore an operand, or the manual does not say what they do with it.
constexpr auto kMayIgnoreOperand = std::to_array<std::string_view>(
    {"igf", "igt", "nl", "nr", "xl", "xr", "pvio", "nudge", "stun", "un.a", "un.b", "un.g"});
/// Between a register and itself, these give a constant.
constexpr auto kCancelling = std::to_array<std::string_view>({"-", "~-", "^", "!^", "xor", "xnor"});

bool isInDoubt(const SyntaxNode& term, const Operation* operation) {
  switch (kindOf(term)) {
    case Node::RegisterOrMnemonic: return true;
    case Node::Mnemonic: return operation == nullptr;
    case Node::Target: return term.payload.as<Certainty>() != Certainty::Confirmed;
    case Node::Register: {
      const auto [usage, certainty] = term.payload.as<RegisterOperand>();
      return usage == Usage::ReadOrWrite || certainty != Certainty::Confirmed;
    }
    default: return false;
  }
}

}  // namespace

std::optional<Control> controlOf(const SyntaxTree& tree, const SyntaxNode& statement) {
  if (!statement.is(Node::Assignment, Node::Instruction)) return std::nullopt;
  const Operation* operation = statement.payload.as<StatementInfo>().operation;
  const Siblings terms = tree.childrenOf(statement);
  bool hasTarget = false;
  bool hasCondition = false;
  for (const SyntaxNode& term : terms) {
    if (isInDoubt(term, operation)) return std::nullopt;
    hasTarget |= term.is(Node::Target);
    hasCondition |= term.is(Node::Condition);
  }
  if (operation == nullptr) return Control::Next;
  switch (operation->shape) {
    case Shape::Unknown:
    case Shape::Emit:
    case Shape::IndirectJump: return std::nullopt;
    case Shape::Jump:
    case Shape::Call:
      if (!hasTarget) return std::nullopt;
      return hasCondition || operation->shape == Shape::Call ? Control::Branch : Control::Jump;
    case Shape::Return: return terms.rest().empty() ? Control::Return : Control::Next;
    default: return Control::Next;
  }
}

bool usesItsOperands(const SyntaxTree& tree, const SyntaxNode& statement) {
  const Operation* operation = statement.payload.as<StatementInfo>().operation;
  if (operation != nullptr && std::ranges::count(kMayIgnoreOperand, operation->name) > 0)
    return false;
  std::array<std::string_view, 3> last;
  for (const SyntaxNode& term : tree.childrenOf(statement))
    last = {last[1], last[2], tree.tokenOf(term).text};
  return last[0] != last[2] || std::ranges::count(kCancelling, last[1]) == 0;
}

}  // namespace polyasm::dauug36
