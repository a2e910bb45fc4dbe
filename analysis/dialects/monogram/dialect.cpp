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

class Monogram final : public Frontend {
 public:
  const IdeSupport& ide() const override { return ide_; }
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

  void countEvidence(const LexedLine& line, int weight) override {
    words_.count(line, weight);
    for (const Token token : line.tokens) {
      if (token.is(Kind::Open) || token.is(Kind::Close))
        balance_.count(line.text[token.begin()], weight);
    }
  }

  Invalidation updateModes(const IncludeContext& /*includeContext*/) override {
    const bool brackets = balance_.settle();
    const auto changes = words_.settle();
    if (changes.role) return Invalidation::Parsing;
    return brackets || changes.balance ? Invalidation::DependentUnits : Invalidation::Nothing;
  }

  ParseState parse(Unit& unit, ParseState state) const override {
    Parser(unit, words_, balance_).run();
    return state;
  }

  /// The note is the binding of the first definition.
  Resolution resolve(NameId id, Lookup& lookup) const override {
    const Occurrence* first = lookup.names().definitionOf(id);
    return first == nullptr ? Resolution()
                            : Resolution{id, static_cast<uint32_t>(bindingOf(*first))};
  }

  NameCheckResult check(const Occurrence& occurrence, const NameIndex& names) const override {
    const NameEntry& entry = names[occurrence.name];
    if (!entry.isIn(Space::Name) || occurrence.role == Role::Definition) return {};
    const auto binding = static_cast<Binding>(entry.resolution.note);
    return {binding == Binding::None && occurrence.call ? Style::Function
                                                        : styleOf(binding, occurrence.role)};
  }

  void rolesChanged(const NameEntry& entry, RoleSet before) override {
    const int weight = (entry.roles().empty() ? 0 : 1) - (before.empty() ? 0 : 1);
    const bool label = entry.isIn(Space::LabelWord);
    if (weight != 0 && (label || entry.isIn(Space::Name)))
      words_.countUse(entry.text, label, weight);
  }

  void checkFile(const Document& document, std::vector<Diagnostic>& found) const override {
    checkLabelClashes(document, words_, found);
  }

  std::string_view nameIn(std::string_view text, const Occurrence& occurrence,
                          const Document& document) const override {
    const bool closer =
        document.names()[occurrence.name].isIn(Space::Construct) && occurrence.detail == kCloser;
    return closer ? text.substr(kCloserPrefix.size()) : text;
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

Dialect dialect() { return {"monogram", {"monogram"}, {".mg"}, {".mg"}, detect, {}, makeFrontend}; }

}  // namespace polyasm::monogram
