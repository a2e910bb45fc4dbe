// The subcommands. Each writes to standard output and returns the exit status.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "server/cli/input.h"
#include "server/cli/status.h"

namespace polyasm {

enum class ReportFormat : uint8_t { Text, Json };

/// Goes on past a path that cannot be read.
Status check(const std::vector<std::string>& paths, const ForcedChoice& forced,
             ReportFormat format);

/// These throw `std::runtime_error` if the file cannot be read or is none of ours.
Status printTokens(const std::string& path, const ForcedChoice& forced);
Status printTree(const std::string& path, const ForcedChoice& forced, bool xml);

}  // namespace polyasm
