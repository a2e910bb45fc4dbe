#pragma once

#include "analysis/incremental/unit.h"

namespace polyasm::dauug36 {

/// What becomes of symbols with no known meaning.
enum class UnknownSymbols : uint8_t { Reported, Tolerated, LeftToStatement };

/// Reports what is wrong with the unit's tokens, each on its own. Returns whether one of them
/// leaves the form of the statement in doubt.
bool checkTokens(Unit& unit, UnknownSymbols unknownSymbols);

}  // namespace polyasm::dauug36
