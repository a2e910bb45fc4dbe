// Follows includes, and so decides in which order the files are read and where their code goes.
#pragma once

#include <memory>
#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "analysis/dialects/whitespace/assembler/assembly.h"
#include "analysis/dialects/whitespace/assembler/input_file.h"

namespace polyasm::whitespace {

class FileSequence {
 public:
  FileSequence(Assembly& assembly, const Document& main);

  /// The file that is being read; null once all have been.
  InputFile* current() { return open_.empty() ? nullptr : open_.back().file.get(); }

  /// Follows the `Include` that was just parsed. Throws a `Finding`.
  void include(const SyntaxNode& statement);
  /// Call this at the end of the current file. It reports what is wrong with the file as a whole.
  void close();

 private:
  /// A file that is read after its includer.
  struct Deferred {
    const Document* document;
    std::string module;
  };

  struct Open {
    std::unique_ptr<InputFile> file;
    /// Those that it names, with the one to be read first at the end.
    std::vector<Deferred> deferred;
    /// The include, if the file's code goes after its includer's by a flavour that is only
    /// inferred.
    std::optional<SourcePlace> movedByGuess;
  };

  InputFile& open(const Document& document, const std::string& module = {});
  void checkEnd(const Open& ending) const;

  Assembly& assembly_;
  const Document& main_;
  /// Each was included by the one before it.
  std::vector<Open> open_;
  /// The last is read next.
  std::vector<Deferred> due_;
  /// A file is read once for each module that it is part of.
  std::set<std::pair<const Document*, std::string>> read_;
};

}  // namespace polyasm::whitespace
