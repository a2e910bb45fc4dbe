#include "server/platform/log_file.h"

#include <spdlog/details/null_mutex.h>
#include <spdlog/sinks/base_sink.h>

#include <stdexcept>

#include "server/platform/wasm/host.h"

namespace polyasm {
namespace {

class HostFileSink final : public spdlog::sinks::base_sink<spdlog::details::null_mutex> {
 private:
  void sink_it_(const spdlog::details::log_msg& message) override {
    spdlog::memory_buf_t line;
    formatter_->format(message, line);
    callHost("appendToLog", {.bytes = {line.data(), line.size()}});
  }

  void flush_() override {}
};

}  // namespace

std::shared_ptr<spdlog::sinks::sink> openLogFile(const std::string& path) {
  try {
    callHost("openLog", {path});
  } catch (const std::runtime_error& error) {
    throw std::runtime_error("cannot write " + path + ": " + error.what());
  }
  return std::make_shared<HostFileSink>();
}

}  // namespace polyasm
