// Owns a workspace's files, and finds on disk those that a `Program` asks for.
#pragma once

#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "analysis/program/program.h"
#include "server/workspace/file.h"
#include "server/workspace/includer_scan.h"

namespace polyasm {

/// How many files are read from disk for the sake of others.
inline constexpr size_t kMaxLoadedFiles = 2000;

/// What `--dialect` and `--flavour` say; either may be empty.
struct ForcedChoice {
  const Dialect* dialect = nullptr;
  std::string_view flavour;
};

struct OpenedText {
  /// Absolute if `onDisk`, and otherwise any name.
  std::string path;
  bool onDisk = true;
  std::string_view languageId;
  std::string_view text;
};

class FileStore final : public FileResolver {
 public:
  /// `roots` are the last folders in which includes are looked for. All three must outlive the
  /// store.
  FileStore(ForcedChoice forced, Configuration& configuration, IncluderScan& scan,
            const std::vector<std::string>& roots)
      : forced_(forced), configuration_(configuration), scan_(scan), roots_(roots) {}

  Found resolve(const Document& includer, const Include& include,
                const IncludeSearch& search) override;
  std::vector<Document*> possibleIncluders(const Document& document) override;

  /// The file at an absolute path, by whichever links it was reached; null if it has not been read.
  File* find(const std::string& path) const;
  std::vector<File*> all() const;
  File& ownerOf(const Document& document) const { return *owners_.at(&document); }

  /// If a copy of the file was read from disk, `remove` that first. Throws `std::length_error`
  /// if the text is too large.
  File& open(const OpenedText& opened);
  void remove(File& file);
  /// To be called when the file has replaced its document, which was `old`.
  void noteNewDocument(File& file, const Document* old);

 private:
  std::vector<std::string> foldersFor(const File& file, const IncludeSearch& search) const;
  /// Throws `std::exception` with the reason.
  Document& load(const std::string& path, const Dialect& dialect);
  File& keep(const std::string& identity, std::unique_ptr<File> file);

  ForcedChoice forced_;
  Configuration& configuration_;
  IncluderScan& scan_;
  const std::vector<std::string>& roots_;
  /// By `identityOf` their paths.
  std::map<std::string, std::unique_ptr<File>> files_;
  std::unordered_map<const Document*, File*> owners_;
};

}  // namespace polyasm
