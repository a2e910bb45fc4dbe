// Opens a file from disk as the server would, with its includes.
#pragma once

#include <filesystem>
#include <string_view>
#include <vector>

#include "analysis/document.h"
#include "server/workspace/workspace.h"

namespace polyasm::test {

/// A file, open among those that it includes or is included by.
class OnDisk {
 public:
  /// `flavour` is declared for all of them, unless it is empty. It must outlive this.
  explicit OnDisk(const std::filesystem::path& path, std::string_view flavour = {});

  /// Null if no dialect claims the file.
  const Document* document() const { return file_->source.document(); }
  /// Those of this severity or a graver one, without flow findings.
  std::vector<Diagnostic> diagnostics(Severity least = Severity::Hint) const;
  void edit(Range range, std::string_view text);

 private:
  WorkspaceIndex index_;
  Workspace workspace_;
  File* file_;
};

}  // namespace polyasm::test
