// What a dialect implements to read a document: its lexer, parser, binder and rules for names. Each
// comment says what the function may depend on. Keeping to that is what makes the result after an
// edit equal to that of a fresh reading.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "analysis/diagnostics/diagnostic.h"
#include "analysis/dialect.h"
#include "analysis/names/bind_context.h"
#include "analysis/names/lookup.h"
#include "analysis/syntax/attribute.h"
#include "analysis/syntax/parse_context.h"
#include "analysis/syntax/punctuation.h"
#include "lexer/token.h"

namespace polyasm {

class Document;
class IdeSupport;

/// What must be done again because the file's modes changed.
enum class Invalidation : uint8_t {
  Nothing,
  /// Parse the units that called `Unit::dependOnModes`.
  DependentUnits,
  /// Parse all units, and check all names.
  Parsing,
  /// Lex all lines, and then do as for `Parsing`.
  Lexing,
};

/// How `polyasm tree` prints a node.
struct NodeDescription {
  std::string_view name;
  Attributes attributes;
};

/// Each document has its own frontend, which may therefore keep counts about that document.
class Frontend {
 public:
  virtual ~Frontend() = default;

  virtual const IdeSupport& ide() const = 0;
  /// Is called once, before any text is read.
  virtual void learn(const TaughtMnemonics& /*mnemonics*/) {}

  // Tokens

  virtual const Lexer& lexer() const = 0;
  /// Indexed by `TokenKind`.
  virtual std::span<const TokenClass> tokenClasses() const = 0;
  virtual Punctuation punctuation() const = 0;
  /// What a token stands for, such as a number's value. `text` is the whole of a token that has
  /// several lines.
  virtual Attributes describeToken(TokenKind kind, std::string_view text) const = 0;

  // Modes: what is inferred about the file as a whole, such as its flavour

  /// Counts what a line says about the modes. `weight` is 1 when the line arrives and -1 when it
  /// goes. If the modes steer the lexer, the evidence must not depend on them.
  virtual void countEvidence(const LexedLine& /*line*/, int /*weight*/) {}
  /// Decides the modes from the counts and the context alone. After `Invalidation::Lexing`, it is
  /// called again.
  virtual Invalidation updateModes(const IncludeContext& /*context*/) {
    return Invalidation::Nothing;
  }
  /// The modes, as `polyasm tree` prints them on the root.
  virtual Attributes describeFileModes() const { return {}; }
  /// The declared or inferred flavour; empty where the dialect has none.
  virtual std::string_view flavour() const { return {}; }

  // Syntax

  /// Builds the tree of one unit, taking lines until the unit is complete, and reports syntax
  /// errors. May depend on the context and the modes.
  virtual void parse(const ParseContext& context) const = 0;
  /// Describes a named node.
  virtual NodeDescription describeNode(const SyntaxTree& tree, const SyntaxNode& node) const = 0;

  // Names

  /// Walks the tree that `parse` built. `state` is what the unit above returned, such as the open
  /// scope, and is empty for the first. If the result changes, the next unit is read again too. May
  /// depend on the context, the state and the modes.
  virtual Payload bind(const BindContext& context, Payload state) const = 0;
  /// What a parser or binder learns when it asks about a name, such as a macro's parameters. May
  /// depend on the entry's resolution and on `NameEntry::hasOrHad`.
  virtual Payload parseInfo(const NameEntry& /*entry*/) const { return {}; }
  /// May depend on the modes, on the name's declarations and roles, and on those of other names
  /// through `lookup`.
  virtual Resolution resolve(NameId id, Lookup& lookup) const = 0;
  /// Any check may read the modes, the occurrence, its entry, and the declarations of the entry's
  /// target. Only the check of a declaration may read the entry's roles or `isUsed`. The check of
  /// an annotation may not read other annotations. This is never called for `Role::Dependency`.
  virtual NameCheckResult check(const Occurrence& occurrence, const NameIndex& names) const = 0;
  /// Called when a name gains or loses a role. `before` is the old set.
  virtual void rolesChanged(const NameEntry& /*entry*/, RoleSet /*before*/) {}

  // Includes

  /// `extension` is that of the including file, with its dot.
  virtual IncludeSearch searchFor(const Include& /*include*/,
                                  std::string_view /*extension*/) const {
    return {};
  }
  /// The flavour that included files inherit. Empty if this file's is generic, or itself inherited.
  virtual std::string_view flavourToLend() const { return {}; }
  /// The includes that the file has without writing them.
  virtual std::vector<Include> implicitIncludes() const { return {}; }

  // The rest is called afresh for each answer, so it may read anything. It must not take longer in
  // a larger valid file.

  /// Adds the message and the related places to the diagnostic that `check` gave an occurrence.
  virtual void explain(const Occurrence& /*occurrence*/, const Document& /*document*/,
                       Diagnostic& /*diagnostic*/) const {}
  /// Adds the diagnostics about the file as a whole, and removes those that only follow from them.
  virtual void checkFile(const Document& /*document*/, std::vector<Diagnostic>& /*found*/) const {}
  /// The part of an occurrence's token, `text`, that is the name without sigil, colon or quotes.
  /// Empty if the occurrence turns out to name nothing.
  virtual std::string_view nameIn(std::string_view text, const Occurrence& /*occurrence*/,
                                  const Document& /*document*/) const {
    return text;
  }
  /// The keys under which an undefined name might have been defined, had it been spelt right.
  virtual std::vector<NameKey> definitionKeys(const NameEntry& undefined,
                                              const NameIndex& /*names*/) const {
    return {undefined.key()};
  }
  /// The definition in this file that a use stands for, or null.
  virtual const Occurrence* definitionFor(const Occurrence& use, const NameIndex& names) const {
    return names.definitionOf(names[use.name].resolution.target);
  }
};

}  // namespace polyasm
