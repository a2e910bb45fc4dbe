// The edits that keep includes leading to their files when files or folders are moved.
#pragma once

#include <string>
#include <vector>

#include "analysis/ide/support/speculative_edit.h"
#include "server/workspace/file_store.h"

namespace polyasm {

/// Both are absolute paths of a file or a folder.
struct FileMove {
  std::string from;
  std::string to;
};

class FileMoves {
 public:
  explicit FileMoves(std::vector<FileMove> moves);

  /// Where a file or folder lies after the moves, through whichever links it is named.
  std::string apply(const std::string& path) const;

 private:
  std::vector<FileMove> asSpelt_;
  std::vector<FileMove> real_;
};

struct MoveEdits {
  ProgramEdits edits;
  /// The includes that cannot be written so that they find their files, each as `main.asm:3`.
  std::vector<std::string> stranded;
};

/// For all the files of the store. The moves must not have happened yet.
MoveEdits editsForMoves(const FileStore& files, const std::vector<FileMove>& moves);

}  // namespace polyasm
