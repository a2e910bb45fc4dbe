// The files that belong together, kept consistent with each other. The editor's workspace, `check`
// and rename all use it. It opens no file: a `FileResolver` hands it documents.
//
// A program has all the files that includes connect with a root, in either direction. So what it
// says of a file does not depend on which of those files are the roots.
//
//   Program program;
//   program.addRoot(main);
//   program.update(resolver);  // Follows the includes of `main`, and analyses all that it reaches.
//   main.edit(range, text);
//   program.markEdited(main);
//   program.update(resolver);
#pragma once

#include <cstddef>
#include <deque>
#include <functional>
#include <optional>
#include <set>
#include <span>
#include <stdexcept>
#include <string>
#include <unordered_map>
#include <vector>

#include "analysis/program/include_graph.h"

namespace polyasm {

inline constexpr size_t kMaxIncludesPerFile = 1000;
/// If more files than this include a library, a program that merely uses it leaves them out.
inline constexpr size_t kMaxOtherIncluders = 100;

/// The implicit includes, and then the written ones in textual order, each once. One past the limit
/// is kept, so that it can be reported.
std::vector<Include> distinctIncludesOf(const Document& document);

/// Finds the other files of a program, and owns their documents. A document must live for as long
/// as the program contains it.
class FileResolver {
 public:
  struct Found {
    /// Null if there is no such file, and then `failure` says why.
    Document* document = nullptr;
    std::string failure;
    /// See `IncludeOutcome`.
    std::string suggestion;
  };

  virtual ~FileResolver() = default;
  virtual Found resolve(const Document& includer, const Include& include,
                        const IncludeSearch& search) = 0;
  /// The files that include this one; nothing if there are more than `most`. It does no harm to
  /// name one that does not.
  virtual std::optional<std::vector<Document*>> includersOf(const Document& /*document*/,
                                                            size_t /*most*/) {
    return std::vector<Document*>();
  }
};

/// A document could not be analysed. Remove it from the program, and update again.
class AnalysisFailure : public std::runtime_error {
 public:
  AnalysisFailure(const Document& failed, const char* reason)
      : std::runtime_error(reason), document(&failed) {}

  const Document* document;
};

/// No document may be read between a change and the next `update`.
class Program {
 public:
  struct Update {
    /// False if the files were still changing each other's names when the limit was reached.
    bool converged = true;
    /// Whether files may have joined or left the program.
    bool relinked = false;
    /// Whether there was anything to do.
    bool changed = false;
  };

  void addRoot(Document& document, Standing standing = Standing::Root);
  /// The documents may have been destroyed already. Those that the program lacks are passed over.
  void remove(const std::vector<const Document*>& documents);
  void markEdited(const Document& document);

  /// Has the next update follow these includes again, because files may have appeared or moved.
  /// Returns whether there are any.
  bool forgetIncludesIf(const std::function<bool(const Document&, const IncludeEdge&)>& isOutdated);
  /// Has the next update ask again which files include which.
  void forgetIncluders() { linksAreStale_ = true; }
  /// Whether the last update left files out because of `kMaxOtherIncluders`.
  bool lacksIncluders() const { return lacksIncluders_; }
  /// Lifts that limit, or imposes it again.
  void seekAllIncluders(bool all);

  /// Follows includes, and analyses documents until no change in one concerns another. Files that
  /// no root needs any longer leave the program. Throws `AnalysisFailure`.
  Update update(FileResolver& resolver);

  bool contains(const Document* document) const { return files_.contains(document); }
  bool hasRoot(const Document* document) const;
  /// In textual order.
  std::span<const IncludeEdge> includesOf(const Document& document) const {
    return files_.at(&document).includes;
  }
  /// The roots whose diagnostics other files may have changed since the last call.
  std::set<const Document*> takeAffected();

 private:
  ProgramFile& fileOf(Document& document);
  void analyse(ProgramFile& file);
  void noteIncludes(ProgramFile& file);
  void markAffected(ProgramFile& file);
  void relink(FileResolver& resolver);
  std::vector<ProgramFile*> gatherFiles(FileResolver& resolver);
  void followIncludes(ProgramFile& file, FileResolver& resolver);

  std::unordered_map<const Document*, ProgramFile> files_;
  /// The files to analyse, in order. One may be listed several times.
  std::deque<ProgramFile*> stale_;
  std::set<const Document*> affected_;
  bool linksAreStale_ = false;
  bool seeksAllIncluders_ = false;
  bool lacksIncluders_ = false;
};

}  // namespace polyasm
