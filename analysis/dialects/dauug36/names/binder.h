// The binder of Dauug|36. It walks a unit, defines and uses scopes, labels and registers, and adds
// to the outline. It classifies every token but the uses of names, which check.h does once they are
// resolved.
#pragma once

#include "analysis/names/bind_context.h"

namespace polyasm::dauug36 {

/// See `Frontend::bind`. The state is the `ScopeBody` that is open.
Payload bindUnit(const BindContext& context, Payload state);

}  // namespace polyasm::dauug36
