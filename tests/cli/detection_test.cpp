// The program claims the files that the editors claim, and leaves the others byte for byte.
#include <doctest/doctest.h>

#include <fstream>
#include <map>
#include <nlohmann/json.hpp>

#include "analysis/dialects/registry.h"
#include "tests/cli/other_languages.h"
#include "tests/harness/run.h"
#include "tests/support/files.h"

namespace polyasm::test {
namespace {

nlohmann::json readJson(const std::string& path) {
  return nlohmann::json::parse(std::ifstream(POLYASM_SOURCE_DIR "/" + path));
}

std::string textOf(const nlohmann::json& row) {
  std::string text;
  if (row.contains("header")) {
    for (int line = 0; line < 2000; ++line) text += row["header"].get<std::string>() + "\n";
  }
  for (const auto& line : row["lines"]) text += line.get<std::string>() + "\n";
  return text;
}

/// The files, by name, must draw no finding and survive a rewrite of their folder.
void checkLeftAlone(const std::map<std::string, std::string>& files) {
  const ScratchFolder folder;
  for (const auto& [name, text] : files) folder.write(name, text);
  const Outcome checked = runIn(folder, {"check", "."});
  CHECK(checked.status == 0);
  CHECK(checked.output == "");
  CHECK(runIn(folder, {"format", "--write", "."}).status == 0);
  for (const auto& file : files) {
    INFO(file.first);
    CHECK(readSource(folder.path() / file.first) == file.second);
    CHECK(runIn(folder, {"which", file.first}).output.starts_with("dialect:       none ("));
  }
}

}  // namespace

TEST_CASE("detection: the dialects are those of editors/languages.json") {
  const nlohmann::json languages = readJson("editors/languages.json");
  CHECK(languages.size() == dialects().size());
  for (const auto& language : languages) {
    const Dialect* dialect = findDialect(language["dialect"].get<std::string>());
    REQUIRE(dialect != nullptr);
    const auto copy = [](const auto& list) { return Strings(list.begin(), list.end()); };
    CHECK(language["id"].get<std::string>() == dialect->languageIds.front());
    CHECK(language["hasIncludes"].get<bool>() == dialect->hasIncludes());
    CHECK(language["extensions"].get<Strings>() == copy(dialect->extensions));
    CHECK(language["sharedExtensions"].get<Strings>() == copy(dialect->sharedExtensions));
  }
}

TEST_CASE("detection: each row of the editors' table gets its language, or is left alone") {
  std::map<std::string, std::string> others;
  for (const auto& row : readJson("tests/editors/detection.json")) {
    const auto name = row["file"].get<std::string>();
    INFO(name);
    const bool isOurs = !row["language"].is_null();
    const Outcome outcome = run({.arguments = {"detect", name}}, textOf(row));
    CHECK(outcome.status == 0);
    CHECK(outcome.output == (isOurs ? row["language"].get<std::string>() + "\n" : ""));
    if (isOurs) {
      const ScratchFolder folder;
      folder.write(name, textOf(row));
      CHECK_FALSE(runIn(folder, {"which", name}).output.starts_with("dialect:       none"));
    } else {
      others[name] = textOf(row);
    }
  }
  checkLeftAlone(others);
}

TEST_CASE("detection: other languages are left alone under each shared extension") {
  std::map<std::string, std::string> files;
  for (const auto& [language, text] : kOtherLanguages) {
    for (const char* extension : {".mg", ".wsf", ".a", ".asm", ""})
      files[std::string(language) + extension] = text;
  }
  checkLeftAlone(files);
}

TEST_CASE("detection: detect heeds the configuration at the path that it is given") {
  const ScratchFolder folder;
  folder.write(".polyasm.toml", R"([[files]]
glob = "src/*.s"
dialect = "nuvm"
)");
  CHECK(runIn(folder, {"detect", "src/unsaved.s"}).output == "nuvm\n");
  CHECK(runIn(folder, {"detect", "unsaved.s"}).output == "");
}

TEST_CASE("detection: which says why a file is skipped") {
  const auto reasonFor = [](const std::string& name, std::string_view text) {
    const ScratchFolder folder;
    folder.write(name, text);
    return runIn(folder, {"which", name}).lines().at(0);
  };
  const auto mentions = [](const std::string& line, std::string_view words) {
    return line.find(words) != std::string::npos;
  };
  CHECK(mentions(reasonFor("a.wsa~", "push 1"), "a backup"));
  CHECK(mentions(reasonFor("a.ws", "push 1"), "a Whitespace program"));
  CHECK(mentions(reasonFor("a.py", "push 1"), "another language's file"));
  CHECK(mentions(reasonFor("a.wsf", "<job>"), "share its extension"));
  CHECK(mentions(reasonFor("a.asm", "mov ax, 1"), "share its extension"));
  CHECK(mentions(reasonFor("a.wsa", std::string(100, '\1')), "binary"));
  CHECK(mentions(reasonFor("a.txt", "Hello."), "neither the name nor the content"));
}

}  // namespace polyasm::test
