// One text and all that is known about it, kept up to date edit by edit.
#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "analysis/dialect.h"
#include "analysis/incremental/parsed_lines.h"
#include "analysis/incremental/work_counts.h"
#include "analysis/names/include_context.h"
#include "analysis/names/name_index.h"
#include "analysis/names/repeated_names.h"
#include "lexer/text/position.h"
#include "lexer/text/source_text.h"

namespace polyasm {

class ReparsedUnit;
enum class Invalidation : uint8_t;

inline constexpr size_t kMaxTokens = 10'000'000;

struct PlacedInclude {
  Include include;
  /// The token that names the file.
  Range range;
};

/// An occurrence, and the file that it is in.
struct FileOccurrence {
  const Document* document = nullptr;
  const Occurrence* occurrence = nullptr;

  explicit operator bool() const { return occurrence != nullptr; }
  friend bool operator==(const FileOccurrence&, const FileOccurrence&) = default;
};

/// After construction or `edit`, only the text may be read until `analyse` has been called. Even
/// reading updates caches, so a document belongs to one thread at a time.
class Document final : private LineObserver {
 public:
  /// Throws `std::length_error` past `kMaxTextBytes` or `kMaxLines`, as `edit` does.
  Document(const Dialect& dialect, std::string_view text, std::string_view flavour = {},
           std::string path = {}, TaughtMnemonics mnemonics = {});
  Document(const Document&) = delete;
  Document& operator=(const Document&) = delete;
  ~Document() override;

  /// Changes the text and nothing more, so that a burst of edits is analysed once.
  void edit(Range range, std::string_view replacement);
  /// Does the work that the edits since the last call made necessary, and says what that was.
  /// Throws `std::length_error` past `kMaxTokens`. After any exception, only the text is of use.
  WorkCounts analyse();
  /// Grows with each change, here or in another file, that may alter the document's diagnostics.
  uint64_t revision() const { return revision_; }

  const Dialect& dialect() const { return dialect_; }
  const Frontend& frontend() const { return *frontend_; }
  /// The declared or inferred flavour; empty where the dialect has none.
  std::string_view flavour() const;
  /// The flavour that was given to the constructor.
  std::string_view declaredFlavour() const { return declaredFlavour_; }
  const TaughtMnemonics& taughtMnemonics() const { return taughtMnemonics_; }
  const SourceText& text() const { return text_; }
  const ParsedLines& lines() const { return lines_; }
  /// The name that its owner gave it. The document never opens a file.
  const std::string& path() const { return path_; }
  /// The path without its folders.
  std::string_view fileName() const;

  // Syntax

  /// Parses again the unit that holds a line. See incremental/reparsed_unit.h.
  ReparsedUnit reparse(uint32_t line) const;
  /// What the binder gave for the outline, in order of start.
  std::vector<OutlineItem> outlineItems() const;
  /// The lines that syntax nodes let an editor fold: in order, and at most one span from each line.
  std::vector<LineSpan> nodeFolds() const;
  /// The two functions above are answered from a cache, which they bring up to date by calling
  /// this. It reads only the units that changed since its last call, and says how many those were.
  WorkCounts updateStructure() const;

  // Names

  const NameIndex& names() const { return names_; }
  /// Visits a line's occurrences in the order of their tokens, hidden ones included.
  template <class Visit>
  void forEachOccurrenceOn(uint32_t line, Visit visit) const {
    names_.forEachInLine(lines_.at(line).firstOccurrence,
                         [&](OccurrenceId id) { visit(names_[id]); });
  }
  /// The range of the whole token.
  Range rangeOf(const Occurrence& occurrence) const;
  /// The range of the name without sigil, colon or quotes; empty if the occurrence names nothing.
  Range nameRangeOf(const Occurrence& occurrence) const;
  /// The name that the cursor is in or, failing that, just after; null if there is none.
  const Occurrence* occurrenceAt(Position cursor) const;
  /// The definition that an occurrence stands for, in any file. A definition stands for itself.
  FileOccurrence definitionOf(const Occurrence& occurrence) const;

  // Other files. `Program` makes the changes, which take effect at the next `analyse`.

  /// The includes in textual order, repeats included.
  std::vector<PlacedInclude> includes() const;
  const IncludeContext& includeContext() const { return includeContext_; }
  /// The names that two or more of the files which this one includes unconditionally define.
  const std::set<SharedName>& namesRepeatedInIncludes() const {
    return repeatedNames_.among(includeContext_);
  }
  /// The linked documents must live until the context is replaced. Returns whether it changed.
  bool setIncludeContext(IncludeContext includeContext);
  /// The names that have changed since the last call in a way that other files may notice.
  std::vector<SharedName> takeSharedChanges();
  /// Tells the document of such a change in another file. Returns whether it has the name at all.
  bool changedElsewhere(NameSpace space, std::string_view name);

  /// Records how many semantic tokens the client now holds for a line.
  void setSentTokens(uint32_t line, uint32_t semanticTokens);

 private:
  void lineLexed(const LexedLine& line) override;
  void lineDropped(const LexedLine& line) override;
  void relex();
  void invalidateNames();
  void markUnparsed(Invalidation invalidation);

  const Dialect& dialect_;
  std::unique_ptr<Frontend> frontend_;
  std::string declaredFlavour_;
  std::string path_;
  TaughtMnemonics taughtMnemonics_;
  IncludeContext includeContext_;
  std::vector<SharedName> sharedChanges_;
  mutable RepeatedNames repeatedNames_;
  SourceText text_;
  /// Mutable for the sake of `updateStructure`.
  mutable ParsedLines lines_;
  NameIndex names_{lines_};
  size_t tokens_ = 0;
  uint32_t scopesOpened_ = 0;
  WorkCounts work_;
  uint64_t revision_ = 0;
  bool stale_ = true;
};

}  // namespace polyasm
