// The subcommands. Each writes to standard output and returns the exit status.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "server/cli/input.h"
#include "server/cli/status.h"

namespace polyasm {

struct CheckOptions {
  /// "text", "json" or "sarif".
  std::string format;
  bool warningsAsErrors = false;
  /// How many files are checked at once; 0 is one for each core.
  size_t jobs = 0;
  bool honoursIgnores = true;
  /// Drops the summary.
  bool quiet = false;
};

/// Goes on past a path that cannot be read.
Status check(const std::vector<std::string>& paths, const ForcedChoice& forced,
             const CheckOptions& options);

enum class FormatMode : uint8_t { Print, Write, Check };

struct FormatOptions {
  FormatMode mode = FormatMode::Print;
  bool honoursIgnores = true;
  /// Drops the summary.
  bool quiet = false;
};

/// Goes on past a path that cannot be read or written.
Status formatFiles(const std::vector<std::string>& paths, const ForcedChoice& forced,
                   const FormatOptions& options);

/// Lists all codes if `code` is empty. Throws `std::runtime_error` if it is unknown.
Status explain(const std::string& code, bool markdown);

/// Throws `std::runtime_error` if the file cannot be read.
Status printWhich(const std::string& path, const ForcedChoice& forced);

/// Prints the language id of a file at `path` whose text is on standard input, or nothing if it is
/// none of ours. Editors ask this, so the text is not analysed.
Status printLanguageId(const std::string& path);

/// These throw `std::runtime_error` if the file cannot be read or is none of ours.
Status printTokens(const std::string& path, const ForcedChoice& forced);
Status printTree(const std::string& path, const ForcedChoice& forced, bool xml);

}  // namespace polyasm
