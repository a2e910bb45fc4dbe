#pragma once

#include "analysis/incremental/unit.h"

namespace polyasm::dauug36 {

/// Parses one line, with the lines that its comments join to it. Returns the scope that follows.
ScopeId parseStatement(Unit& unit, ScopeId scope);

}  // namespace polyasm::dauug36
