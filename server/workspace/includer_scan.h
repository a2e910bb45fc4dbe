// Finds the files that may include a given one, without analysing any.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "analysis/dialect.h"

namespace polyasm {

/// How many folders above a file's own are searched, short of the root of its project.
inline constexpr int kIncluderLevels = 3;
inline constexpr size_t kMaxIncluderBytes = size_t{1} << 20U;

/// Remembers what it read, so that checking a whole folder reads each file once more at most.
class IncluderScan {
 public:
  /// The files that have one of the dialect's `includerWords` on the same line as the name of
  /// `path`, in order of path. It searches the folder of `path` and those above it, among the files
  /// with the same extension or one of the dialect's.
  std::vector<std::string> candidatesFor(const std::string& path, const Dialect& dialect);
  void forget() { folders_.clear(); }

 private:
  struct Includer {
    std::string path;
    /// The lines with such a word, in lower case.
    std::string lines;
  };

  const std::vector<Includer>& scan(const std::string& folder, const std::string& extension,
                                    const Dialect& dialect);

  /// By folder and extension.
  std::map<std::pair<std::string, std::string>, std::vector<Includer>> folders_;
};

}  // namespace polyasm
