// The files that belong together, kept consistent with each other. The editor's workspace, `check`
// and rename all use it. It opens no file: a `FileResolver` hands it documents.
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
#include <set>
#include <span>
#include <stdexcept>
#include <string>
#include <unordered_map>
#include <vector>

#include "analysis/program/include_graph.h"

namespace polyasm {

inline constexpr size_t kMaxIncludesPerFile = 1000;

/// Finds the other files of a program, and owns their documents. A document must live for as long
/// as the program contains it.
class FileResolver {
 public:
  struct Found {
    /// Null if there is no such file, and then `failure` says why.
    Document* document = nullptr;
    std::string failure;
  };

  virtual ~FileResolver() = default;
  virtual Found resolve(const Document& includer, const Include& include,
                        const IncludeSearch& search) = 0;
  /// The files that may include this one. It does no harm to name one that does not.
  virtual std::vector<Document*> possibleIncluders(const Document& /*document*/) { return {}; }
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
  };

  /// Adds a file that is wanted for its own sake, such as one that is open.
  void addRoot(Document& document);
  /// The document may have been destroyed already. Does nothing if the program lacks it.
  void remove(const Document* document);
  void markEdited(const Document& document);

  /// Has the next update follow the includes again, because files may have appeared or moved.
  void forgetIncludes();
  /// The same for only the includes that led to no file.
  void forgetMissingIncludes();

  /// Follows includes, and analyses documents until no change in one concerns another. Files that
  /// no root needs any longer leave the program. Throws `AnalysisFailure`.
  Update update(FileResolver& resolver);

  bool contains(const Document* document) const { return files_.contains(document); }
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
};

}  // namespace polyasm
