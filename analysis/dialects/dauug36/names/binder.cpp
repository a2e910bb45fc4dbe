#include "analysis/dialects/dauug36/names/binder.h"

#include <cassert>

#include "analysis/dialects/dauug36/names/name_model.h"

namespace polyasm::dauug36 {
namespace {

// An outline item holds those that follow it and have a higher level.
constexpr uint8_t kScopeLevel = 1;
constexpr uint8_t kLabelLevel = 2;

Meaning meaningOfMnemonic(const Operation& operation) {
  switch (operation.shape) {
    case Shape::Declaration: return Meaning::TypeKeyword;
    case Shape::Keep:
    case Shape::Emit:
    case Shape::Opcode: return Meaning::Directive;
    default: return Meaning::Instruction;
  }
}

Role roleOf(Usage usage) {
  switch (usage) {
    case Usage::Read: return Role::Read;
    case Usage::Write:
    case Usage::Update: return Role::Write;
    case Usage::ReadOrWrite: return Role::ReadOrWrite;
    case Usage::Keep: break;
  }
  return Role::Annotation;
}

class Binder {
 public:
  Binder(const BindContext& context, ScopeId scope)
      : context_(context), tree_(context.tree), names_(context.names), scope_(scope) {}

  /// Returns the scope that is open after the unit.
  ScopeId bindRoots() {
    for (const SyntaxNode& node : tree_.roots()) {
      switch (kindOf(node)) {
        case Node::ScopeHeader: bindHeader(node); break;
        case Node::Label: bindLabel(node); break;
        default: bindStatement(node); break;
      }
    }
    return scope_;
  }

 private:
  void bindHeader(const SyntaxNode& header) {
    const TokenView& name = tree_.tokenOf(header);
    const NameId id = names_.intern({Space::Scope, name.text});
    scope_ = names_.openScope(name, ScopeName{id});
    define(name, id, Meaning::Scope, ScopeBody{scope_});
    context_.outline.items.push_back({SymbolKind::Scope, name.range(), header.range, kScopeLevel});
  }

  void bindLabel(const SyntaxNode& label) {
    const TokenView& name = tree_.tokenOf(label);
    define(name, names_.intern({Space::Label, scope_, name.text}), Meaning::Label);
    names_.addHidden(name, names_.intern({Space::AnyLabel, name.text}), Role::Marker);
    context_.outline.items.push_back({SymbolKind::Label, name.range(), label.range, kLabelLevel});
  }

  void bindStatement(const SyntaxNode& statement) {
    const Operation* operation = statement.payload.as<StatementInfo>().operation;
    NameId lastRegister = NameId::None;
    for (const SyntaxNode& term : tree_.childrenOf(statement)) {
      const TokenView& token = tree_.tokenOf(term);
      const NameId qualifier = bindQualifierAndCasts(term);
      switch (kindOf(term)) {
        case Node::Mnemonic: {
          const bool known = operation != nullptr && !statement.is(Node::Unknown);
          classify(token, known ? meaningOfMnemonic(*operation) : Meaning::Instruction);
          break;
        }
        case Node::DeclaredRegister:
          assert(operation != nullptr);
          declareRegister(token, operation->declares, term.payload.as<DeclaredRegister>());
          break;
        case Node::Register:
          lastRegister = useRegister(token, qualifier, term.payload.as<RegisterOperand>());
          break;
        case Node::RegisterOrMnemonic:
          names_.add(token, names_.intern({Space::Register, scope_, token.text}), Role::Read,
                     NameUse{.scope = scope_, .certainty = Certainty::None, .mayBeMnemonic = true});
          break;
        case Node::Target:
          assert(operation != nullptr);
          useTarget(token, qualifier, *operation, term.payload.as<Certainty>());
          break;
        case Node::LoadedConstant:
          markConstant(token, lastRegister, term.payload.as<Suits>());
          break;
        case Node::Flag: classify(token, Meaning::Flag); break;
        case Node::OpcodeName: classify(token, Meaning::Instruction); break;
        default: break;
      }
    }
  }

  /// Returns the name that qualifies the term, if any.
  NameId bindQualifierAndCasts(const SyntaxNode& term) {
    NameId qualifier = NameId::None;
    for (const SyntaxNode& part : tree_.childrenOf(term)) {
      const TokenView& token = tree_.tokenOf(part);
      if (part.is(Node::Cast)) {
        classify(token, Meaning::TypeKeyword);
      } else {
        qualifier = names_.intern({Space::Scope, token.text});
        names_.add(token, qualifier, Role::Read, NameUse{scope_, part.payload.as<Certainty>()});
      }
    }
    return qualifier;
  }

  void declareRegister(const TokenView& name, Signedness signedness, DeclaredRegister declared) {
    const NameId id = names_.intern({Space::Register, scope_, name.text});
    define(name, id, Meaning::Variable, signedness);
    context_.outline.items.push_back({SymbolKind::Variable, name.range(), name.range()});
    // `unsigned x = 1` has had its warning, and must not also draw "never written".
    if (declared.initialised) names_.addHidden(name, id, Role::Write);
  }

  NameId useRegister(const TokenView& name, NameId qualifier, RegisterOperand operand) {
    const NameId id =
        qualifier == NameId::None
            ? names_.intern({Space::Register, scope_, name.text})
            : names_.intern({Space::Member, ScopeId::membersOf(qualifier), name.text});
    names_.add(name, id, roleOf(operand.usage), NameUse{scope_, operand.certainty});
    return id;
  }

  void useTarget(const TokenView& name, NameId qualifier, const Operation& branch,
                 Certainty certainty) {
    const bool isCall = branch.shape == Shape::Call;
    const NameId id =
        qualifier == NameId::None
            ? names_.intern({isCall ? Space::Callee : Space::Label, scope_, name.text})
            : names_.intern({Space::MemberTarget, ScopeId::membersOf(qualifier), name.text});
    if (isCall) {
      names_.addCall(name, id, NameUse{scope_, certainty});
    } else {
      names_.add(name, id, Role::Read, NameUse{scope_, certainty});
    }
  }

  /// The destination is declared in another unit, so only the check can compare their signedness.
  void markConstant(const TokenView& constant, NameId destination, Suits suits) {
    if (suits != Suits::AnyRegister) names_.addHidden(constant, destination, Role::Marker, suits);
  }

  void define(const TokenView& name, NameId id, Meaning meaning, Payload payload = {}) {
    names_.add(name, id, Role::Definition, payload);
    context_.classifier.classify(name, meaning, Access::Definition);
  }

  void classify(const TokenView& token, Meaning meaning) {
    context_.classifier.classify(token, meaning);
  }

  const BindContext& context_;
  const SyntaxTree& tree_;
  OccurrenceCollector& names_;
  ScopeId scope_;
};

}  // namespace

Payload bindUnit(const BindContext& context, Payload state) {
  return ScopeBody{Binder(context, state.as<ScopeBody>().scope).bindRoots()};
}

}  // namespace polyasm::dauug36
