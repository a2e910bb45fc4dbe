// What one source of settings says: a configuration file, or the editor.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "analysis/detection/dialect_choice.h"
#include "server/configuration/glob.h"
#include "server/configuration/settings.h"
#include "server/configuration/value.h"

namespace polyasm {

/// The highest version of the format that is understood.
inline constexpr int kConfigurationVersion = 1;
inline constexpr size_t kMaxConfigurationProblems = 100;

struct FileRule {
  Glob glob;
  DeclaredDialect declared;
};

/// An entry of `exclude`.
struct ExcludeRule {
  Glob glob;
  /// The glob as written, and its line in a configuration file, counted from 0.
  std::string text;
  uint32_t line = 0;
};

struct Layer {
  std::vector<FileRule> files;
  std::vector<ExcludeRule> exclude;
  SeverityOverrides severities;
  /// As written.
  std::vector<std::string> importRoots;
  TaughtMnemonics mnemonics;
  FormatSettings format;
  std::vector<std::pair<bool InlayHintSettings::*, bool>> inlayHints;
  std::optional<bool> referenceLenses;
  /// In order of position.
  std::vector<Diagnostic> problems;
};

/// A setting that is wrong is left out, and adds a problem to `syntaxProblems`.
Layer readLayer(const Value& root, std::vector<Diagnostic> syntaxProblems = {});

/// The keys of a table such as "format", or with "" those at the top.
std::vector<std::string_view> keysOf(std::string_view table);

}  // namespace polyasm
