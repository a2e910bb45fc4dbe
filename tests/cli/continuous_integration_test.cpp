#include <doctest/doctest.h>

#include <nlohmann/json.hpp>
#include <set>

#include "analysis/dialects/common/syntax/nesting.h"
#include "tests/harness/run.h"

namespace polyasm::test {
namespace {

using Json = nlohmann::json;

TEST_CASE("the report is the same on any number of threads, even behind a slow file") {
  const ScratchFolder folder;
  std::string slow = kPreamble;
  for (int i = 0; i < 20'000; ++i) slow += "    x = 1\n";
  folder.write("a.a36", slow);
  for (int i = 0; i < 400; ++i) {
    folder.write("d" + std::to_string(i % 7) + "/" + std::to_string(i) + ".a36",
                 i % 3 == 0 ? kBadDigitText : kValidText);
  }
  folder.write("d3/.polyasm.toml", "colour = 1\n");
  const Outcome alone = runIn(folder, {"check", "--format", "json", "--jobs", "1", "."});
  CHECK(Json::parse(alone.output).at("files").size() == 402);
  const Outcome together = runIn(folder, {"check", "--format", "json", "--jobs", "8", "."});
  CHECK(together.status == 1);
  CHECK(together.output == alone.output);
  CHECK(runIn(folder, {"check", "--jobs", "0", "."}).status == 2);
}

TEST_CASE("the threads have room for the deepest nesting") {
  const ScratchFolder folder;
  for (const char* name : {"a.mg", "b.mg"})
    folder.write(name, std::string(kMaxNesting, '[') + std::string(kMaxNesting, ']'));
  CHECK(runIn(folder, {"check", "--jobs", "2", "."}).status == 0);
}

TEST_CASE("--warnings-as-errors fails on a warning, but not on a hint") {
  const std::string warned = kPreamble + "    x = ~1\n";
  CHECK(runOn(warned, {"check"}).status == 0);
  const Outcome strict = runOn(warned, {"check", "--warnings-as-errors"});
  CHECK(strict.status == 1);
  CHECK(strict.output.starts_with("-:4:9: error:"));
  CHECK(runOn("main::\n    halt\n", {"check", "--warnings-as-errors"}).status == 0);
}

TEST_CASE("SARIF has rules, relative URIs, columns in code points and related places") {
  const ScratchFolder folder;
  folder.write("my src/a.wsa", "/*😀*/ a:\na: end\n");
  folder.write("my src/b.mg", "{1\n");
  const Outcome outcome = runIn(folder, {"check", "--format", "sarif", folder.path() / "my src"});
  CHECK(outcome.status == 1);
  const Json log = Json::parse(outcome.output);
  CHECK(log.at("version") == "2.1.0");
  CHECK(log.at("$schema").get<std::string>().ends_with("/sarif-schema-2.1.0.json"));
  const Json& run = log.at("runs").at(0);
  CHECK(run.at("columnKind") == "unicodeCodePoints");
  CHECK(run.at("invocations").at(0).at("executionSuccessful") == true);
  CHECK(run.at("originalUriBaseIds").at("%SRCROOT%").at("uri") ==
        "file://" + folder.path().string() + "/");

  std::map<std::string, Json> results;
  for (const Json& each : run.at("results")) {
    const Json& rule = run["tool"]["driver"]["rules"].at(each.at("ruleIndex").get<size_t>());
    CHECK(rule.at("id") == each.at("ruleId"));
    CHECK(rule.at("fullDescription").at("text").is_string());
    results[each["ruleId"]] = each;
  }
  const Json& duplicate = results.at("duplicate-label");
  CHECK(duplicate.at("level") == "error");
  CHECK(duplicate.at("locations").at(0).at("physicalLocation") == R"({
      "artifactLocation": {"uri": "my%20src/a.wsa", "uriBaseId": "%SRCROOT%"},
      "region": {"startLine": 2, "startColumn": 1, "endLine": 2, "endColumn": 2}})"_json);
  CHECK(duplicate.at("relatedLocations").at(0)["physicalLocation"]["region"]["startColumn"] == 7);
  const Json& related = duplicate["relatedLocations"][0];
  CHECK(related.at("id") == 0);
  CHECK(duplicate["message"]["text"].get<std::string>().ends_with(
      "([" + related["message"]["text"].get<std::string>() + "](0))"));
  CHECK(results.at("unused-label").at("level") == "note");
  CHECK(results.at("unclosed-bracket")["message"]["text"].get<std::string>().find("\"}}\"") !=
        std::string::npos);
}

TEST_CASE("a related place in another file is shown there, in text and in SARIF") {
  const ScratchFolder folder;
  folder.write("main.wsa", R"(include "lib.wsa"
call far
far: end
)");
  folder.write("lib.wsa", "\n  far: ret\n");
  const Strings lines = runIn(folder, {"check", "main.wsa"}).lines();
  CHECK(lines.at(3) == "lib.wsa:2:3: note: also defined here");
  CHECK(lines.at(4) == "    2 |   far: ret");

  const Json log = Json::parse(runIn(folder, {"check", "--format", "sarif", "main.wsa"}).output);
  const Json place = log["runs"][0]["results"][0]["relatedLocations"][0]["physicalLocation"];
  CHECK(place["artifactLocation"]["uri"] == "lib.wsa");
  CHECK(place["region"]["startColumn"] == 3);
}

TEST_CASE("SARIF fingerprints tell findings apart, and survive moved and formatted lines") {
  const ScratchFolder folder;
  const auto fingerprintsOf = [&](const std::string& name, const std::string& text) {
    folder.write(name, kPreamble + text);
    const Json log = Json::parse(runIn(folder, {"check", "--format", "sarif", name}).output);
    Strings found;
    for (const Json& each : log.at("runs").at(0).at("results"))
      found.push_back(each.at("partialFingerprints").at("lineContentHash/v1"));
    return found;
  };
  const std::string text = R"(x = 19`o
x = 19`o
x = 8`o
)";
  const Strings before = fingerprintsOf("a.a36", text);
  REQUIRE(std::set(before.begin(), before.end()).size() == 3);
  CHECK(fingerprintsOf("a.a36", R"(; The last line has moved up.
    x = 8`o
    x = 1
    x  =  19`o
    x = 19`o
)") == Strings{before[2], before[0], before[1]});
  CHECK(fingerprintsOf("b.a36", text).at(0) != before[0]);
}

TEST_CASE("SARIF is whole when there is nothing to report, and names what could not be read") {
  const ScratchFolder folder;
  folder.write("a.a36", kValidText);
  const Outcome outcome = runIn(folder, {"check", "--format", "sarif", "a.a36", "gone.a36"});
  CHECK(outcome.status == 2);
  const Json run = Json::parse(outcome.output).at("runs").at(0);
  CHECK(run.at("results") == Json::array());
  CHECK(run.at("invocations").at(0).at("executionSuccessful") == false);
  CHECK(run["invocations"][0].at("toolExecutionNotifications").size() == 1);
}

}  // namespace
}  // namespace polyasm::test
