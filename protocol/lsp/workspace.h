// What the client tells about the workspace's folders and files.
#pragma once

#include <vector>

#include "protocol/lsp/basic.h"

namespace polyasm::lsp {

struct DidChangeWorkspaceFoldersParams {
  std::vector<Uri> added;
  std::vector<Uri> removed;
};
void from_json(const Json& json, DidChangeWorkspaceFoldersParams& params);

struct DidChangeWatchedFilesParams {
  /// Made, changed or deleted; the disk tells which.
  std::vector<Uri> changes;
};
void from_json(const Json& json, DidChangeWatchedFilesParams& params);

struct FileRename {
  Uri oldUri;
  Uri newUri;
};

struct RenameFilesParams {
  std::vector<FileRename> files;
};
void from_json(const Json& json, RenameFilesParams& params);

}  // namespace polyasm::lsp
