#include "analysis/dialects/nuvm/dialect.h"

#include <algorithm>
#include <utility>

#include "analysis/dialects/common/syntax/lone_returns.h"
#include "analysis/dialects/nuvm/detection.h"
#include "analysis/dialects/nuvm/ide.h"
#include "analysis/dialects/nuvm/module_checks.h"
#include "analysis/dialects/nuvm/name_rules.h"
#include "analysis/dialects/nuvm/parser.h"
#include "analysis/dialects/nuvm/symbols.h"
#include "analysis/dialects/nuvm/word_checks.h"
#include "analysis/document.h"
#include "analysis/frontend.h"
#include "lexer/dialects/nuvm/lexer.h"
#include "lexer/dialects/nuvm/literal.h"

namespace polyasm::nuvm {
namespace {

constexpr TokenClass classOf(Kind kind) {
  switch (kind) {
    case Kind::Comment: return {"comment", Style::Comment};
    case Kind::Register: return {"register", Style::Variable};
    case Kind::LabelDefinition: return {"label-definition", Style::LabelDefinition};
    case Kind::LabelReference: return {"label-reference", Style::Label};
    case Kind::Opcode: return {"opcode", Style::Instruction};
    case Kind::UnknownOpcode: return {"unknown-opcode"};
    case Kind::Keyword: return {"keyword", Style::Directive};
    case Kind::UnknownKeyword: return {"unknown-keyword"};
    case Kind::Decimal:
    case Kind::Hexadecimal:
    case Kind::Real: return {"number", Style::Number};
    case Kind::String: return {"string", Style::String};
    case Kind::BadWord: break;
  }
  return {"invalid"};
}

Attributes describeInteger(std::string_view notation, std::string_view text) {
  Attributes attributes{{"notation", std::string(notation)}};
  if (auto value = exactValue(text)) attributes.push_back({"value", std::move(*value)});
  return attributes;
}

class Nuvm final : public Frontend {
 public:
  const IdeSupport& ide() const override { return ide_; }
  const polyasm::Lexer& lexer() const override { return lexer_; }

  std::span<const TokenClass> tokenClasses() const override {
    static constexpr auto kClasses = tabulate<Kind::BadWord>(classOf);
    return kClasses;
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

  void countEvidence(const LexedLine& line, int weight) override {
    for (const Token token : line.tokens) {
      if (isForeignComment(line.textOf(token))) return;
      if (token.is(Kind::Register) || (token.is(Kind::Opcode) && line.textOf(token) == "move")) {
        earlyLines_ += weight;
        return;
      }
    }
  }

  Invalidation updateModes(const IncludeContext& /*includeContext*/) override {
    const Syntax syntax = earlyLines_ > 0 ? Syntax::Early : Syntax::Late;
    return std::exchange(syntax_, syntax) == syntax ? Invalidation::Nothing : Invalidation::Parsing;
  }

  Attributes describeFileModes() const override {
    return {{"syntax", syntax_ == Syntax::Early ? "early" : "late"}};
  }

  ParseState parse(Unit& unit, ParseState state) const override {
    state = parseStatements(unit, state, syntax_);
    reportSwallowedLines(unit);
    return state;
  }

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
    checkLoneReturns(found);
  }

  std::string_view nameIn(std::string_view text, const Occurrence& occurrence,
                          const Document& document) const override {
    return document.names()[occurrence.name].isIn(Space::Label) ? labelName(text) : text;
  }

  const Occurrence* definitionFor(const Occurrence& use, const NameIndex& names) const override {
    return winningDefinition(use, names);
  }

 private:
  Lexer lexer_;
  /// Lines with a register token or `move`.
  int earlyLines_ = 0;
  Syntax syntax_ = Syntax::Early;
  Ide ide_{syntax_};
};

std::unique_ptr<Frontend> makeFrontend(std::string_view /*flavour*/) {
  return std::make_unique<Nuvm>();
}

}  // namespace

Dialect dialect() { return {"nuvm", {"nuvm"}, {".nuvm"}, {}, detect, {}, makeFrontend}; }

}  // namespace polyasm::nuvm
