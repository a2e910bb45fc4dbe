// The diagnostics of the workspace's files that are not open. They are the same as `polyasm check`
// gives, and a file is analysed again only when it, or one that belongs with it, has changed.
#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <set>
#include <string>
#include <vector>

#include "protocol/lsp/diagnostics.h"

namespace polyasm {

class Workspace;
struct File;
struct Session;

class WorkspaceCheck {
 public:
  /// Checks one file and those that belong with it. Returns false if all results are current.
  bool step(Session& session);
  /// Lists the files that have diagnostics, and those that have had some. `step` must be done.
  lsp::WorkspaceDiagnosticReport report(Session& session,
                                        const lsp::WorkspaceDiagnosticParams& params);
  /// None unless the file is in the workspace, and is not passed over there.
  std::vector<lsp::Diagnostic> diagnosticsOf(Session& session, const Uri& uri);

 private:
  /// The files that were analysed together.
  struct Batch {
    std::vector<std::string> paths;
    /// Whether they belong with an open file, and so were taken from the editor's workspace.
    bool isLive = false;
    /// The revision of that workspace if they do, and otherwise the version of the index.
    uint64_t version = 0;
    /// Open texts were copied for it. Their later edits count once they are saved.
    bool hasOpenTexts = false;
  };

  struct Result {
    std::vector<lsp::Diagnostic> diagnostics;
    std::string id;
    std::shared_ptr<const Batch> batch;
  };

  void plan(const Session& session);
  void check(Session& session, const std::string& path);
  void keep(const Session& session, const Workspace& workspace, const File& file,
            const std::string& path, std::shared_ptr<const Batch> batch);
  static bool isCurrent(const Batch& batch, const Session& session);

  std::vector<std::string> sources_;
  /// By path.
  std::map<std::string, Result> results_;
  std::set<std::string> due_;
  uint64_t plannedIndexVersion_ = 0;
  uint64_t plannedRevision_ = 0;
  /// The files that the client has been told of diagnostics in.
  std::set<Uri> reported_;
};

}  // namespace polyasm
