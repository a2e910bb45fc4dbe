#include "analysis/dialects/whitespace/names/binder.h"

#include <string>
#include <utility>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/whitespace/flavours/include_search.h"
#include "analysis/dialects/whitespace/names/bind_place.h"
#include "analysis/dialects/whitespace/names/label_binder.h"
#include "analysis/dialects/whitespace/syntax/directives.h"
#include "analysis/dialects/whitespace/syntax/nodes.h"

namespace polyasm::whitespace {
namespace {

class Binder {
 public:
  Binder(const BindContext& context, const Modes& modes, BindState state)
      : context_(context),
        tree_(context.tree),
        names_(context.names),
        modes_(modes),
        place_{state} {}

  BindState run() {
    for (const SyntaxNode& root : tree_.roots()) bind(root, root);
    return place_.state;
  }

 private:
  /// `parent` is the node itself for a root. Macros do not nest, so the recursion is shallow.
  void bind(const SyntaxNode& node, const SyntaxNode& parent) {
    const TokenView& token = tree_.tokenOf(node);
    switch (kindOf(node)) {
      case Node::Instruction:
      case Node::LabelDefinition: instruction(node); break;
      case Node::MacroDefinition:
      case Node::TextDefinition:
      case Node::VariableDefinition:
      case Node::Include:
      case Node::Directive: classify(token, Meaning::Directive); break;
      case Node::Conditional: conditional(node); break;
      case Node::MacroCall: macroCall(node); break;
      case Node::MacroBody: return macroBody(node, parent);

      case Node::GroupWord: return classify(token, Meaning::Keyword);

      case Node::Text:
      case Node::BareCharacter:
      case Node::KeyValue: return classify(token, Meaning::String);
      case Node::Constant: return constant(node, parent);
      case Node::SigilVariable: return sigilVariable(token);
      case Node::Target: return labels_.use(node);
      case Node::Parameter: return classify(token, Meaning::Parameter);
      case Node::Repeated: return classify(token, Meaning::Instruction);
      case Node::PossibleLabel: return labels_.mayUse(token);
      case Node::PossibleDefinition: return labels_.mayDefine(token);
      case Node::LabelName: return labels_.define(node, parent);
      case Node::LabelSigil: return classify(token, Meaning::Label, Access::Definition);
      case Node::DefinedName: return define(node, parent);
      case Node::MacroEnd: return classify(token, Meaning::Directive);
      // It is only a word of the language so far, because its operands are not known.
      case Node::ReplacementMnemonic: return classify(token, Meaning::Keyword);
      case Node::Path: return include(token, opOf(parent));
      case Node::Condition: return condition(token);
      case Node::Key: return classify(token, Meaning::Flag);
      case Node::TypeName: return classify(token, Meaning::Class);

      case Node::Error:
      case Node::Replacement:
      case Node::Number:
      case Node::Character:
      case Node::String:
      case Node::BadValue: break;
    }
    bindChildren(node);
  }

  void bindChildren(const SyntaxNode& node) {
    for (const SyntaxNode& child : tree_.childrenOf(node)) bind(child, node);
  }

  static Op opOf(const SyntaxNode& statement) { return statement.payload.as<StatementSyntax>().op; }

  void classify(const TokenView& token, Meaning meaning, Access access = Access::Read) {
    context_.classifier.classify(token, meaning, access);
  }

  NameId internVariable(std::string_view name, ValueType type) {
    return withVariableKey(name, *modes_.flavour, [&](std::string_view key) {
      return names_.intern({variableSpace(type, *modes_.flavour), key});
    });
  }

  void instruction(const SyntaxNode& node) {
    const auto syntax = node.payload.as<StatementSyntax>();
    if (syntax.mnemonicIndex == StatementSyntax::kNoMnemonic) return;
    const TokenView& word = tree_.tokenOf(node);
    classify(word, Meaning::Instruction);
    if (syntax.op == Op::End)
      names_.addHidden(word, names_.intern({Space::End, kFileScope}), Role::Marker);
  }

  void conditional(const SyntaxNode& node) {
    const TokenView& keyword = tree_.tokenOf(node);
    const auto syntax = node.payload.as<StatementSyntax>();
    classify(keyword, Meaning::Directive);
    if (syntax.op == Op::IfKey) {
      place_.conditionalLine = keyword.start.line;
      return;
    }
    NameId& branch = place_.state.branch;
    if (syntax.op == Op::If) return openBranch(keyword, Space::Conditional);
    if (branch == NameId::None && !syntax.afterMistake) {
      context_.diagnostics.report(keyword.range(), Severity::Error, Code::StrayCloser,
                                  quote(keyword.text) + " belongs to no conditional");
    }
    if (branch != NameId::None &&
        names_.keyOf(branch).space == static_cast<NameSpace>(Space::Alternative))
      branch = ownerOf(names_.keyOf(branch));
    // Even a stray else opens a branch, so that its end gets no second message.
    if (syntax.op != Op::EndIf) return openBranch(keyword, Space::Alternative);
    if (branch != NameId::None) branch = ownerOf(names_.keyOf(branch));
  }

  /// The branch is named after a scope, because that keeps its number while the keyword's line is
  /// edited. The units below then need not be bound again.
  void openBranch(const TokenView& keyword, Space space) {
    NameId& branch = place_.state.branch;
    const std::string name = std::to_string(names_.openScope(keyword).number());
    branch = names_.intern({space, ScopeId::membersOf(branch), name});
    names_.addHidden(keyword, branch, Role::Marker);
  }

  /// The name that `@ifdef` tests leads to its `@define`, but need not have one.
  void condition(const TokenView& name) {
    names_.add(name, names_.intern({Space::Macro, name.text}), Role::Read,
               AssemblerNameUse{.silent = true});
    classify(name, Meaning::Flag);
  }

  void include(const TokenView& path, Op op) {
    classify(path, Meaning::String);
    const auto file = fileNamedBy(path);
    if (!file) return;
    names_.addInclude(path, {std::string(*file), inclusionOf(op, *modes_.flavour),
                             !modes_.has(kModules) && place_.isOptional(path)});
  }

  /// `node` is the `DefinedName` of `statement`.
  void define(const SyntaxNode& node, const SyntaxNode& statement) {
    const TokenView& name = tree_.tokenOf(node);
    const auto [signature, bracketed, stub] = node.payload.as<DefinitionSyntax>();
    const bool variable = statement.is(Node::VariableDefinition);
    const ValueType type =
        opOf(statement) == Op::ValueString ? ValueType::String : ValueType::Integer;
    names_.add(
        name, variable ? internVariable(name.text, type) : names_.intern({Space::Macro, name.text}),
        stub ? Role::Annotation : Role::Definition,
        DefinedAssemblerName{signature, place_.isOptional(name), bracketed,
                             modes_.has(kNamesIgnoreCase)});

    auto [meaning, kind] = std::pair(Meaning::Macro, SymbolKind::Macro);
    if (signature.isValue()) {
      meaning = variable ? Meaning::Variable : Meaning::Constant;
      kind = variable ? SymbolKind::Variable : SymbolKind::Constant;
    }
    classify(name, meaning, Access::Definition);
    const bool lacksBody = statement.is(Node::MacroDefinition) && node.nextSibling == kNoNode;
    if (!lacksBody) context_.outline.items.push_back({kind, name.range(), statement.range});
  }

  void macroBody(const SyntaxNode& body, const SyntaxNode& definition) {
    classify(tree_.tokenOf(body), Meaning::Directive);
    // The keyword stands in for a name that is missing.
    const SyntaxNode& first = tree_.childrenOf(definition).front();
    assert(!place_.inMacro());
    place_.macro = tree_.tokenOf(first.is(Node::DefinedName) ? first : definition).text;
    bindChildren(body);
    place_.macro = {};
  }

  void macroCall(const SyntaxNode& node) {
    const TokenView& name = tree_.tokenOf(node);
    const auto [shadowsMnemonic, afterMistake, definesLabel] = node.payload.as<CallSyntax>();
    // Above the macro's definition the word is still a valid mnemonic, so it is never reported.
    names_.addCall(name, names_.intern({Space::Macro, name.text}),
                   AssemblerNameUse{place_.inMacro(), shadowsMnemonic || afterMistake});
    if (definesLabel && !afterMistake && !place_.isOptional(name))
      names_.addHidden(name, names_.intern({Space::Expansion, name.text}), Role::Definition);
    classify(name, Meaning::Macro);
  }

  void constant(const SyntaxNode& node, const SyntaxNode& statement) {
    const TokenView& name = tree_.tokenOf(node);
    const auto [type, afterMistake] = node.payload.as<ConstantSyntax>();
    names_.add(name, internVariable(name.text, type), Role::Read,
               AssemblerNameUse{.inMacro = place_.inMacro(),
                                .silent = afterMistake,
                                .inDefinition = statement.is(Node::VariableDefinition)});
    classify(name, Meaning::Constant);
  }

  void sigilVariable(const TokenView& word) {
    const NameId id = internVariable(word.text.substr(1), ValueType::Integer);
    names_.addHidden(word, id, Role::Definition,
                     DefinedAssemblerName{Signature(Signature::Form::Value)});
    names_.add(word, id, Role::Read, AssemblerNameUse{.silent = true, .implicit = true});
    classify(word, Meaning::Variable);
  }

  const BindContext& context_;
  const SyntaxTree& tree_;
  OccurrenceCollector& names_;
  const Modes& modes_;
  BindPlace place_;
  LabelBinder labels_{context_, modes_, place_};
};

}  // namespace

BindState bindUnit(const BindContext& context, const Modes& modes, BindState state) {
  return Binder(context, modes, state).run();
}

}  // namespace polyasm::whitespace
