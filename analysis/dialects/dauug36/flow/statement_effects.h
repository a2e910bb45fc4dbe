// What is known of a statement's effect, from its syntax alone.
#pragma once

#include <optional>

#include "analysis/dialects/dauug36/syntax/nodes.h"
#include "analysis/flow/flow_graph.h"

namespace polyasm::dauug36 {

/// Nothing if the statement may do anything, as `emit`, `jany` and those of unknown syntax may. A
/// call is a branch, because any routine is taken to return.
std::optional<Control> controlOf(const SyntaxTree& tree, const SyntaxNode& statement);

/// Whether the values of its operands surely matter. They do not in `x igf y` or `x ^ x`.
bool usesItsOperands(const SyntaxTree& tree, const SyntaxNode& statement);

}  // namespace polyasm::dauug36
