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
#include "lexer/text/position.h"
#include "lexer/text/source_text.h"

namespace polyasm {

enum class Invalidation : uint8_t;

inline constexpr size_t kMaxTokens = 10'000'000;

struct PlacedInclude {
  Include include;
  Range range;
};

/// Belongs to one thread at a time. All but the text is stale from construction or `edit` until
/// `analyse`; no feature may be called in between.
class Document final : private LineObserver {
 public:
  /// Throws `std::length_error` past `kMaxTextBytes`, as `edit` does.
  Document(const Dialect& dialect, std::string_view text, std::string_view flavour = {},
           std::string path = {});
  Document(const Document&) = delete;
  Document& operator=(const Document&) = delete;
  ~Document() override;

  /// Changes the text and nothing more, so that a burst of edits is analysed once.
  void edit(Range range, std::string_view replacement);
  /// Does the work that the edits since the last call made necessary, and says what that was.
  /// Throws `std::length_error` past `kMaxTokens`. After any exception, only the text is of use.
  WorkCounts analyse();

  const Dialect& dialect() const { return dialect_; }
  /// The declared or inferred flavour; empty where the dialect has none.
  std::string_view flavour() const;
  /// As it was given.
  std::string_view declaredFlavour() const { return declaredFlavour_; }
  const SourceText& text() const { return text_; }

  /// What its owner calls it.
  const std::string& path() const { return path_; }

  // For the owner of the files of a program. Changes take effect at the next `analyse`.

  /// In order, repeats included.
  std::vector<PlacedInclude> includes() const;
  /// The documents named must outlive their place in it. Returns whether anything changed.
  bool setIncludeContext(IncludeContext includeContext);
  /// The names that the analyses since the last call changed in a way that other files may notice.
  std::vector<SharedName> takeSharedChanges();
  /// Returns whether this file knows the name.
  bool changedElsewhere(NameSpace space, std::string_view name);

  // For features and dialects

  const Frontend& frontend() const { return *frontend_; }
  const NameIndex& names() const { return names_; }
  const ParsedLines& lines() const { return lines_; }
  const IncludeContext& includeContext() const { return includeContext_; }
  /// Of the whole token.
  Range rangeOf(const Occurrence& occurrence) const;
  /// Of the name alone, without sigil, colon or quotes; empty if the occurrence names nothing.
  Range nameRangeOf(const Occurrence& occurrence) const;
  /// The name that the cursor is in or, failing that, just after; null if there is none.
  const Occurrence* occurrenceAt(Position cursor) const;
  /// Records how many highlights of a line are now in the baseline.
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
  IncludeContext includeContext_;
  std::vector<SharedName> sharedChanges_;
  SourceText text_;
  ParsedLines lines_;
  NameIndex names_{lines_};
  size_t tokens_ = 0;
  ScopeId lastScope_ = 0;
  WorkCounts work_;
  bool stale_ = true;
};

}  // namespace polyasm
