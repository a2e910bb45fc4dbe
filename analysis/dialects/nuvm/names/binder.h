// nuvm's binder. It walks the statements of a unit, defines and uses labels, constants and
// registers, classifies their tokens, and adds to the outline.
#pragma once

#include "analysis/names/bind_context.h"

namespace polyasm::nuvm {

/// See `Frontend::bind`. Only the binder looks inside the state.
Payload bindUnit(const BindContext& context, Payload state);

/// See `Frontend::parseInfo`. The result is a `LabelKind`, as the binder asks only about labels.
Payload labelKindOf(const NameEntry& label);

}  // namespace polyasm::nuvm
