#include "analysis/dialects/sexp/dialect.h"

#include <array>

#include "analysis/dialects/common/names/lexical_scopes.h"
#include "analysis/dialects/common/syntax/lone_returns.h"
#include "analysis/dialects/sexp/detection.h"
#include "analysis/dialects/sexp/ide/ide.h"
#include "analysis/dialects/sexp/names/binder.h"
#include "analysis/dialects/sexp/names/imports.h"
#include "analysis/dialects/sexp/names/name_rules.h"
#include "analysis/dialects/sexp/recovery/locate_slips.h"
#include "analysis/dialects/sexp/syntax/describe.h"
#include "analysis/dialects/sexp/syntax/reader.h"
#include "analysis/frontend.h"
#include "lexer/dialects/sexp/lexer.h"

namespace polyasm::sexp {
namespace {

constexpr TokenClass classOf(Kind kind) {
  switch (kind) {
    case Kind::Open:
    case Kind::Close: return {"bracket", Meaning::Bracket};
    case Kind::Prefix: return {"prefix", Meaning::Operator};
    case Kind::Symbol: return {"symbol", Meaning::Variable};
    case Kind::Number: return {"number", Meaning::Number};
    case Kind::String: return {"string", Meaning::String};
    case Kind::Comment: return {"comment", Meaning::Comment};
    case Kind::Documentation: break;
  }
  return {"comment", Meaning::Documentation};
}

class AsmFrontend final : public Frontend {
 public:
  const IdeSupport& ide() const override { return ide_; }
  const polyasm::Lexer& lexer() const override { return lexer_; }

  std::span<const TokenClass> tokenClasses() const override {
    static constexpr auto kClasses = tabulate<Kind::Documentation>(classOf);
    return kClasses;
  }

  Punctuation punctuation() const override {
    static constexpr std::array kComments = {CommentMarks{.opener = "#"}};
    return {.comments = kComments};
  }

  Attributes describeToken(TokenKind kind, std::string_view text) const override {
    return tokenAttributes(static_cast<Kind>(kind), text);
  }

  void countEvidence(const LexedLine& line, int weight) override {
    for (const Token token : line.tokens) {
      if (token.is(Kind::Open) || token.is(Kind::Close))
        balance_.count(line.text[token.begin()], weight);
    }
  }

  Invalidation updateModes(const IncludeContext& /*context*/) override {
    return balance_.update() ? Invalidation::DependentUnits : Invalidation::Nothing;
  }

  void parse(const ParseContext& context) const override { readUnit(context, balance_); }

  NodeDescription describeNode(const SyntaxTree& tree, const SyntaxNode& node) const override {
    return {nodeName(kindOf(node)), nodeAttributes(tree, node)};
  }

  /// No scope outlasts its unit, so there is no state to pass on.
  Payload bind(const BindContext& context, Payload /*state*/) const override {
    bindUnit(context);
    return {};
  }

  /// The binder asks only about aliases, which resolve to the special form that they stand for.
  Payload parseInfo(const NameEntry& entry) const override { return entry.resolution.payload; }

  Resolution resolve(NameId id, Lookup& lookup) const override { return resolveName(id, lookup); }

  NameCheckResult check(const Occurrence& occurrence, const NameIndex& names) const override {
    return checkOccurrence(occurrence, names);
  }

  IncludeSearch searchFor(const Include& include, std::string_view /*extension*/) const override {
    return searchForImport(include);
  }

  void checkFile(const Document& document, std::vector<Diagnostic>& found) const override {
    locateSlips(document, found);
    checkLoneReturns(found);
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
  return std::make_unique<AsmFrontend>();
}

}  // namespace

Dialect dialect() {
  return {.id = "asm-sexp",
          .languageIds = {"asm-sexp"},
          .sharedExtensions = {".asm"},
          .detect = detect,
          .makeFrontend = makeFrontend,
          .includeWords = {"import"}};
}

}  // namespace polyasm::sexp
