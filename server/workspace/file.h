// A file of a workspace: either open, or read from disk because it belongs with an open one.
#pragma once

#include <string>
#include <utility>

#include "analysis/flow/flow_state.h"
#include "analysis/program/include_graph.h"
#include "server/platform/disk.h"
#include "server/workspace/include_lookup.h"
#include "server/workspace/source.h"

namespace polyasm {

struct File {
  explicit File(const DialectClues& clues, FileConfiguration configuration = {})
      : source(clues, std::move(configuration)) {}

  const Settings& settings() const { return source.configuration().settings; }
  bool isOpen() const { return standing != Standing::Linked; }
  /// Whether it stands for a file, which need not have been saved yet.
  bool isOnDisk() const { return !place.folder.empty() && standing != Standing::Detached; }

  Source source;
  FlowState flow;
  PlaceOnDisk place;
  Standing standing = Standing::Linked;
  /// It was read because it includes a file, and not because one includes it.
  bool isIncluder = false;
  /// For a file that is not open: what it looked like on disk when it was read.
  FileStamp stamp;
};

}  // namespace polyasm
