// Reads one `.polyasm.toml`.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "lexer/text/source_text.h"
#include "server/configuration/layer.h"

namespace polyasm {

inline constexpr std::string_view kConfigurationName = ".polyasm.toml";
inline constexpr size_t kMaxConfigurationBytes = size_t{256} << 10U;

bool isConfigurationFile(std::string_view path);

/// A `.polyasm.toml` as it lay on disk. If it cannot be read, its layer has a problem that says so.
struct ConfigurationFile {
  explicit ConfigurationFile(std::string absolutePath);

  std::string path;
  SourceText text{""};
  Layer layer;
};

}  // namespace polyasm
