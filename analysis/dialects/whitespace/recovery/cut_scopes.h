// A slip in one label can move the local labels below it to another parent.
//
//   main:  jz .out     `.out` seems to be out of scope,
//   step:  dup         because this label has lost its dot.
//   .out:  end
#pragma once

#include <cstdint>
#include <set>

#include "analysis/dialects/common/names/findings.h"

namespace polyasm::whitespace {

/// Withdraws the messages about such labels if the slip's line is one of the `damaged` ones, and
/// otherwise points from them to it.
void traceCutScopes(Findings& findings, const std::set<uint32_t>& damaged);

}  // namespace polyasm::whitespace
