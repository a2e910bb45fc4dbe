#include "analysis/dialects/monogram/dialect.h"

#include "analysis/dialects/monogram/detection.h"
#include "analysis/dialects/monogram/ide.h"
#include "analysis/dialects/monogram/label_clashes.h"
#include "analysis/dialects/monogram/parser.h"
#include "analysis/dialects/monogram/symbols.h"
#include "analysis/frontend.h"
#include "lexer/dialects/monogram/number.h"
#include "lexer/dialects/monogram/strings.h"

namespace polyasm::monogram {
namespace {

constexpr TokenClass classOf(Kind kind) {
  switch (kind) {
    case Kind::Identifier: return {"identifier", Style::Variable};
    case Kind::Number: return {"number", Style::Number};
    case Kind::Sign: return {"sign", Style::Operator};
    case Kind::Open:
    case Kind::Close: return {"bracket"};
    case Kind::Comma:
    case Kind::Semicolon: return {"punctuation"};
    case Kind::InterpolationStart:
    case Kind::InterpolationEnd: return {"interpolation", Style::Directive};
    case Kind::Regex: return {"regex", Style::Regex};
    case Kind::BadCharacter: return {"invalid"};
    case Kind::Comment: return {"comment", Style::Comment};
    default: return {"string", Style::String};
  }
}

class Monogram final : public Language {
 public:
  const Advisor& advisor() const override { return advice_; }
  const polyasm::Lexer& lexer() const override { return lexer_; }

  std::span<const TokenClass> tokenClasses() const override {
    static constexpr auto kClasses = tabulate<Kind::Comment>(classOf);
    return kClasses;
  }

  Attributes describeToken(TokenKind kind, std::string_view text) const override {
    if (static_cast<Kind>(kind) == Kind::String) {
      const Opening opening = *readOpening(text);
      text =
          text.substr(opening.length, text.size() - opening.length - opening.quote->closer.size());
      return {{"value", opening.raw ? std::string(text) : decodeEscapes(text)}};
    }
    const auto value =
        static_cast<Kind>(kind) == Kind::Number ? exactValue(readNumber(text)) : std::nullopt;
    return value ? Attributes{{"value", *value}} : Attributes{};
  }

  void survey(const LexedLine& line, int weight) override {
    words_.count(line, weight);
    for (const Token token : line.tokens) {
      if (token.is(Kind::Open) || token.is(Kind::Close))
        balance_.count(line.text[token.begin()], weight);
    }
  }

  Redo settleFacts(const Surroundings& /*surroundings*/) override {
    const bool brackets = balance_.settle();
    const auto changes = words_.settle();
    if (changes.role) return Redo::Parsing;
    return brackets || changes.balance ? Redo::ReliantUnits : Redo::Nothing;
  }

  ParseState parse(Unit& unit, ParseState state) const override {
    Parser(unit, words_, balance_).run();
    return state;
  }

  /// The note is the binding of the first definition.
  Resolution resolve(SymbolId id, Lookup& lookup) const override {
    const Mention* first = lookup.names().definitionOf(id);
    return first == nullptr ? Resolution()
                            : Resolution{id, static_cast<uint32_t>(bindingOf(*first))};
  }

  Verdict check(const Mention& mention, const NameIndex& names) const override {
    const Symbol& symbol = names[mention.symbol];
    if (!symbol.isIn(Space::Name) || mention.role == Role::Definition) return {};
    const auto binding = static_cast<Binding>(symbol.resolution.note);
    return {binding == Binding::None && mention.call ? Style::Function
                                                     : styleOf(binding, mention.role)};
  }

  void rolesChanged(const Symbol& symbol, RoleSet before) override {
    const int weight = (symbol.roles().empty() ? 0 : 1) - (before.empty() ? 0 : 1);
    const bool label = symbol.isIn(Space::LabelWord);
    if (weight != 0 && (label || symbol.isIn(Space::Name)))
      words_.countUse(symbol.name, label, weight);
  }

  void review(const Document& document, std::vector<Diagnostic>& found) const override {
    reviewLabelClashes(document, words_, found);
  }

  std::string_view nameIn(std::string_view text, const Mention& mention,
                          const Document& document) const override {
    const bool closer =
        document.names()[mention.symbol].isIn(Space::Construct) && mention.detail == kCloser;
    return closer ? text.substr(kCloserPrefix.size()) : text;
  }

  const Mention* definitionFor(const Mention& use, const NameIndex& names) const override {
    return bindingInForce(use, names);
  }

 private:
  Advice advice_;
  Lexer lexer_;
  Vocabulary words_;
  BracketBalance balance_;
};

std::unique_ptr<Language> makeLanguage(std::string_view /*flavour*/) {
  return std::make_unique<Monogram>();
}

}  // namespace

Dialect dialect() { return {"monogram", {"monogram"}, {".mg"}, {".mg"}, detect, {}, makeLanguage}; }

}  // namespace polyasm::monogram
