#include "tests/unit/engine/toy_dialect.h"

#include "analysis/frontend.h"
#include "analysis/ide/ide_support.h"

namespace polyasm::test {
namespace {

enum class ToyNode : uint8_t { Definition, Use, Section, Block };
enum class Presence : uint8_t { Absent, Defined };

constexpr NameSpace kToySpace = 0;

class WordLexer final : public Lexer {
  LexState lex(const RawLine& line, LexState state, std::vector<Token>& tokens) const override {
    for (size_t at = line.text.find_first_not_of(' '); at != std::string_view::npos;) {
      const size_t end = std::min(line.text.find(' ', at), line.text.size());
      tokens.emplace_back(0, at, end);
      at = line.text.find_first_not_of(' ', end);
    }
    return state;
  }
};

/// Parses the unit's last line, and returns its first word.
std::string_view parseToyLine(const ParseContext& context) {
  const auto words = context.unit.tokens().last(context.unit.lines().back().tokens.size());
  if (words.empty()) return {};
  const std::string_view head = words[0].text;
  const TokenView& name = words.back();
  if (head == "def") context.tree.leaf(ToyNode::Definition, name);
  if (head == "use") context.tree.leaf(ToyNode::Use, name);
  if (head == "section") context.tree.leaf(ToyNode::Section, name);
  if (head == "ask" &&
      context.names.ask(name, kToySpace, name.text).as<Presence>() == Presence::Defined)
    context.diagnostics.report(name.range(), Severity::Warning, Code::NonPortable, "defined");
  return head;
}

/// Offers no help with editing.
class ToyIde final : public IdeSupport {
  std::optional<HoverInfo> describe(const Document& /*document*/,
                                    const ClassifiedToken& /*token*/) const override {
    return {};
  }
  const ByteSet& wordBytes() const override { return kLetters; }
  void complete(const Document& /*document*/, Position /*start*/,
                CompletionCollector& /*items*/) const override {}
  std::optional<SignatureInfo> signatureAt(const Document& /*document*/,
                                           Position /*cursor*/) const override {
    return {};
  }
  std::vector<Notation> notations() const override { return {}; }
  Indents indents(const Document& /*document*/, std::optional<uint32_t> /*step*/) const override {
    return {};
  }
};

class Toy final : public Frontend {
  const IdeSupport& ide() const override {
    static const ToyIde kIde;
    return kIde;
  }
  const Lexer& lexer() const override { return lexer_; }
  std::span<const TokenClass> tokenClasses() const override { return classes_; }
  Punctuation punctuation() const override { return {}; }
  Attributes describeToken(TokenKind /*kind*/, std::string_view /*text*/) const override {
    return {};
  }
  NodeDescription describeNode(const SyntaxTree& /*tree*/,
                               const SyntaxNode& /*node*/) const override {
    return {"node"};
  }

  void parse(const ParseContext& context) const override {
    Unit& unit = context.unit;
    const auto start = context.tree.mark();
    if (parseToyLine(context) != "begin") return;
    const TokenView opener = unit.tokens()[0];
    do {
      if (context.checkpoints.wanted() && unit.peekLine()) context.checkpoints.offer(opener, {});
    } while (unit.takeLine() && parseToyLine(context) != "end");
    context.tree.parent(start, ToyNode::Block, opener, {opener.start, unit.tokens().back().end()});
  }

  Payload bind(const BindContext& context, Payload state) const override {
    auto section = state.as<ScopeId>();
    for (const SyntaxNode& node : context.tree.nodes()) {
      const TokenView& token = context.tree.tokenOf(node);
      if (node.is(ToyNode::Section)) section = context.names.openScope(token);
      if (!node.is(ToyNode::Definition, ToyNode::Use)) continue;
      const bool defines = node.is(ToyNode::Definition);
      context.names.add(token, context.names.intern({kToySpace, section, token.text}),
                        defines ? Role::Definition : Role::Read);
      if (defines) context.outline.items.push_back({SymbolKind::Label, node.range, node.range});
    }
    return section;
  }

  Payload parseInfo(const NameEntry& entry) const override {
    return entry.resolution.target == NameId::None ? Presence::Absent : Presence::Defined;
  }

  Resolution resolve(NameId id, Lookup& lookup) const override {
    return {lookup.names()[id].isDefined() ? id : NameId::None};
  }

  NameCheckResult check(const Occurrence& occurrence, const NameIndex& names) const override {
    const bool defined = names[occurrence.name].resolution.target != NameId::None;
    return {Meaning::Label, defined ? Code::None : Code::UndefinedLabel};
  }

  WordLexer lexer_;
  std::array<TokenClass, 1> classes_{{{"word"}}};
};

}  // namespace

const Dialect& toyDialect() {
  static const Dialect kToy{.id = "toy",
                            .makeFrontend = [](std::string_view) -> std::unique_ptr<Frontend> {
                              return std::make_unique<Toy>();
                            }};
  return kToy;
}

}  // namespace polyasm::test
