#include "analysis/dialects/nuvm/dialect.h"

#include <algorithm>
#include <array>
#include <utility>

#include "analysis/dialects/common/syntax/lone_returns.h"
#include "analysis/dialects/nuvm/detection.h"
#include "analysis/dialects/nuvm/flow/flow.h"
#include "analysis/dialects/nuvm/ide/ide.h"
#include "analysis/dialects/nuvm/names/binder.h"
#include "analysis/dialects/nuvm/names/check.h"
#include "analysis/dialects/nuvm/names/explain.h"
#include "analysis/dialects/nuvm/names/module_checks.h"
#include "analysis/dialects/nuvm/names/name_model.h"
#include "analysis/dialects/nuvm/names/resolve.h"
#include "analysis/dialects/nuvm/recovery/lost_procedures.h"
#include "analysis/dialects/nuvm/syntax/describe_node.h"
#include "analysis/dialects/nuvm/syntax/parser.h"
#include "analysis/dialects/nuvm/syntax/word.h"
#include "analysis/document.h"
#include "analysis/frontend.h"
#include "lexer/dialects/nuvm/lexer.h"
#include "lexer/dialects/nuvm/literal.h"
#include "lexer/support/unicode.h"

namespace polyasm::nuvm {
namespace {

constexpr TokenClass classOf(Kind kind) {
  switch (kind) {
    case Kind::Comment: return {"comment", Meaning::Comment};
    case Kind::Register: return {"register", Meaning::Variable};
    case Kind::LabelDefinition: return {"label-definition", Meaning::Label};
    case Kind::LabelReference: return {"label-reference", Meaning::Label};
    case Kind::Opcode: return {"opcode", Meaning::Instruction};
    case Kind::UnknownOpcode: return {"unknown-opcode"};
    case Kind::Keyword: return {"keyword", Meaning::Directive};
    case Kind::UnknownKeyword: return {"unknown-keyword"};
    case Kind::Decimal:
    case Kind::Hexadecimal:
    case Kind::Real: return {"number", Meaning::Number};
    case Kind::String: return {"string", Meaning::String};
    case Kind::BadWord: break;
  }
  return {"invalid"};
}

Attributes describeInteger(std::string_view notation, std::string_view text) {
  Attributes attributes{{"notation", std::string(notation)}};
  if (auto value = exactValue(text)) attributes.push_back({"value", std::move(*value)});
  return attributes;
}

/// Whether the line has a word that only early syntax has.
bool showsEarlySyntax(const LexedLine& line) {
  for (const Token token : line.tokens) {
    const std::string_view word = line.textOf(token);
    if (isForeignComment(word)) break;
    if (token.is(Kind::Register) || (token.is(Kind::Opcode) && word == spellingOf(Operation::Move)))
      return true;
  }
  return false;
}

class NuvmFrontend final : public Frontend {
 public:
  const IdeSupport& ide() const override { return ide_; }

  // Tokens

  const polyasm::Lexer& lexer() const override { return lexer_; }

  std::span<const TokenClass> tokenClasses() const override {
    static constexpr auto kClasses = tabulate<Kind::BadWord>(classOf);
    return kClasses;
  }

  Punctuation punctuation() const override {
    static constexpr std::array kComments = {CommentMarks{.opener = "#"}};
    return {.comments = kComments, .labelSuffix = ":"};
  }

  Attributes describeToken(TokenKind kind, std::string_view text) const override {
    switch (static_cast<Kind>(kind)) {
      case Kind::Decimal: return describeInteger("decimal", text);
      case Kind::Hexadecimal: return describeInteger("hexadecimal", text);
      case Kind::Real: return {{"notation", "real"}};
      case Kind::String:
        if (StringLiteral literal = readString(text); literal.end == text.size()) {
          return {{"value", std::move(literal.value)}};
        }
        return {};
      default: return {};
    }
  }

  // Modes. The only one is the version of the syntax.

  void countEvidence(const LexedLine& line, int weight) override {
    if (showsEarlySyntax(line)) earlyLines_ += weight;
  }

  Invalidation updateModes(const IncludeContext& /*context*/) override {
    const SyntaxVersion version = earlyLines_ > 0 ? SyntaxVersion::Early : SyntaxVersion::Late;
    return std::exchange(version_, version) == version ? Invalidation::Nothing
                                                       : Invalidation::Parsing;
  }

  Attributes describeFileModes() const override {
    return {{"syntax", version_ == SyntaxVersion::Early ? "early" : "late"}};
  }

  // Syntax

  void parse(const ParseContext& context) const override { parseUnit(context, version_); }

  NodeDescription describeNode(const SyntaxTree& tree, const SyntaxNode& node) const override {
    return {displayNameOf(node), attributesOf(tree, node)};
  }

  // Names

  Payload bind(const BindContext& context, Payload state) const override {
    return bindUnit(context, state);
  }

  Payload parseInfo(const NameEntry& entry) const override { return labelKindOf(entry); }

  Resolution resolve(NameId id, Lookup& lookup) const override { return resolveName(id, lookup); }

  NameCheckResult check(const Occurrence& occurrence, const NameIndex& names) const override {
    return checkName(occurrence, names);
  }

  void explain(const Occurrence& occurrence, const Document& document,
               Diagnostic& diagnostic) const override {
    explainName(occurrence, document, diagnostic);
  }

  void checkFile(const Document& document, std::vector<Diagnostic>& found) const override {
    checkModule(document, found);
    excuseLocalsOfLostProcedures(document, found);
    checkLoneReturns(found);
  }

  /// Only labels have names that can be misspelt. The others are numbers.
  std::vector<NameKey> definitionKeys(const NameEntry& undefined,
                                      const NameIndex& /*names*/) const override {
    if (!undefined.isIn(Space::Label)) return {};
    return {undefined.key()};
  }

  std::string_view nameIn(std::string_view text, const Occurrence& occurrence,
                          const Document& document) const override {
    return document.names()[occurrence.name].isIn(Space::Label) ? labelName(text) : text;
  }

  const Occurrence* definitionFor(const Occurrence& use, const NameIndex& names) const override {
    return lastDefinition(use, names);
  }

 private:
  Lexer lexer_;
  /// How many lines show early syntax.
  int earlyLines_ = 0;
  SyntaxVersion version_ = SyntaxVersion::Early;
  Ide ide_{version_};
};

std::unique_ptr<Frontend> makeFrontend(std::string_view /*flavour*/) {
  return std::make_unique<NuvmFrontend>();
}

}  // namespace

Dialect dialect() {
  return {.id = "nuvm",
          .languageIds = {"nuvm"},
          .extensions = {".nuvm"},
          .detect = detect,
          .makeFrontend = makeFrontend,
          .analyseFlow = analyseFlow};
}

}  // namespace polyasm::nuvm
