#include "analysis/dialects/monogram/dialect.h"

#include <array>

#include "analysis/dialects/monogram/detection.h"
#include "analysis/dialects/monogram/ide/ide.h"
#include "analysis/dialects/monogram/names/binder.h"
#include "analysis/dialects/monogram/names/label_clashes.h"
#include "analysis/dialects/monogram/names/name_rules.h"
#include "analysis/dialects/monogram/names/spaces.h"
#include "analysis/dialects/monogram/recovery/block_slips.h"
#include "analysis/dialects/monogram/recovery/quote_slips.h"
#include "analysis/dialects/monogram/syntax/describe_node.h"
#include "analysis/dialects/monogram/syntax/parser.h"
#include "analysis/frontend.h"
#include "lexer/dialects/monogram/lexer.h"
#include "lexer/dialects/monogram/number.h"
#include "lexer/dialects/monogram/strings.h"

namespace polyasm::monogram {
namespace {

constexpr TokenClass classOf(Kind kind) {
  switch (kind) {
    case Kind::Identifier: return {"identifier", Meaning::Variable};
    case Kind::Number: return {"number", Meaning::Number};
    case Kind::Sign: return {"sign", Meaning::Operator};
    case Kind::Open:
    case Kind::Close: return {"bracket", Meaning::Bracket};
    case Kind::Comma:
    case Kind::Semicolon: return {"punctuation"};
    case Kind::InterpolationStart:
    case Kind::InterpolationEnd: return {"interpolation", Meaning::Interpolation};
    case Kind::Regex: return {"regex", Meaning::Regex};
    case Kind::BadCharacter: return {"invalid"};
    case Kind::Comment: return {"comment", Meaning::Comment};
    default: return {"string", Meaning::String};
  }
}

class Monogram final : public Frontend {
 public:
  const IdeSupport& ide() const override { return ide_; }
  const polyasm::Lexer& lexer() const override { return lexer_; }

  std::span<const TokenClass> tokenClasses() const override {
    static constexpr auto kClasses = tabulate<Kind::Comment>(classOf);
    return kClasses;
  }

  Punctuation punctuation() const override {
    static constexpr std::array kComments = {CommentMarks{"#"}};
    return {.comments = kComments, .labelSuffix = ":", .endTagOpener = "</"};
  }

  Attributes describeToken(TokenKind kind, std::string_view text) const override {
    if (static_cast<Kind>(kind) == Kind::String) return {{"value", stringValue(text)}};
    const auto value =
        static_cast<Kind>(kind) == Kind::Number ? exactValue(readNumber(text)) : std::nullopt;
    return value ? Attributes{{"value", *value}} : Attributes{};
  }

  void countEvidence(const LexedLine& line, int weight) override {
    words_.count(line, weight);
    for (const Token token : line.tokens) {
      if (token.is(Kind::Open) || token.is(Kind::Close))
        balance_.count(line.text[token.begin()], weight);
    }
  }

  Invalidation updateModes(const IncludeContext& /*includeContext*/) override {
    const bool brackets = balance_.update();
    const auto changes = words_.updateRoles();
    if (changes.role) return Invalidation::Parsing;
    return brackets || changes.balance ? Invalidation::DependentUnits : Invalidation::Nothing;
  }

  void parse(const ParseContext& context) const override { parseUnit(context, words_, balance_); }

  NodeDescription describeNode(const SyntaxTree& tree, const SyntaxNode& node) const override {
    return {printedName(tree, node), printedAttributes(tree, node)};
  }

  Payload bind(const BindContext& context, Payload /*state*/) const override {
    bindUnit(context);
    return {};
  }

  Resolution resolve(NameId id, Lookup& lookup) const override {
    return resolveName(id, lookup.names());
  }

  NameCheckResult check(const Occurrence& occurrence, const NameIndex& names) const override {
    return checkName(occurrence, names);
  }

  void rolesChanged(const NameEntry& entry, RoleSet before) override {
    const int weight = (entry.roles().empty() ? 0 : 1) - (before.empty() ? 0 : 1);
    if (weight != 0) countWordUses(entry, weight, words_);
  }

  void checkFile(const Document& document, std::vector<Diagnostic>& found) const override {
    checkLabelClashes(document, words_, found);
    traceShortQuotes(document.text(), found);
    traceBlockSlips(document.text(), words_, found);
    traceUnclosedStrings(document.text(), found);
  }

  const Occurrence* definitionFor(const Occurrence& use, const NameIndex& names) const override {
    return bindingInForce(use, names);
  }

 private:
  Ide ide_;
  Lexer lexer_;
  Vocabulary words_;
  BracketBalance balance_;
};

std::unique_ptr<Frontend> makeFrontend(std::string_view /*flavour*/) {
  return std::make_unique<Monogram>();
}

}  // namespace

Dialect dialect() {
  return {.id = "monogram",
          .languageIds = {"monogram"},
          .extensions = {".mg"},
          .sharedExtensions = {".mg"},
          .detect = detect,
          .makeFrontend = makeFrontend};
}

}  // namespace polyasm::monogram
