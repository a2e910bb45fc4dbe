#include "server/platform/log_file.h"

#include <spdlog/sinks/basic_file_sink.h>

namespace polyasm {

std::shared_ptr<spdlog::sinks::sink> openLogFile(const std::string& path) {
  return std::make_shared<spdlog::sinks::basic_file_sink_mt>(path);
}

}  // namespace polyasm
