// Decides which dialect a file is read in, or why it is in none.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "analysis/detection/file_names.h"
#include "analysis/diagnostics/diagnostic.h"
#include "analysis/dialect.h"

namespace polyasm {

/// What a rule of the configuration says of a file. A flavour is one of the dialect's.
struct DeclaredDialect {
  const Dialect* dialect = nullptr;
  std::string_view flavour;

  friend bool operator==(const DeclaredDialect&, const DeclaredDialect&) = default;
};

/// What is known about a file. Every member may be empty.
struct DialectClues {
  /// From the command line; the caller has checked them.
  const Dialect* dialect = nullptr;
  std::string_view flavour;
  std::string_view languageId;
  std::string_view path;
  /// The text, or just its start; see `DialectChoice::dependsOnEnd`.
  std::string_view text;
  /// The dialect of the file that includes this one.
  const Dialect* includer = nullptr;
  DeclaredDialect configurationFile;
  DeclaredDialect editorSettings;
};

/// The clues, in the order that they count.
enum class Basis : uint8_t {
  CommandLine,
  Directive,
  ConfigurationFile,
  EditorSettings,
  LanguageId,
  /// For an extension that other languages share, the content does not say otherwise.
  Extension,
  Includer,
  /// Nothing but the content makes the file ours, as with `.asm`, `.a` or `.txt`.
  Content,
};

struct DialectChoice {
  /// Null if the file is none of ours.
  const Dialect* dialect = nullptr;
  Basis basis = Basis::Content;
  /// One of the dialect's flavours if one was declared, else empty.
  std::string_view flavour;
  Basis flavourBasis = Basis::Content;
  /// A directive that names no dialect or flavour of ours. That part of it is passed over.
  std::optional<Diagnostic> problem;
  /// Meaningful only if `dialect` is null.
  Rejection rejection = Rejection::NoEvidence;
  /// An edit from this line on cannot change the choice.
  uint32_t linesExamined = 0;
  /// Whether the text was read to its end. If it was only a file's start, choose again with more.
  bool dependsOnEnd = false;
};

/// The first `Basis` that gives a dialect wins.
DialectChoice chooseDialect(const DialectClues& clues);

struct TextStart {
  std::string text;
  bool isWhole = false;
};

/// Returns roughly the first `bytes` bytes of a text.
using TextReader = std::function<TextStart(size_t bytes)>;

/// Chooses as for the whole text, but reads only as much of it as the choice depends on.
DialectChoice chooseDialect(DialectClues clues, const TextReader& read);

}  // namespace polyasm
