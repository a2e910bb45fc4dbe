// Asks the built program which files a walk finds.
#pragma once

#include <filesystem>
#include <set>
#include <string>
#include <vector>

namespace polyasm::test {

using PathSet = std::set<std::string>;

/// The files that `check` lists when it is run in `folder`, without a leading `./`. The check must
/// succeed.
PathSet walkedFiles(const std::filesystem::path& folder,
                    std::vector<std::string> arguments = {"."});

/// A line for each path that only one of the sets has; empty if they are equal.
std::string difference(const PathSet& actual, const PathSet& expected);

}  // namespace polyasm::test
