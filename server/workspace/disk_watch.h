// Decides when the server looks at the disk. Not every client reports changes, and none does so at
// once, so it also looks by itself: often in a small workspace, and seldom in a large one.
#pragma once

#include <chrono>
#include <string>
#include <vector>

#include "server/workspace/index.h"
#include "server/workspace/workspace.h"

namespace polyasm {

class DiskWatch {
 public:
  DiskWatch(WorkspaceIndex& index, Workspace& workspace) : index_(index), workspace_(workspace) {}

  /// The client has agreed to report changes of all files in the workspace.
  void trustClient() { clientWatches_ = true; }
  /// The client reports these paths as changed. With none, anything may have changed.
  void noteChanges(const std::vector<std::string>& paths);

  /// To be called once a second while nothing else is going on.
  void poll();
  /// Starts a scan of the workspace, unless the client would have reported any change.
  void rescanIfUnwatched();
  /// Looks at every file now, however long it takes.
  void synchronise();
  /// The same, but it relies on a client that reports changes.
  void catchUp();

 private:
  void finishScan();

  WorkspaceIndex& index_;
  Workspace& workspace_;
  bool clientWatches_ = false;
  std::chrono::steady_clock::time_point nextPoll_;
};

}  // namespace polyasm
