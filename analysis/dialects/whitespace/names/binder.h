// Walks a unit's syntax to record its names, classify its tokens and make its outline items. It
// also pairs the keywords of conditionals, because those span units.
#pragma once

#include "analysis/dialects/whitespace/names/payloads.h"
#include "analysis/dialects/whitespace/syntax/modes.h"
#include "analysis/names/bind_context.h"

namespace polyasm::whitespace {

/// Returns the state for the next unit.
BindState bindUnit(const BindContext& context, const Modes& modes, BindState state);

}  // namespace polyasm::whitespace
