#include "analysis/dialects/whitespace/dialect.h"

#include <bit>
#include <utility>

#include "analysis/dialects/whitespace/detection.h"
#include "analysis/dialects/whitespace/house_style.h"
#include "analysis/dialects/whitespace/ide.h"
#include "analysis/dialects/whitespace/includes.h"
#include "analysis/dialects/whitespace/literal_checks.h"
#include "analysis/dialects/whitespace/name_rules.h"
#include "analysis/dialects/whitespace/parser.h"
#include "analysis/dialects/whitespace/unclosed.h"
#include "analysis/frontend.h"

namespace polyasm::whitespace {
namespace {

constexpr TokenClass classOf(Kind kind) {
  switch (kind) {
    case Kind::Word: return {"word"};
    case Kind::Number: return {"number", Style::Number};
    case Kind::Character: return {"character", Style::String};
    case Kind::String: return {"string", Style::String};
    case Kind::Colon: return {"colon", Style::Operator};
    case Kind::Delimiter: return {"delimiter", Style::Operator};
    case Kind::Comma: return {"comma", Style::Operator};
    case Kind::LeftBracket:
    case Kind::RightBracket:
    case Kind::LeftParenthesis:
    case Kind::RightParenthesis: return {"bracket"};
    case Kind::LineComment:
    case Kind::BlockComment: return {"comment", Style::Comment};
    case Kind::StrayCloser:
    case Kind::BadCharacter: break;
  }
  return {"invalid"};
}

class Whitespace final : public Frontend {
 public:
  explicit Whitespace(const Flavour* declared)
      : declared_(declared), modes_(inferModes(evidence_, declared, {})) {
    lexer_.settings = modes_.lexerSettings();
  }

  const IdeSupport& ide() const override { return ide_; }
  const polyasm::Lexer& lexer() const override { return lexer_; }

  std::span<const TokenClass> tokenClasses() const override {
    static constexpr auto kClasses = tabulate<Kind::BlockComment>(classOf);
    return kClasses;
  }

  Attributes describeToken(TokenKind kind, std::string_view text) const override {
    return describeLiteral(static_cast<Kind>(kind), text, *modes_.flavour);
  }

  void countEvidence(const LexedLine& line, int weight) override {
    evidence_.count(line, weight);
    style_.count(line, weight);
  }

  Invalidation updateModes(const IncludeContext& includeContext) override {
    const Modes before = std::exchange(modes_, inferModes(evidence_, declared_, includeContext));
    if (std::exchange(lexer_.settings, modes_.lexerSettings()) != modes_.lexerSettings())
      return Invalidation::Lexing;
    return style_.settle() || before != modes_ ? Invalidation::Parsing : Invalidation::Nothing;
  }

  Attributes describeFileModes() const override { return describeModes(modes_, evidence_); }
  std::string_view flavour() const override { return modes_.flavour->id; }

  ParseState parse(Unit& unit, ParseState state) const override {
    Cursor cursor(unit, modes_, std::bit_cast<State>(state));
    parseStatements(cursor);
    cursor.finish();
    checkComments(cursor);
    style_.hint(unit, *modes_.flavour);
    return std::bit_cast<ParseState>(cursor.state);
  }

  Resolution resolve(NameId id, Lookup& lookup) const override {
    return resolveName(id, lookup, modes_);
  }
  NameCheckResult check(const Occurrence& occurrence, const NameIndex& names) const override {
    return checkName(occurrence, names, modes_);
  }

  IncludeSearch searchFor(const Include& include, std::string_view extension) const override {
    return searchForInclude(include, extension, *modes_.flavour);
  }

  std::string_view flavourToLend() const override {
    return modes_.inherited || modes_.flavour->isGeneric() ? "" : modes_.flavour->id;
  }

  std::vector<Include> implicitIncludes() const override {
    if (!modes_.has(kModules)) return {};
    return {{"module", kOwnModule}};
  }

  void explain(const Occurrence& occurrence, const Document& document,
               Diagnostic& diagnostic) const override {
    explainName(occurrence, document, modes_, diagnostic);
  }

  void checkFile(const Document& document, std::vector<Diagnostic>& found) const override {
    checkUnclosed(document, found);
  }

  std::string_view nameIn(std::string_view text, const Occurrence& occurrence,
                          const Document& document) const override {
    return nameWithin(text, occurrence, document, *modes_.flavour);
  }

  const Occurrence* definitionFor(const Occurrence& use, const NameIndex& names) const override {
    return definitionInForce(use, names);
  }

 private:
  const Flavour* declared_;
  Lexer lexer_;
  Evidence evidence_;
  HouseStyle style_;
  Modes modes_;
  Ide ide_{modes_, style_};
};

std::unique_ptr<Frontend> makeFrontend(std::string_view flavour) {
  return std::make_unique<Whitespace>(flavour.empty() ? nullptr : &flavourNamed(flavour));
}

}  // namespace

Dialect dialect() {
  std::vector<std::string_view> ids;
  for (const Flavour& each : flavours()) ids.push_back(each.id);
  return {"whitespace",
          {"wsa", "whitespace"},
          {".wsa", ".wsf", ".nsa", ".wsasm", ".wsm"},
          {".wsf", ".asm"},
          detect,
          ids,
          makeFrontend,
          true,
          {"include", "import", "export"},
          {{".wsf", "wsf"}, {".nsa", "nossembly"}}};
}

}  // namespace polyasm::whitespace
