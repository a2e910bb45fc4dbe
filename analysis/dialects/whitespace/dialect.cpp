#include "analysis/dialects/whitespace/dialect.h"

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

#include "analysis/dialects/whitespace/detection.h"
#include "analysis/dialects/whitespace/flavours/flavoured_frontend.h"
#include "analysis/dialects/whitespace/flavours/house_style.h"
#include "analysis/dialects/whitespace/flavours/include_search.h"
#include "analysis/dialects/whitespace/flavours/mode_inference.h"
#include "analysis/dialects/whitespace/flavours/style_hints.h"
#include "analysis/dialects/whitespace/flow/flow.h"
#include "analysis/dialects/whitespace/ide/ide.h"
#include "analysis/dialects/whitespace/names/binder.h"
#include "analysis/dialects/whitespace/names/check.h"
#include "analysis/dialects/whitespace/names/explain.h"
#include "analysis/dialects/whitespace/names/included_duplicates.h"
#include "analysis/dialects/whitespace/names/main_file.h"
#include "analysis/dialects/whitespace/names/name_within.h"
#include "analysis/dialects/whitespace/names/resolve.h"
#include "analysis/dialects/whitespace/names/unclosed.h"
#include "analysis/dialects/whitespace/recovery/cut_scopes.h"
#include "analysis/dialects/whitespace/recovery/damaged_definitions.h"
#include "analysis/dialects/whitespace/recovery/repeated_forms.h"
#include "analysis/dialects/whitespace/syntax/describe.h"
#include "analysis/dialects/whitespace/syntax/line_reader.h"
#include "analysis/dialects/whitespace/syntax/parser.h"
#include "lexer/dialects/whitespace/comment_styles.h"

namespace polyasm::whitespace {
namespace {

constexpr TokenClass classOf(Kind kind) {
  switch (kind) {
    case Kind::Word: return {"word"};
    case Kind::Number: return {"number", Meaning::Number};
    case Kind::Character: return {"character", Meaning::String};
    case Kind::String: return {"string", Meaning::String};
    case Kind::Colon: return {"colon", Meaning::Operator};
    case Kind::Delimiter: return {"delimiter", Meaning::Operator};
    case Kind::Comma: return {"comma", Meaning::Operator};
    case Kind::LeftBracket:
    case Kind::RightBracket:
    case Kind::LeftParenthesis:
    case Kind::RightParenthesis: return {"bracket", Meaning::Bracket};
    case Kind::LineComment:
    case Kind::BlockComment: return {"comment", Meaning::Comment};
    case Kind::StrayCloser:
    case Kind::BadCharacter: break;
  }
  return {"invalid"};
}

constexpr auto commentMarks() {
  std::array<CommentMarks, kCommentStyles.size()> marks;
  for (size_t i = 0; i < marks.size(); ++i) {
    const CommentStyle& style = kCommentStyles[i];
    marks[i] = {style.opener, style.closer, style.trait == kStarComments ? "*" : ""};
  }
  return marks;
}

bool isCode(const TokenView& token) { return !token.is(Kind::LineComment, Kind::BlockComment); }

class Whitespace final : public FlavouredFrontend {
 public:
  explicit Whitespace(const Flavour* declared)
      : declared_(declared), modes_(inferModes(evidence_, declared, vocabulary_, {})) {
    lexer_.settings = lexerSettingsFor(modes_);
  }

  const Modes& modes() const override { return modes_; }
  const Evidence& evidence() const override { return evidence_; }
  const IdeSupport& ide() const override { return ide_; }
  const polyasm::Lexer& lexer() const override { return lexer_; }

  void learn(const TaughtMnemonics& mnemonics) override {
    for (const auto& [word, instruction] : mnemonics) vocabulary_.teach(word, instruction);
  }

  std::span<const TokenClass> tokenClasses() const override {
    static constexpr auto kClasses = tabulate<Kind::BlockComment>(classOf);
    return kClasses;
  }

  Punctuation punctuation() const override {
    static constexpr auto kComments = commentMarks();
    return {.comments = kComments, .labelSuffix = ":"};
  }

  Attributes describeToken(TokenKind kind, std::string_view text) const override {
    return describeLiteral(static_cast<Kind>(kind), text, *modes_.flavour);
  }

  void countEvidence(const LexedLine& line, int weight) override {
    // A reader keeps the memory that its longest line needed, so a huge line gets its own.
    if (line.tokens.size() <= kMostTokensOfUsualLine) return countWith(reader_, line, weight);
    LineReader temporary(vocabulary_);
    countWith(temporary, line, weight);
  }

  Invalidation updateModes(const IncludeContext& includeContext) override {
    const Modes before =
        std::exchange(modes_, inferModes(evidence_, declared_, vocabulary_, includeContext));
    if (std::exchange(lexer_.settings, lexerSettingsFor(modes_)) != lexerSettingsFor(modes_))
      return Invalidation::Lexing;
    return style_.update() || before != modes_ ? Invalidation::Parsing : Invalidation::Nothing;
  }

  Attributes describeFileModes() const override { return describeModes(modes_, evidence_); }
  std::string_view flavour() const override { return modes_.flavour->id; }

  void parse(const ParseContext& context) const override { parseUnit(context, modes_); }

  NodeDescription describeNode(const SyntaxTree& tree, const SyntaxNode& node) const override {
    return {nodeName(tree, node), nodeAttributes(tree, node, *modes_.flavour)};
  }

  Payload bind(const BindContext& context, Payload state) const override {
    const BindState after = bindUnit(context, modes_, state.as<BindState>());
    hintAtStyle(context.tree, style_, modes_, context.diagnostics);
    return after;
  }

  Payload parseInfo(const NameEntry& entry) const override {
    return entry.resolution.payload.as<AssemblerNameResolution>().signature;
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
    return {{"module", Inclusion::OwnModule}};
  }

  void explain(const Occurrence& occurrence, const Document& document,
               Diagnostic& diagnostic) const override {
    explainName(occurrence, document, modes_, diagnostic);
  }

  void checkFile(const Document& document, std::vector<Diagnostic>& found) const override {
    checkUnclosed(document, found);
    checkIncludedDuplicates(document, modes_, found);
    excuseLibraryEntry(document, found);
    Findings findings(document, found, isCode);
    traceCutScopes(findings, excuseDamagedDefinitions(findings));
    mergeRepeatedForms(findings);
  }

  std::vector<NameKey> definitionKeys(const NameEntry& undefined,
                                      const NameIndex& names) const override {
    return keysOfDefinition(undefined, names);
  }

  std::string_view nameIn(std::string_view text, const Occurrence& occurrence,
                          const Document& document) const override {
    return nameWithin(text, occurrence, document, *modes_.flavour);
  }

  const Occurrence* definitionFor(const Occurrence& use, const NameIndex& names) const override {
    return definitionInForce(use, names);
  }

 private:
  static constexpr size_t kMostTokensOfUsualLine = 1000;

  void countWith(LineReader& reader, const LexedLine& line, int weight) {
    LexedLine neutral = line;
    neutral.tokens = lexer_.neutralTokens(line, spareTokens_);
    auto statements = reader.read(neutral);
    evidence_.count(neutral, statements, weight);
    // The house style does not steer the lexer, so it can count the line's real tokens.
    if (!std::ranges::equal(neutral.tokens, line.tokens)) statements = reader.read(line);
    style_.count(line, statements, weight);
  }

  const Flavour* declared_;
  Vocabulary vocabulary_;
  Lexer lexer_{vocabulary_};
  LineReader reader_{vocabulary_};
  std::vector<Token> spareTokens_;
  Evidence evidence_{vocabulary_};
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
  std::vector<std::string_view> instructions;
  for (const Op op : teachableOps()) instructions.push_back(operationOf(op).name);
  return {.id = "whitespace",
          .languageIds = {"wsa", "whitespace"},
          .extensions = {".wsa", ".wsf", ".nsa", ".wsasm", ".wsm"},
          .sharedExtensions = {".wsf", ".asm"},
          .detect = detect,
          .flavours = ids,
          .makeFrontend = makeFrontend,
          .includeWords = {"include", "import", "export"},
          .flavourExtensions = {{".wsf", "wsf"}, {".nsa", "nossembly"}},
          .teachableInstructions = instructions,
          .isTeachable = isTeachable,
          .analyseFlow = analyseFlow};
}

}  // namespace polyasm::whitespace
