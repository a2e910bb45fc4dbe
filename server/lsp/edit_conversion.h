// Converts edits to the protocol's form.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "analysis/ide/support/speculative_edit.h"
#include "protocol/lsp/edits.h"
#include "server/lsp/session.h"

namespace polyasm {

/// An editor decodes a closed file in a legacy code page in a way that we cannot know. It may then
/// count columns differently, or replace the characters that it cannot read and save the file so.
std::optional<std::string> whyUnsafeToEdit(const Document& document, Session& session);

std::vector<lsp::TextEdit> toLsp(std::span<const TextEdit> edits, const Document& document,
                                 const Session& session);

/// With versions, if the client takes them. Throws `RpcError` with the reason if a file that is not
/// open cannot be edited safely.
lsp::WorkspaceEdit toLsp(const ProgramEdits& edits, Session& session);

}  // namespace polyasm
