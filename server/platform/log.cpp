#include "server/platform/log.h"

#include <spdlog/logger.h>
#include <spdlog/sinks/stdout_sinks.h>

#include <memory>

#include "server/platform/log_file.h"
#include "server/platform/printable.h"

namespace polyasm {
namespace {

/// Not spdlog's default logger, which writes to standard output.
spdlog::logger& logger() {
  static spdlog::logger instance("polyasm", std::make_shared<spdlog::sinks::stderr_sink_mt>());
  return instance;
}

void write(spdlog::level::level_enum level, std::string_view context, std::string_view text) {
  if (logger().should_log(level))
    logger().log(level, "{}: {}", printable(context), printable(text));
}

}  // namespace

void logToFile(const std::string& file) {
  logger().sinks() = {openLogFile(file)};
  logger().set_level(spdlog::level::debug);
  logger().flush_on(spdlog::level::debug);
}

void logDebug(std::string_view context, std::string_view text) {
  write(spdlog::level::debug, context, text);
}

void logWarning(std::string_view context, std::string_view text) {
  write(spdlog::level::warn, context, text);
}

}  // namespace polyasm
