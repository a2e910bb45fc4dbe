#include "analysis/dialects/dauug36/dialect.h"

#include <array>

#include "analysis/dialects/dauug36/detection.h"
#include "analysis/dialects/dauug36/flow/flow.h"
#include "analysis/dialects/dauug36/ide/ide.h"
#include "analysis/dialects/dauug36/names/binder.h"
#include "analysis/dialects/dauug36/names/check.h"
#include "analysis/dialects/dauug36/names/explain.h"
#include "analysis/dialects/dauug36/names/register_budget.h"
#include "analysis/dialects/dauug36/names/resolve.h"
#include "analysis/dialects/dauug36/names/unclosed_comment.h"
#include "analysis/dialects/dauug36/recovery/damaged_lines.h"
#include "analysis/dialects/dauug36/recovery/scope_slips.h"
#include "analysis/dialects/dauug36/syntax/describe_node.h"
#include "analysis/dialects/dauug36/syntax/parser.h"
#include "analysis/frontend.h"
#include "lexer/dialects/dauug36/lexer.h"
#include "lexer/dialects/dauug36/number.h"

namespace polyasm::dauug36 {
namespace {

constexpr TokenClass classOf(Kind kind) {
  switch (kind) {
    case Kind::LineComment:
    case Kind::ParenthesisComment: return {"comment", Meaning::Comment};
    case Kind::Number: return {"number", Meaning::Number};
    case Kind::Identifier: return {"identifier", Meaning::Variable};
    case Kind::UnknownSymbol: return {"symbol"};
    case Kind::StrayParentheses:
    case Kind::BadCharacters: return {"invalid"};
    default: return {"symbol", Meaning::Operator};
  }
}

class Dauug36Frontend final : public Frontend {
 public:
  const IdeSupport& ide() const override { return dauug36::ide(); }
  const polyasm::Lexer& lexer() const override { return lexer_; }

  std::span<const TokenClass> tokenClasses() const override {
    static constexpr auto kClasses = tabulate<Kind::BadCharacters>(classOf);
    return kClasses;
  }

  Punctuation punctuation() const override {
    // `((` and `))` also stand for any longer run.
    static constexpr auto kComments =
        std::to_array<CommentMarks>({{";"}, {"((", "))"}, {"(", ")"}});
    return {.comments = kComments, .qualifier = "::", .labelSuffix = ":"};
  }

  Attributes describeToken(TokenKind kind, std::string_view text) const override {
    const auto value = static_cast<Kind>(kind) == Kind::Number ? exactValue(text) : std::nullopt;
    return value ? Attributes{{"value", *value}} : Attributes{};
  }

  void parse(const ParseContext& context) const override { parseUnit(context); }

  NodeDescription describeNode(const SyntaxTree& tree, const SyntaxNode& node) const override {
    return {displayNameOf(node), attributesOf(tree, node)};
  }

  Payload bind(const BindContext& context, Payload state) const override {
    return bindUnit(context, state);
  }

  Resolution resolve(NameId id, Lookup& lookup) const override { return resolveName(id, lookup); }

  NameCheckResult check(const Occurrence& occurrence, const NameIndex& names) const override {
    return checkName(occurrence, names);
  }

  void rolesChanged(const NameEntry& entry, RoleSet before) override {
    budget_.count(entry, before, -1);
    budget_.count(entry, entry.roles(), 1);
  }

  void explain(const Occurrence& occurrence, const Document& document,
               Diagnostic& diagnostic) const override {
    explainName(occurrence, document, diagnostic);
  }

  void checkFile(const Document& document, std::vector<Diagnostic>& found) const override {
    budget_.checkFile(document, found);
    checkRunawayComment(document, found);
    checkUnclosedComment(document, found);
    Findings findings(document, found);
    traceJoinedScopes(findings, excuseDamagedDefinitions(findings));
    traceCutScopes(findings);
    traceUnkeptRegisters(findings);
  }

  std::vector<NameKey> definitionKeys(const NameEntry& undefined,
                                      const NameIndex& names) const override {
    return keysSearchedFor(undefined, names);
  }

  const Occurrence* definitionFor(const Occurrence& use, const NameIndex& names) const override {
    if (const Occurrence* label = labelInAnotherScope(use, names)) return label;
    return Frontend::definitionFor(use, names);
  }

 private:
  Lexer lexer_;
  RegisterBudget budget_;
};

std::unique_ptr<Frontend> makeFrontend(std::string_view /*flavour*/) {
  return std::make_unique<Dauug36Frontend>();
}

}  // namespace

Dialect dialect() {
  return {.id = "dauug36",
          .languageIds = {"dauug36"},
          .extensions = {".a36"},
          .sharedExtensions = {".a"},
          .detect = detect,
          .makeFrontend = makeFrontend,
          .analyseFlow = analyseFlow};
}

}  // namespace polyasm::dauug36
