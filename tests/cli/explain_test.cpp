#include <doctest/doctest.h>

#include <nlohmann/json.hpp>
#include <set>

#include "analysis/diagnostics/codes.h"
#include "tests/harness/run.h"
#include "tests/support/files.h"

namespace polyasm::test {
namespace {

std::string wholeText(const CodeExample& example) {
  std::string text(example.text);
  for (uint32_t count = 1; count <= example.times; ++count) {
    text += example.repeated;
    for (size_t at = 0; (at = text.find("{}", example.text.size())) != std::string::npos;)
      text.replace(at, 2, std::to_string(count));
  }
  return text;
}

TEST_CASE("every example draws its code, and no other error or warning") {
  for (const CodeEntry& entry : codeTable()) {
    const ScratchFolder folder;
    folder.write(entry.example.file, wholeText(entry.example));
    if (!entry.example.includedFile.empty())
      folder.write(entry.example.includedFile, entry.example.includedText);
    Strings arguments = {"check", "--format", "json", std::string(entry.example.file)};
    if (!entry.example.flavour.empty())
      arguments.insert(arguments.end(), {"--flavour", std::string(entry.example.flavour)});
    const auto report = nlohmann::json::parse(runIn(folder, arguments).output);
    std::set<std::string> codes;
    for (const auto& each : report.at("files").at(0).at("diagnostics")) {
      if (each["code"] == entry.name || each["severity"] != "hint")
        codes.insert(each["code"].get<std::string>());
    }
    if (entry.code == Code::TooManyDiagnostics) codes.erase("undefined-label");
    CHECK_MESSAGE(codes == std::set{std::string(entry.name)}, std::string(entry.name), " draws ",
                  nlohmann::json(codes).dump());
  }
}

TEST_CASE("docs/diagnostics.md is up to date") {
  const bool same = run({{"explain", "--format", "markdown"}}).output ==
                    readSource(POLYASM_SOURCE_DIR "/docs/diagnostics.md");
  CHECK_MESSAGE(same, "run: build/polyasm explain --format markdown > docs/diagnostics.md");
}

TEST_CASE("explain gives the meaning and the example of a code") {
  const Outcome outcome = run({{"explain", "bad-digit"}});
  CHECK(outcome.status == 0);
  CHECK(outcome.output.starts_with("bad-digit\n\nA digit is too large"));
  CHECK(outcome.output.ends_with("x = 19`o\n"));
}

TEST_CASE("explain lists every code, and suggests the nearest for an unknown one") {
  CHECK(run({{"explain"}}).lines().size() == codeTable().size());
  const Outcome near = run({{"explain", "bad-digt"}});
  CHECK(near.status == 2);
  CHECK(near.complainsOf("did you mean \"bad-digit\"?"));
  CHECK(run({{"explain", "none"}}).complainsOf("lists them"));
}

}  // namespace
}  // namespace polyasm::test
