#include "analysis/dialects/sexp/dialect.h"

#include <algorithm>

#include "analysis/dialects/common/names/lexical_scopes.h"
#include "analysis/dialects/common/syntax/lone_returns.h"
#include "analysis/dialects/sexp/binder.h"
#include "analysis/dialects/sexp/builtins.h"
#include "analysis/dialects/sexp/detection.h"
#include "analysis/dialects/sexp/ide.h"
#include "analysis/document.h"
#include "analysis/frontend.h"
#include "lexer/dialects/sexp/lexer.h"
#include "lexer/dialects/sexp/literal.h"
#include "lexer/support/ascii.h"

namespace polyasm::sexp {
namespace {

/// The modules that come with the interpreter.
constexpr std::string_view kUpstreamModules =
    "imports.core imports.sort imports.lazy imports.lispy imports.ansies imports.latex "
    "imports.threadlast";

constexpr TokenClass classOf(Kind kind) {
  switch (kind) {
    case Kind::Open:
    case Kind::Close: return {"bracket"};
    case Kind::Prefix: return {"prefix", Style::Operator};
    case Kind::Symbol: return {"symbol", Style::Variable};
    case Kind::Number: return {"number", Style::Number};
    case Kind::String: return {"string", Style::String};
    case Kind::Comment: return {"comment", Style::Comment};
    case Kind::Documentation: break;
  }
  return {"comment", Style::Documentation};
}

/// A binding, or for an alias its form.
uint32_t noteOf(const Occurrence& definition) { return definition.detail & ~kMember; }

/// The note of a name that nothing defines.
uint32_t styleOfBuiltin(std::string_view name) {
  const Builtin* builtin = findBuiltin(name);
  if (builtin == nullptr) return 0;
  const Style callable = builtin->sort == Builtin::Sort::Syntax ? Style::Keyword : Style::Builtin;
  return static_cast<uint32_t>(builtin->sort == Builtin::Sort::Value ? Style::Constant : callable);
}

class Asm final : public Frontend {
 public:
  const IdeSupport& ide() const override { return ide_; }
  const polyasm::Lexer& lexer() const override { return lexer_; }

  std::span<const TokenClass> tokenClasses() const override {
    static constexpr auto kClasses = tabulate<Kind::Documentation>(classOf);
    return kClasses;
  }

  Attributes describeToken(TokenKind kind, std::string_view text) const override {
    if (static_cast<Kind>(kind) == Kind::Number) return {{"value", numberValue(text)}};
    const auto value = static_cast<Kind>(kind) == Kind::String ? stringValue(text) : std::nullopt;
    return value ? Attributes{{"value", *value}} : Attributes{};
  }

  void countEvidence(const LexedLine& line, int weight) override {
    for (const Token token : line.tokens) {
      if (token.is(Kind::Open) || token.is(Kind::Close))
        balance_.count(line.text[token.begin()], weight);
    }
  }

  Invalidation updateModes(const IncludeContext& /*includeContext*/) override {
    return balance_.settle() ? Invalidation::DependentUnits : Invalidation::Nothing;
  }

  ParseState parse(Unit& unit, ParseState state) const override {
    bindNames(unit, readExpressions(unit, balance_));
    reportSwallowedLines(unit);
    return state;
  }

  void checkFile(const Document& /*document*/, std::vector<Diagnostic>& found) const override {
    checkLoneReturns(found);
  }

  Resolution resolve(NameId id, Lookup& lookup) const override {
    const NameIndex& names = lookup.names();
    if (const Occurrence* first = names.definitionOf(id)) return {id, noteOf(*first)};
    const ExternalName external =
        names[id].isShared() ? lookup.includeContext().find(names[id].key(), Role::Definition)
                             : ExternalName();
    return external ? Resolution{id, noteOf(*external.document->names().definitionOf(external.id))}
                    : Resolution{NameId::None,
                                 names[id].isIn(Space::Name) ? styleOfBuiltin(names[id].text) : 0};
  }

  NameCheckResult check(const Occurrence& occurrence, const NameIndex& names) const override {
    const NameEntry& entry = names[occurrence.name];
    if (occurrence.role == Role::Definition) return {};
    if (entry.isIn(Space::Alias)) return {.reparse = occurrence.detail != entry.resolution.note};
    const auto [target, note] = entry.resolution;
    if (target != NameId::None) return {styleOf(static_cast<Binding>(note), occurrence.role)};
    if (note != 0) return {static_cast<Style>(note)};
    return {occurrence.call ? Style::Function : styleOf(Binding::None, occurrence.role)};
  }

  IncludeSearch searchFor(const Include& include, std::string_view /*extension*/) const override {
    IncludeSearch search{.names = {include.spelling},
                         .rootsFirst = true,
                         .conditional = (include.kind & kConditional) != 0};
    if ((include.kind & kByPath) != 0) return search;
    std::ranges::replace(search.names[0], '.', '/');
    search.names[0] += ".asm";
    forEachWord(kUpstreamModules, [&](std::string_view module) {
      search.builtIn = search.builtIn || module == include.spelling;
    });
    return search;
  }

  const Occurrence* definitionFor(const Occurrence& use, const NameIndex& names) const override {
    return bindingInForce(use, names);
  }

 private:
  Ide ide_;
  Lexer lexer_;
  BracketBalance balance_;
};

std::unique_ptr<Frontend> makeFrontend(std::string_view /*flavour*/) {
  return std::make_unique<Asm>();
}

}  // namespace

Dialect dialect() {
  return {"asm-sexp", {"asm-sexp"}, {}, {".asm"}, detect, {}, makeFrontend, true};
}

}  // namespace polyasm::sexp
