// The project's examples, and the corpus of other people's files where it is at hand.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace polyasm::test {

/// Decoded. Throws if the file cannot be read.
std::string readSource(const std::filesystem::path& path);

std::filesystem::path examplePath(std::string_view name);

/// The rows after the header.
std::vector<std::vector<std::string>> readTable(const std::filesystem::path& path);

/// `$POLYASM_CORPUS/name`, by default `../shared/corpus/name` beside the checkout. If that is
/// missing, says that the test is skipped and returns nothing.
std::optional<std::filesystem::path> corpusFolder(std::string_view name);

struct CorpusFile {
  std::filesystem::path path;
  std::string flavour;
  /// `valid`, `quirk` or `invalid`.
  std::string verdict;
  std::string note;
};

/// The files of a corpus folder's manifest; none if the folder is missing.
std::vector<CorpusFile> corpusFiles(std::string_view name);

}  // namespace polyasm::test
