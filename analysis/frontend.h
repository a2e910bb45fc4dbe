// What a dialect implements. The contracts here say what each function may depend on; keeping them
// is what makes an incremental result equal a fresh one.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "analysis/diagnostics/diagnostic.h"
#include "analysis/incremental/unit.h"
#include "analysis/names/lookup.h"
#include "analysis/names/name_index.h"
#include "analysis/syntax/attribute.h"
#include "lexer/token.h"

namespace polyasm {

class IdeSupport;
class Document;

/// Makes the table for `Frontend::tokenClasses` from a function of the kinds up to `Last`.
template <auto Last, class ClassOf>
constexpr auto tabulate(ClassOf classOf) {
  std::array<TokenClass, static_cast<size_t>(Last) + 1> classes;
  for (size_t kind = 0; kind < classes.size(); ++kind) {
    classes[kind] = classOf(static_cast<decltype(Last)>(kind));
  }
  return classes;
}

/// What a change in the facts of the whole file makes stale. The last two include all names.
enum class Invalidation : uint8_t { Nothing, DependentUnits, Parsing, Lexing };

/// One for each document, so it may keep counts about that document.
class Frontend {
 public:
  virtual ~Frontend() = default;

  virtual const IdeSupport& ide() const = 0;

  // Tokens

  virtual const Lexer& lexer() const = 0;
  /// Indexed by `TokenKind`.
  virtual std::span<const TokenClass> tokenClasses() const = 0;
  /// What a token stands for. `text` is whole, even if the token has several lines.
  virtual Attributes describeToken(TokenKind kind, std::string_view text) const = 0;

  // Facts of the whole file

  /// Counts a line's evidence: `weight` is 1 when the line arrives and -1 when it goes. If the
  /// facts steer the lexer, the evidence must not depend on them.
  virtual void countEvidence(const LexedLine& /*line*/, int /*weight*/) {}
  /// Decides the facts from the counts and the surroundings alone. After `Invalidation::Lexing` it
  /// is called again.
  virtual Invalidation updateModes(const IncludeContext& /*includeContext*/) {
    return Invalidation::Nothing;
  }
  /// The facts, for the root of the syntax tree.
  virtual Attributes describeFileModes() const { return {}; }
  /// The declared or inferred flavour; empty where the dialect has none.
  virtual std::string_view flavour() const { return {}; }

  // Parsing

  /// Parses a unit, taking lines until it is complete, and returns the state after it. May depend
  /// on the unit, the state and the facts. A change of state has the next unit parsed again too.
  virtual ParseState parse(Unit& unit, ParseState state) const = 0;

  // Names

  /// May depend on the facts, on the symbol's declarations and roles, and on those of others
  /// through `lookup`.
  virtual Resolution resolve(NameId id, Lookup& lookup) const = 0;
  /// May depend on the facts, the occurrence, its symbol, and the declarations of the symbol's
  /// target. Only a declaration's verdict may depend on whether the symbol is read or written, and
  /// an annotation's never on other annotations.
  virtual NameCheckResult check(const Occurrence& occurrence, const NameIndex& names) const = 0;
  /// Hears that the roles in which a symbol is mentioned are no longer `before`.
  virtual void rolesChanged(const NameEntry& /*entry*/, RoleSet /*before*/) {}

  // Includes

  /// `extension` is that of the including file, with its dot.
  virtual IncludeSearch searchFor(const Include& /*include*/,
                                  std::string_view /*extension*/) const {
    return {};
  }
  /// A flavour that the file has of its own, whatever its surroundings; else empty.
  virtual std::string_view flavourToLend() const { return {}; }
  /// Those that the file has without saying so.
  virtual std::vector<Include> implicitIncludes() const { return {}; }

  // Asked afresh for each answer, so these may read anything, but must not take longer in a larger
  // valid file.

  /// Adds the message and related places to the diagnostic of a verdict.
  virtual void explain(const Occurrence& /*occurrence*/, const Document& /*document*/,
                       Diagnostic& /*diagnostic*/) const {}
  /// Adds the findings about the file as a whole, and removes those that follow from them.
  virtual void checkFile(const Document& /*document*/, std::vector<Diagnostic>& /*found*/) const {}
  /// The bytes of its token, `text`, that are an occurrence's name: without sigil, colon or quotes.
  /// Empty if the occurrence turns out to name nothing.
  virtual std::string_view nameIn(std::string_view text, const Occurrence& /*occurrence*/,
                                  const Document& /*document*/) const {
    return text;
  }
  /// The definition in this file that a use stands for, or null.
  virtual const Occurrence* definitionFor(const Occurrence& use, const NameIndex& names) const {
    return names.definitionOf(names[use.name].resolution.target);
  }
};

}  // namespace polyasm
