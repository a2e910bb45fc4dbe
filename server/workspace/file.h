// A file of a workspace: either open, or read from disk because an open one needs it.
#pragma once

#include <string>
#include <utility>

#include "server/platform/disk.h"
#include "server/workspace/source.h"

namespace polyasm {

struct File {
  explicit File(const DialectClues& clues, FileConfiguration configuration = {})
      : source(clues, std::move(configuration)) {}

  const Settings& settings() const { return source.configuration().settings; }

  Source source;
  /// Empty if the text has no place on disk.
  std::string folder;
  bool open = false;
  /// For a file that is not open: what it looked like on disk when it was read.
  FileStamp stamp;
};

}  // namespace polyasm
