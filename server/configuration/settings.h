// What a user may set for a file.
#pragma once

#include <string>
#include <vector>

#include "analysis/dialect.h"
#include "analysis/ide/diagnostics.h"
#include "analysis/ide/formatting.h"

namespace polyasm {

inline constexpr int kMaxIndent = 16;

struct InlayHintSettings {
  bool numbers = true;
  bool shifts = true;
  bool constants = true;
  bool characters = true;
  bool stackEffects = true;
  bool stackDepths = false;

  friend bool operator==(const InlayHintSettings&, const InlayHintSettings&) = default;
};

struct CodeLensSettings {
  bool references = false;

  friend bool operator==(const CodeLensSettings&, const CodeLensSettings&) = default;
};

/// The settings in effect. Those of the configuration file override the editor's.
struct Settings {
  FormatSettings format;
  InlayHintSettings inlayHints;
  CodeLensSettings codeLens;
  SeverityOverrides severities;
  /// Absolute, in the order that they are searched.
  std::vector<std::string> importRoots;
  TaughtMnemonics mnemonics;

  friend bool operator==(const Settings&, const Settings&) = default;
};

}  // namespace polyasm
