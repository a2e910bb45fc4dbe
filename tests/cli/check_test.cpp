#include <doctest/doctest.h>
#include <sys/stat.h>

#include <nlohmann/json.hpp>

#include "tests/harness/run.h"

namespace polyasm::test {
namespace {

namespace fs = std::filesystem;
using Json = nlohmann::json;

Json filesOf(const Outcome& outcome) { return Json::parse(outcome.output).at("files"); }

Strings pathsOf(const Outcome& outcome) {
  Strings paths;
  for (const Json& file : filesOf(outcome)) paths.push_back(file.at("path"));
  return paths;
}

TEST_CASE("the JSON report has the documented shape, with columns in code points") {
  const Outcome outcome = runOn(kPreamble + "(😀) x = 19`o\n", {"check", "--format", "json"});
  CHECK(outcome.status == 1);
  Json files = filesOf(outcome);
  Json& diagnostics = files.at(0).at("diagnostics");
  diagnostics = Json::array({diagnostics.back()});
  CHECK(diagnostics[0].erase("message") == 1);
  CHECK(files == R"([{"path": "-", "dialect": "dauug36", "flavour": null, "diagnostics": [
      {"line": 4, "column": 10, "endLine": 4, "endColumn": 11, "severity": "error",
       "code": "bad-digit"}]}])"_json);
}

TEST_CASE("a file that no dialect claims is listed as such") {
  const ScratchFolder folder;
  folder.write("libm.a", "!<arch>\n");
  const Outcome outcome = runIn(folder, {"check", "--format", "json", "libm.a"});
  CHECK(outcome.status == 0);
  CHECK(filesOf(outcome) ==
        R"([{"path": "libm.a", "dialect": null, "flavour": null, "diagnostics": []}])"_json);
  CHECK(outcome.complainsOf("--dialect"));
  CHECK(runIn(folder, {"check", "--quiet", "."}).errors.empty());
}

TEST_CASE("--dialect outranks the directive, which outranks the extension") {
  const ScratchFolder folder;
  folder.write("a.a36", "# polyasm: dialect=nuvm\n");
  CHECK(filesOf(runIn(folder, {"check", "--format=json", "a.a36"}))[0]["dialect"] == "nuvm");
  CHECK(filesOf(runIn(folder, {"check", "--format=json", "--dialect=dauug36",
                               "a.a36"}))[0]["dialect"] == "dauug36");
}

TEST_CASE("a folder is walked in order, past hidden entries") {
  const ScratchFolder folder;
  for (const char* name : {"src/z.a36", "src/m/b.a36", "src/a.a36", "src/.git/c.a36"}) {
    folder.write(name, kValidText);
  }
  const Outcome walked = runIn(folder, {"check", "--format", "json", "src"});
  CHECK(walked.status == 0);
  CHECK(pathsOf(walked) == Strings{"src/a.a36", "src/m/b.a36", "src/z.a36"});
}

TEST_CASE("a folder is walked past loops and FIFOs") {
  const ScratchFolder folder;
  folder.write("src/m/b.a36", kValidText);
  fs::create_directory_symlink("..", folder.path() / "src/m/up");
  fs::create_symlink("self.a36", folder.path() / "src/self.a36");
  REQUIRE(::mkfifo((folder.path() / "src/fifo.a36").c_str(), 0600) == 0);

  const Outcome walked = runIn(folder, {"check", "--format", "json", "src"});
  CHECK(walked.status == 0);
  CHECK(pathsOf(walked) == Strings{"src/m/b.a36"});
  const Outcome named = runIn(folder, {"check", "src/fifo.a36"});
  CHECK(named.status == 2);
  CHECK(named.complainsOf("src/fifo.a36"));
}

TEST_CASE("an unreadable file does not stop the others, and decides the status") {
  const ScratchFolder folder;
  folder.write("bad.a36", kBadDigitText);
  const Outcome outcome = runIn(folder, {"check", "--format", "json", "gone.a36", "bad.a36"});
  CHECK(outcome.status == 2);
  CHECK(outcome.complainsOf("gone.a36"));
  CHECK(pathsOf(outcome) == Strings{"bad.a36"});
}

TEST_CASE("a file is read to its end, in the encoding of its byte-order mark") {
  const std::string text = std::string(100'000, '\n') + kBadDigitText;
  std::string utf16 = "\xFF\xFE";
  for (const char each : text) utf16 += {each, '\0'};
  const ScratchFolder folder;
  folder.write("wide.a36", utf16);
  CHECK(runIn(folder, {"check", "wide.a36"}).output.starts_with("wide.a36:100004:10: error"));
  CHECK(runOn(text, {"check"}).output.starts_with("-:100004:10: error"));
}

TEST_CASE("a file over the size limit is refused, unless it is none of ours") {
  const ScratchFolder folder;
  for (const char* name : {"huge.a36", "huge.bin"}) {
    fs::resize_file(folder.write(name, std::string(10, '\n')), uintmax_t{1} << 30U);
  }
  const Outcome ours = runIn(folder, {"check", "huge.a36"});
  CHECK(ours.status == 2);
  CHECK(ours.complainsOf("64 MiB"));
  CHECK(runIn(folder, {"check", "huge.bin"}).status == 0);
}

TEST_CASE("tokens gives one JSON object per token, comments included") {
  const Outcome outcome = runOn(kPreamble + "(é) x = ff`h\n", {"tokens"});
  CHECK(outcome.status == 0);
  const Strings lines = outcome.lines();
  REQUIRE(lines.size() > 4);
  CHECK(Json::parse(lines.end()[-4]) ==
        R"json({"line": 4, "column": 1, "kind": "comment", "text": "(é)"})json"_json);
  CHECK(Json::parse(lines.back()) ==
        R"({"line": 4, "column": 9, "kind": "number", "text": "ff`h", "value": "255"})"_json);
}

TEST_CASE("tree gives one indented line per node") {
  const Outcome outcome = runOn(kValidText, {"tree"});
  CHECK(outcome.status == 0);
  CHECK(outcome.lines().at(0).starts_with("unit 1:1-"));
  CHECK(outcome.lines().at(1).find_first_not_of(' ') == 2);
  CHECK(outcome.output.find(" 3:5-3:14") != std::string::npos);
}

TEST_CASE("good tokens that make no good program leave the status of tokens at 0") {
  CHECK(runOn("undeclared = 1\n", {"tokens"}).status == 0);
}

TEST_CASE("tokens and tree work on a file with errors, and say so in their status") {
  for (const char* command : {"tokens", "tree"}) {
    const Outcome outcome = runOn(kBadDigitText, {command});
    CHECK(outcome.status == 1);
    CHECK(!outcome.output.empty());
  }
}

}  // namespace
}  // namespace polyasm::test
