#include "analysis/dialects/nuvm/names/binder.h"

#include <cassert>
#include <optional>
#include <string>

#include "analysis/dialects/nuvm/names/name_model.h"
#include "analysis/dialects/nuvm/syntax/nodes.h"
#include "analysis/dialects/nuvm/syntax/word.h"

namespace polyasm::nuvm {
namespace {

// An outline item holds those that follow it and have a higher level.
constexpr uint8_t kPartLevel = 1;
constexpr uint8_t kProcedureLevel = 2;
constexpr uint8_t kLabelLevel = 3;

enum class Section : uint8_t { Header, Constants, Code };

/// What the binder carries from one unit to the next. When an edit changes it, the following units
/// are bound again until it is as before, so it holds as little as it can.
struct State {
  /// The label that started the present procedure, if any.
  NameId procedure = NameId::None;
  /// The index of the next constant. It goes back to 0 at `.code`, so that adding a constant does
  /// not change the state of the code.
  uint32_t nextConstant : 29 = 0;
  Section section : 2 = Section::Header;
  /// The last statement stood outside its part. Only the first of a run of them is reported.
  bool astray : 1 = false;

  friend bool operator==(const State&, const State&) = default;
};

class Binder {
 public:
  Binder(const BindContext& context, State state)
      : context_(context), tree_(context.tree), names_(context.names), state_(state) {}

  State bindStatements() {
    for (const SyntaxNode& statement : tree_.roots()) {
      switch (kindOf(statement)) {
        case Node::Label: bindLabel(statement); break;
        case Node::Part:
        case Node::Constant:
        case Node::Instruction: bindOperation(statement, statement.payload.as<Operation>()); break;
        case Node::DetachedLabel: bindDamagedLabel(tree_.tokenOf(statement)); break;
        case Node::Unknown: bindUnknown(statement); break;
        default: assert(false && "an operand is never a root");
      }
    }
    return state_;
  }

 private:
  /// The operands whose meaning depends on the operation. Each may be null.
  struct Operands {
    const SyntaxNode* label = nullptr;
    const SyntaxNode* damagedLabel = nullptr;
    const SyntaxNode* count = nullptr;

    DeclaredCount declaredCount() const {
      return count != nullptr ? DeclaredCount{count->payload.as<Count>().value} : DeclaredCount{};
    }
  };

  // Statements

  void bindLabel(const SyntaxNode& statement) {
    const TokenView& token = tree_.tokenOf(statement);
    expectSection(Section::Code, token);
    const NameId id = internLabel(token);
    names_.add(token, id, Role::Definition);
    context_.classifier.classify(token, Meaning::Label, Access::Definition);

    const bool isProcedure = startsProcedure(token, id);
    if (isProcedure) state_.procedure = id;
    context_.outline.items.push_back({isProcedure ? SymbolKind::Function : SymbolKind::Label,
                                      token.part(0, labelName(token.text).size()), statement.range,
                                      isProcedure ? kProcedureLevel : kLabelLevel});
  }

  void bindOperation(const SyntaxNode& statement, Operation operation) {
    const TokenView& head = tree_.tokenOf(statement);
    const Operands operands = bindOperands(statement);
    if (operands.label != nullptr && operation == Operation::Procedure) {
      const TokenView& label = tree_.tokenOf(*operands.label);
      names_.add(label, internLabel(label), Role::Annotation, operands.declaredCount());
    } else if (operands.label != nullptr) {
      readLabel(tree_.tokenOf(*operands.label));
    } else if (operands.damagedLabel != nullptr && operation == Operation::Procedure) {
      const TokenView& word = tree_.tokenOf(*operands.damagedLabel);
      names_.addHidden(word, internDamagedLabel(word), Role::Annotation, operands.declaredCount());
    }

    switch (categoryOf(operation)) {
      case Category::Part: bindPart(head, operation, operands); break;
      case Category::Constant:
        context_.classifier.classify(head, Meaning::TypeKeyword);
        expectSection(Section::Constants, head);
        if (state_.section != Section::Code) defineConstant(statement, {operation});
        break;
      case Category::Opcode: expectSection(Section::Code, head); break;
    }
  }

  /// Binds what the author probably meant, so that the statement's one error draws no others. After
  /// `.procedur @main 1`, for example, the later constants keep their indexes.
  void bindUnknown(const SyntaxNode& statement) {
    const TokenView& head = tree_.tokenOf(statement);
    const auto guess = statement.payload.as<Guess>();
    if (guess.mayDefineLabel) bindDamagedLabel(head);
    if (head.is(Kind::LabelReference)) {
      // Among the constants, only a `.procedure` names a label.
      const bool declares = state_.section == Section::Constants;
      names_.add(head, internLabel(head), declares ? Role::Annotation : Role::Read,
                 declares ? Payload(DeclaredCount{}) : Payload());
    }
    if (guess.operation && categoryOf(*guess.operation) != Category::Opcode)
      return bindOperation(statement, *guess.operation);

    if (const SyntaxNode* label = bindOperands(statement).label) readLabel(tree_.tokenOf(*label));
    // Among the constants, a line that has lost its keyword is still one of them.
    const bool startsLine = tree_.unit().lineOf(head).tokens.front().begin() == head.start.column;
    if (state_.section == Section::Constants && (startsLine || head.text.starts_with('.')))
      defineConstant(statement, {});
  }

  /// The label may start a procedure, whose locals must not count against the one above.
  void bindDamagedLabel(const TokenView& word) {
    const NameId id = excuseLabel(word);
    if (state_.section == Section::Code && startsProcedure(word, id)) state_.procedure = id;
  }

  /// A procedure starts at a label if a `.procedure` anywhere in the file names it.
  bool startsProcedure(const TokenView& token, NameId label) {
    return names_.dependOn(token, label).as<LabelKind>() == LabelKind::ProcedureStart;
  }

  void bindPart(const TokenView& keyword, Operation part, const Operands& operands) {
    names_.addHidden(keyword, names_.intern(partKey(part)), Role::Definition,
                     part == Operation::GlobalsCount ? operands.declaredCount() : DeclaredCount{});
    if (part == Operation::EntryPoint && operands.count != nullptr) {
      readConstant(tree_.tokenOf(*operands.count), operands.count->payload.as<Count>().value,
                   ConstantUse::EntryPoint);
    } else if (part == Operation::Constants) {
      startSection(Section::Constants, keyword);
      state_.procedure = NameId::None;
    } else if (part == Operation::Code) {
      startSection(Section::Code, keyword);
      state_.nextConstant = 0;
    }
  }

  // Sections

  void startSection(Section section, const TokenView& keyword) {
    state_.section = section;
    state_.astray = false;
    context_.outline.items.push_back(
        {SymbolKind::Section, keyword.range(), keyword.range(), kPartLevel});
  }

  /// Marks a statement that is not in its section. Which message that draws depends on whether the
  /// module has the section at all, and the binder cannot know that.
  void expectSection(Section section, const TokenView& head) {
    const bool astray = state_.section != section;
    if (astray && !state_.astray) {
      const Operation part = section == Section::Code ? Operation::Code : Operation::Constants;
      names_.addHidden(head, names_.intern(partKey(part)), Role::Marker);
    }
    state_.astray = astray;
  }

  // Operands

  /// Binds the operands that mean the same in every statement, and returns the others.
  Operands bindOperands(const SyntaxNode& statement) {
    Operands operands;
    for (const SyntaxNode& operand : tree_.childrenOf(statement)) {
      const TokenView& token = tree_.tokenOf(operand);
      switch (kindOf(operand)) {
        case Node::Register: bindRegister(token, operand.payload.as<Register>()); break;
        case Node::Count: operands.count = &operand; break;
        case Node::LabelReference: operands.label = &operand; break;
        case Node::DamagedReference:
          excuseLabel(token);
          operands.damagedLabel = &operand;
          // A reference whose only fault is its length still leads to its label.
          if (token.is(Kind::LabelReference)) operands.label = &operand;
          break;
        default: break;
      }
    }
    return operands;
  }

  void bindRegister(const TokenView& token, Register operand) {
    if (operand.bank == Bank::Constant)
      return readConstant(token, operand.index, ConstantUse::Operand);
    const std::string index = std::to_string(operand.index);
    const NameKey key = operand.bank == Bank::Global
                            ? NameKey(Space::Global, index)
                            : NameKey(Space::Local, ScopeId::membersOf(state_.procedure), index);
    const Role role = operand.written ? Role::Write : Role::Read;
    names_.add(token, names_.intern(key), role);
    context_.classifier.classify(token, Meaning::Variable, accessOf(role));
  }

  // Constants and labels

  void defineConstant(const SyntaxNode& statement, ConstantDefinition definition) {
    const TokenView& keyword = tree_.tokenOf(statement);
    const std::string index = std::to_string(state_.nextConstant++);
    names_.add(keyword, names_.intern({Space::Constant, index}), Role::Definition, definition);
    context_.outline.items.push_back({.kind = SymbolKind::Constant,
                                      .name = keyword.range(),
                                      .range = statement.range,
                                      .title = "C:" + index});
  }

  void readConstant(const TokenView& token, uint32_t index, ConstantUse use) {
    names_.add(token, names_.intern({Space::Constant, std::to_string(index)}), Role::Read, use);
    context_.classifier.classify(token, Meaning::Constant);
  }

  NameId internLabel(const TokenView& token) {
    return names_.intern({Space::Label, toLower(labelName(token.text))});
  }

  /// The label that a word would name without its stray characters.
  NameId internDamagedLabel(const TokenView& word) {
    std::string name = toLower(labelName(word.text.substr((~kLetters).skip(word.text))));
    std::erase_if(name, [](char each) { return !kNameCharacters.contains(each); });
    return names_.intern({Space::Label, name});
  }

  void readLabel(const TokenView& token) { names_.add(token, internLabel(token), Role::Read); }

  /// Keeps the label that a faulty word seems to name from being reported as undefined or unused.
  NameId excuseLabel(const TokenView& token) {
    const NameId id = internDamagedLabel(token);
    names_.addHidden(token, id, Role::Marker);
    return id;
  }

  const BindContext& context_;
  const SyntaxTree& tree_;
  OccurrenceCollector& names_;
  State state_;
};

}  // namespace

Payload bindUnit(const BindContext& context, Payload state) {
  return Binder(context, state.as<State>()).bindStatements();
}

Payload labelKindOf(const NameEntry& label) {
  return label.hasOrHad(Role::Annotation) ? LabelKind::ProcedureStart : LabelKind::Plain;
}

}  // namespace polyasm::nuvm
