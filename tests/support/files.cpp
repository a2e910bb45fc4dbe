#include "tests/support/files.h"

#include <doctest/doctest.h>

#include <cstdlib>
#include <fstream>
#include <sstream>
#include <stdexcept>

#include "lexer/text/decode.h"
#include "tests/skipping.h"

namespace polyasm::test {

namespace fs = std::filesystem;

std::string readSource(const fs::path& path) {
  const std::ifstream file(path, std::ios::binary);
  if (!file) throw std::runtime_error("cannot read " + path.string());
  std::ostringstream bytes;
  bytes << file.rdbuf();
  return decodeSource(bytes.str());
}

fs::path examplePath(std::string_view name) {
  return fs::path(POLYASM_SOURCE_DIR) / "examples" / name;
}

std::vector<std::vector<std::string>> readTable(const fs::path& path) {
  std::istringstream lines(readSource(path));
  std::vector<std::vector<std::string>> rows;
  std::string line;
  std::getline(lines, line);
  while (std::getline(lines, line)) {
    std::istringstream cells(line);
    auto& row = rows.emplace_back();
    for (std::string cell; std::getline(cells, cell, '\t');) row.push_back(cell);
  }
  return rows;
}

std::optional<fs::path> corpusFolder(std::string_view name) {
  const char* chosen = std::getenv("POLYASM_CORPUS");
  const fs::path root =
      chosen != nullptr ? chosen : fs::path(POLYASM_SOURCE_DIR).parent_path() / "shared" / "corpus";
  if (fs::is_directory(root / name)) return root / name;
  reportSkipped("there is no corpus at " + (root / name).string());
  return std::nullopt;
}

std::vector<CorpusFile> corpusFiles(std::string_view name) {
  const auto folder = corpusFolder(name);
  if (!folder) return {};
  std::vector<CorpusFile> files;
  for (const auto& row : readTable(*folder / "MANIFEST.tsv")) {
    files.push_back({*folder / row.at(0), row.at(2), row.at(3), row.at(4)});
  }
  REQUIRE(!files.empty());
  return files;
}

}  // namespace polyasm::test
