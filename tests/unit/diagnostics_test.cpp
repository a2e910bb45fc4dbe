#include "analysis/ide/diagnostics.h"

#include <doctest/doctest.h>

#include <algorithm>

#include "analysis/detection/dialect_choice.h"
#include "tests/support/files.h"
#include "tests/support/reading.h"

namespace polyasm::test {

TEST_CASE("past the limit of a severity comes one notice, and other severities still show") {
  std::string text;
  for (size_t i = 0; i < 3 * kMaxDiagnosticsPerSeverity; ++i) text += "frobnicate\n";
  const auto found = diagnostics(*Reading{"dauug36"}.open(text + "jump nowhere\n"));
  CHECK(found.size() == kMaxDiagnosticsPerSeverity + 2);
  CHECK(found[kMaxDiagnosticsPerSeverity].code == Code::TooManyDiagnostics);
  CHECK(found.back().code == Code::UndefinedLabel);
}

TEST_CASE("every example is recognised, and draws no message at all") {
  for (const auto& entry : std::filesystem::directory_iterator(examplePath(""))) {
    if (!entry.is_regular_file()) continue;
    const std::string path = entry.path().string();
    const std::string text = readSource(path);
    const DialectChoice choice = chooseDialect({nullptr, {}, {}, path, text});
    INFO(path);
    REQUIRE(choice.dialect != nullptr);
    Reading{choice.dialect->id, choice.flavour}.expectWithHints(text);
  }
}

}  // namespace polyasm::test
