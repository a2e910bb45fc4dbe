// The quick fixes that teach polyasm an unknown mnemonic, by adding it to `.polyasm.toml`.
#pragma once

#include <string>
#include <vector>

#include "protocol/lsp/edits.h"
#include "server/lsp/request_context.h"

namespace polyasm {

struct ConfigurationFix {
  std::string title;
  lsp::WorkspaceEdit edit;
};

/// They edit the configuration file that applies. If none does, they create one in the workspace's
/// folder or else beside the document, provided that the client can create files.
std::vector<ConfigurationFix> mnemonicFixes(const RequestContext& context, Session& session,
                                            const Diagnostic& diagnostic);

}  // namespace polyasm
