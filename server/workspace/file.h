#pragma once

#include <map>
#include <string>
#include <utility>
#include <vector>

#include "analysis/names/include_context.h"
#include "server/platform/disk.h"
#include "server/workspace/source.h"

namespace polyasm {

struct File;

/// An include that has been followed.
struct Link {
  IncludeSearch search;
  /// Null if there is no such file, and then `failure` says why.
  File* target = nullptr;
  std::string failure;
};

/// A file of a workspace: open, or read from disk because an open one needs it.
struct File {
  explicit File(const DialectClues& clues, FileConfiguration configuration = {})
      : source(clues, std::move(configuration)) {}

  const Settings& settings() const { return source.configuration().settings; }

  Source source;
  /// Empty if the text has no place on disk.
  std::string folder;
  bool open = false;
  FileStamp stamp;

  /// In order, each once, and the flavour in which they were followed.
  std::vector<Include> includes;
  std::string_view flavour;
  std::map<Include, Link> links;
  std::string_view lentFlavour;
};

}  // namespace polyasm
