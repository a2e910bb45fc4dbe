// Decides when flow analysis runs for the open documents: in the background, once typing pauses.
// The workspace must be up to date for each of these functions.
#pragma once

#include "server/lsp/session.h"

namespace polyasm {

/// Takes a step for some document whose results are old, whether or not typing has paused. Returns
/// false if there is none.
bool stepFlow(Session& session);

/// Whether a pass now, in the middle of typing, could take something off the screen.
bool flowWouldBlink(const Session& session);

/// Lets a small document that has just been opened have its results in the first answer.
void startFlow(Session& session, OpenDocument& open);

/// Brings the results of a small document up to date, for a user who has asked for them.
void hastenFlow(Session& session, const Uri& uri);

}  // namespace polyasm
