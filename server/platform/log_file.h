// How each system appends to the file of `log.h`.
#pragma once

#include <memory>
#include <string>

namespace spdlog::sinks {
class sink;
}

namespace polyasm {

/// Makes the file and its folders if need be. Throws if it cannot be opened.
std::shared_ptr<spdlog::sinks::sink> openLogFile(const std::string& path);

}  // namespace polyasm
