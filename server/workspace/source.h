// A text and its dialect, for the editor and the command line alike.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "analysis/detection/dialect_choice.h"
#include "analysis/diagnostics/diagnostic.h"
#include "lexer/text/source_text.h"
#include "server/configuration/configuration.h"
#include "server/workspace/header_tracker.h"

namespace polyasm {

class Document;

/// Chooses its dialect again after edits, so that the result equals that of opening the file anew.
class Source {
 public:
  /// Throws `std::length_error` past `kMaxTextBytes` or `kMaxLines`, as `edit` does. `clues.text`
  /// is the whole text. `clues.flavour` must outlive the source; the rest is copied.
  explicit Source(const DialectClues& clues, FileConfiguration configuration = {});
  Source(const Source&) = delete;
  Source& operator=(const Source&) = delete;
  ~Source();

  const std::string& path() const { return path_; }
  const SourceText& text() const;
  /// The range is in order and within the text. Costs no analysis.
  void edit(Range range, std::string_view replacement);

  const FileConfiguration& configuration() const { return configuration_; }
  /// Returns whether it differs from the one before.
  bool configure(FileConfiguration configuration);

  /// Chooses again, knowing that a file of this dialect includes the text, or that none does.
  /// Returns as `chooseAgain` does.
  bool readAsIncludedBy(const Dialect* dialect);

  /// Chooses again if an edit or `configure` may have changed the choice. Returns whether it
  /// replaced the document, which ends the life of what `text` and `document` returned before.
  bool chooseAgain();
  const DialectChoice& choice() const { return choice_; }
  /// Counts the replacements.
  uint64_t generation() const { return generation_; }
  /// Null if the text is none of ours, or has been abandoned.
  Document* document() const { return document_.get(); }

  /// Drops the document, whose analysis has failed, until the next edit.
  void abandon(std::string reason);
  const std::string& failure() const { return failure_; }

  /// In order of position, with the configured severities, including any about the choice itself.
  /// The document must be analysed.
  std::vector<Diagnostic> diagnostics(const FirstErrorOf& firstErrorOf = {},
                                      std::vector<Diagnostic> flowFindings = {}) const;
  /// The first error among those, without the errors of other files; null if there is none.
  const Diagnostic* firstError() const;

 private:
  void hold(std::string_view text);

  std::string path_;
  std::string languageId_;
  /// Its string views point into `path_` and `languageId_`.
  DialectClues clues_;
  FileConfiguration configuration_;

  /// Only an edit within this many first lines can change the choice.
  uint32_t watchedLines_ = 0;
  HeaderTracker header_;
  bool choiceIsStale_ = false;
  DialectChoice choice_;
  uint64_t generation_ = 0;
  std::string failure_;

  /// The answer of `firstError`, and the document's revision at the time.
  mutable std::optional<Diagnostic> firstError_;
  mutable std::optional<uint64_t> firstErrorRevision_;

  /// Exactly one of the two holds the text.
  std::unique_ptr<Document> document_;
  std::unique_ptr<SourceText> foreignText_;
};

}  // namespace polyasm
