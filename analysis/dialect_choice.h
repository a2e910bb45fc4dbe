// Which dialect a file is read in.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "analysis/diagnostic.h"
#include "analysis/dialect.h"

namespace polyasm {

/// The `polyasm: dialect=ID flavour=ID` comment counts only within this many first lines.
inline constexpr uint32_t kDirectiveLines = 5;
/// Nothing past this many first bytes of a text plays a part in the choice.
inline constexpr size_t kChoiceBytes = 16384;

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
  /// The text, or at least its first `kChoiceBytes`.
  std::string_view text;
  /// That of the file which includes this one.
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
  Extension,
  Includer,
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
};

/// The first `Basis` that gives a dialect wins.
DialectChoice chooseDialect(const DialectClues& clues);

}  // namespace polyasm
