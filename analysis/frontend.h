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

class Advisor;
class Document;

/// Makes the table for `Language::tokenClasses` from a function of the kinds up to `Last`.
template <auto Last, class ClassOf>
constexpr auto tabulate(ClassOf classOf) {
  std::array<TokenClass, static_cast<size_t>(Last) + 1> classes;
  for (size_t kind = 0; kind < classes.size(); ++kind) {
    classes[kind] = classOf(static_cast<decltype(Last)>(kind));
  }
  return classes;
}

/// What a change in the facts of the whole file makes stale. The last two include all names.
enum class Redo : uint8_t { Nothing, ReliantUnits, Parsing, Lexing };

/// One for each document, so it may keep counts about that document.
class Language {
 public:
  virtual ~Language() = default;

  virtual const Advisor& advisor() const = 0;

  // Tokens

  virtual const Lexer& lexer() const = 0;
  /// Indexed by `TokenKind`.
  virtual std::span<const TokenClass> tokenClasses() const = 0;
  /// What a token stands for. `text` is whole, even if the token has several lines.
  virtual Attributes describeToken(TokenKind kind, std::string_view text) const = 0;

  // Facts of the whole file

  /// Counts a line's evidence: `weight` is 1 when the line arrives and -1 when it goes. If the
  /// facts steer the lexer, the evidence must not depend on them.
  virtual void survey(const LexedLine& /*line*/, int /*weight*/) {}
  /// Decides the facts from the counts and the surroundings alone. After `Redo::Lexing` it is
  /// called again.
  virtual Redo settleFacts(const Surroundings& /*surroundings*/) { return Redo::Nothing; }
  /// The facts, for the root of the syntax tree.
  virtual Attributes facts() const { return {}; }
  /// The declared or inferred flavour; empty where the dialect has none.
  virtual std::string_view flavour() const { return {}; }

  // Parsing

  /// Parses a unit, taking lines until it is complete, and returns the state after it. May depend
  /// on the unit, the state and the facts. A change of state has the next unit parsed again too.
  virtual ParseState parse(Unit& unit, ParseState state) const = 0;

  // Names

  /// May depend on the facts, on the symbol's declarations and roles, and on those of others
  /// through `lookup`.
  virtual Resolution resolve(SymbolId id, Lookup& lookup) const = 0;
  /// May depend on the facts, the mention, its symbol, and the declarations of the symbol's target.
  /// Only a declaration's verdict may depend on whether the symbol is read or written, and an
  /// annotation's never on other annotations.
  virtual Verdict check(const Mention& mention, const NameIndex& names) const = 0;
  /// Hears that the roles in which a symbol is mentioned are no longer `before`.
  virtual void rolesChanged(const Symbol& /*symbol*/, RoleSet /*before*/) {}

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
  virtual void explain(const Mention& /*mention*/, const Document& /*document*/,
                       Diagnostic& /*diagnostic*/) const {}
  /// Adds the findings about the file as a whole, and removes those that follow from them.
  virtual void review(const Document& /*document*/, std::vector<Diagnostic>& /*found*/) const {}
  /// The bytes of its token, `text`, that are a mention's name: without sigil, colon or quotes.
  /// Empty if the mention turns out to name nothing.
  virtual std::string_view nameIn(std::string_view text, const Mention& /*mention*/,
                                  const Document& /*document*/) const {
    return text;
  }
  /// The definition in this file that a use stands for, or null.
  virtual const Mention* definitionFor(const Mention& use, const NameIndex& names) const {
    return names.definitionOf(names[use.symbol].resolution.target);
  }
};

}  // namespace polyasm
