// Owns a workspace's files, and finds on disk those that a `Program` asks for.
#pragma once

#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <unordered_map>
#include <utility>
#include <vector>

#include "analysis/program/program.h"
#include "server/workspace/file.h"
#include "server/workspace/index.h"

namespace polyasm {

/// How many files are read from disk because others include them. As many again are read because
/// they include others.
inline constexpr size_t kMaxLoadedFiles = 2000;

struct OpenedText {
  /// Absolute if `onDisk`, and otherwise any name.
  std::string path;
  bool onDisk = true;
  std::string_view languageId;
  std::string_view text;
  Standing standing = Standing::Root;
  /// The dialect of a file that includes it, in case nothing else claims it.
  const Dialect* includer = nullptr;
};

class FileStore final : public FileResolver {
 public:
  /// All three must outlive the store. Without an index, no file has includers on disk.
  FileStore(ForcedChoice forced, Configuration& configuration, WorkspaceIndex* index,
            const std::vector<std::string>& roots)
      : forced_(forced), configuration_(configuration), index_(index), roots_(roots) {}

  Found resolve(const Document& includer, const Include& include,
                const IncludeSearch& search) override;
  std::optional<std::vector<Document*>> includersOf(const Document& document, size_t most) override;
  /// Whether an include would now lead elsewhere than it did. This reads no file.
  bool isOutdated(const Document& includer, const IncludeEdge& edge) const;
  /// Whether the include leads to a file that is there, but whose text could not be had.
  bool isUnreadable(const Document& includer, const IncludeEdge& edge) const;
  /// Whether `kMaxLoadedFiles` may be keeping a file out.
  bool isFull() const;

  /// The file at an absolute path, by whichever links it was reached; null if it has not been read.
  File* find(const std::string& path) const;
  std::vector<File*> all() const;
  File& ownerOf(const Document& document) const { return *owners_.at(&document); }
  /// Valid while the file keeps its configuration.
  IncludeOrigin originOf(const File& file) const;
  /// Whether there is a regular file at the path, or an open text that has not been saved yet.
  bool exists(const std::string& path) const;

  /// If a copy of the file was read from disk, `remove` that first. Throws `std::length_error`
  /// if the text is too large.
  File& open(const OpenedText& opened);
  void remove(File& file);
  /// To be called when the file has replaced its document, which was `old`.
  void noteNewDocument(File& file, const Document* old);

 private:
  /// Why a file cannot be included. It is not read again until it, or its configuration, changes.
  struct Failure {
    FileStamp stamp;
    FileConfiguration configuration;
    std::string reason;
    /// Otherwise it was read, and is in another language.
    bool isUnreadable = true;
  };

  /// Throws `std::exception` with the reason.
  Document& load(const std::string& path, const Dialect& dialect, bool asIncluder);
  File& read(const std::string& path, const Dialect& dialect, bool asIncluder);
  const Failure* knownFailure(const std::string& path, const Dialect& dialect) const;
  bool hasRoom(bool forIncluder) const;
  File& keep(const std::string& identity, std::unique_ptr<File> file);

  ForcedChoice forced_;
  Configuration& configuration_;
  WorkspaceIndex* index_;
  const std::vector<std::string>& roots_;
  /// By `identityOf` their paths.
  std::map<std::string, std::unique_ptr<File>> files_;
  size_t includers_ = 0;
  std::unordered_map<const Document*, File*> owners_;
  /// By path, and the dialect of the includer.
  std::map<std::pair<std::string, const Dialect*>, Failure> failures_;
};

}  // namespace polyasm
