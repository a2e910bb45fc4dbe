#include "tests/harness/walked_files.h"

#include <doctest/doctest.h>

#include <nlohmann/json.hpp>

#include "tests/harness/run.h"

namespace polyasm::test {

PathSet walkedFiles(const std::filesystem::path& folder, std::vector<std::string> arguments) {
  arguments.insert(arguments.begin(), {"check", "--format", "json"});
  const Outcome outcome = run({.arguments = arguments, .folder = folder});
  REQUIRE_MESSAGE(outcome.status == 0, outcome.errors, outcome.output);
  const auto report = nlohmann::json::parse(outcome.output);
  PathSet paths;
  for (const auto& file : report.at("files")) {
    const std::string path = file.at("path");
    paths.insert(path.starts_with("./") ? path.substr(2) : path);
  }
  return paths;
}

std::string difference(const PathSet& actual, const PathSet& expected) {
  std::string lines;
  for (const std::string& path : actual) {
    if (!expected.contains(path)) lines += "unexpected: " + path + "\n";
  }
  for (const std::string& path : expected) {
    if (!actual.contains(path)) lines += "missing: " + path + "\n";
  }
  return lines;
}

}  // namespace polyasm::test
