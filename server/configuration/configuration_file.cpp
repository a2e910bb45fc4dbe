#include "server/configuration/configuration_file.h"

#include <fmt/core.h>

#include <stdexcept>
#include <utility>

#include "lexer/text/decode.h"
#include "server/configuration/toml_value.h"
#include "server/platform/disk.h"
#include "server/platform/read_file.h"

namespace polyasm {

bool isConfigurationFile(std::string_view path) { return fileNameOf(path) == kConfigurationName; }

ConfigurationFile::ConfigurationFile(std::string absolutePath) : path(std::move(absolutePath)) {
  std::vector<Diagnostic> problems;
  try {
    std::string bytes = readRegularFile(path, kMaxConfigurationBytes + 1);
    if (bytes.size() > kMaxConfigurationBytes) {
      throw std::runtime_error(
          fmt::format("it is larger than {} KiB", kMaxConfigurationBytes >> 10U));
    }
    text = SourceText(decodeSource(std::move(bytes)));
  } catch (const std::runtime_error& error) {
    problems.push_back({{},
                        Severity::Error,
                        Code::BadConfiguration,
                        fmt::format("cannot read this file: {}", error.what())});
  }
  const Value root = readToml(text, problems);
  layer = readLayer(root, std::move(problems));
}

}  // namespace polyasm
