#include "analysis/dialects/dauug36/flow/program_graph.h"

#include <tsl/robin_map.h>

#include "analysis/dialects/dauug36/flow/statement_effects.h"
#include "analysis/dialects/dauug36/names/name_model.h"
#include "analysis/incremental/reparsed_unit.h"

namespace polyasm::dauug36 {
namespace {

LabelNumber labelNumberOf(NameId id) {
  return id == NameId::None ? kNoLabel : static_cast<LabelNumber>(id);
}

/// A register that nothing writes has a warning of its own, and one that is also written under
/// another name cannot be followed.
bool isTrackable(const NameEntry& entry) {
  return entry.isDefined() && !entry.has(Role::Annotation) && entry.writers == 1 &&
         entry.roles().mayWrite();
}

class GraphReader {
 public:
  GraphReader(const Document& document, ProgramGraph& program)
      : document_(document), names_(document.names()), program_(program), graph_(program.graph) {}

  void read(const ReparsedUnit& unit) {
    bool hasError = false;
    occurrences_.clear();
    for (uint32_t line = unit.firstLine(); line <= unit.lastLine(); ++line) {
      hasError |= document_.lines().at(line).has(kErrors);
      document_.forEachOccurrenceOn(line, [&](const Occurrence& each) {
        if (each.role != Role::Marker && !names_[each.name].isInternal())
          occurrences_.push_back(&each);
      });
    }
    // Each heading has one occurrence, and the statement has the rest.
    std::span<const Occurrence*> rest = occurrences_;
    for (const SyntaxNode& root : unit.tree().roots()) {
      if (root.is(Node::ScopeHeader, Node::Label)) {
        if (root.is(Node::ScopeHeader)) startScope(rest.front()->name);
        add(root, Control::Label, rest.front()->name);
        rest = rest.subspan(1);
      } else {
        readStatement(unit.tree(), root, rest);
      }
    }
    if (hasError && !std::exchange(scope_.hasError, true)) {
      scope_.isOpen = true;
      for (BlockId id = scope_.first; id < graph_.size(); ++id) program_.details[id].isOpen = true;
    }
  }

  Steps finish() {
    co_yield graph_.link();
    program_.details.push_back({scope_.first, static_cast<uint32_t>(program_.accesses.size())});
    std::vector<bool> hasAddressTaken(graph_.size());
    for (const NameId label : usedAsValues_) {
      if (const BlockId id = graph_.blockOf(labelNumberOf(label)); id != kNoBlock)
        hasAddressTaken[id] = true;
      co_yield kItemDone;
    }
    // An address may be that of a table, of which only the first entry has a label.
    bool isInTable = false;
    for (BlockId id = 0; id < graph_.size(); ++id) {
      ProgramGraph::BlockDetails& details = program_.details[id];
      const bool startsScope = details.scope == id;
      isInTable = hasAddressTaken[id] || (isInTable && !startsScope);
      details.isOpen |= isInTable && !startsScope;
      graph_[id].isEntry |= details.isOpen || startsScope;
      co_yield kItemDone;
    }
  }

 private:
  struct OpenScope {
    NameId name = NameId::None;
    BlockId first = 0;
    /// All its further blocks are open.
    bool isOpen = false;
    bool hasError = false;
  };

  void startScope(NameId name) {
    scope_ = {name, graph_.cut()};
    numbers_.clear();
    opensNextBlock_ = false;
  }

  void add(const SyntaxNode& node, Control control, NameId label = NameId::None) {
    graph_.add(control, labelNumberOf(label));
    program_.ranges.push_back(node.range);
    if (program_.details.size() == graph_.size()) return;
    program_.details.push_back({scope_.first, static_cast<uint32_t>(program_.accesses.size()),
                                std::exchange(opensNextBlock_, false) || scope_.isOpen});
  }

  void readStatement(const SyntaxTree& tree, const SyntaxNode& statement,
                     std::span<const Occurrence*> occurrences) {
    NameId target = NameId::None;
    bool isCall = false;
    bool writes = false;
    for (const Occurrence* each : occurrences) {
      const NameEntry& entry = names_[each->name];
      const NameId defined = entry.resolution.target;
      writes |= each->role == Role::Write;
      if (defined == NameId::None || entry.isIn(Space::Scope)) continue;
      if (!entry.isIn(Space::Register) && !entry.isIn(Space::Member)) {
        target = defined;
        isCall = each->call;
      } else if (!names_[defined].isIn(Space::Register)) {
        usedAsValues_.push_back(defined);
      }
    }
    // A declaration that tries to give a value is a mistake, whose effect is unknown.
    if (statement.is(Node::Declaration, Node::Keep) && !writes) return;
    const std::optional<Control> control = controlOf(tree, statement);
    if (!control && !std::exchange(scope_.isOpen, true)) graph_.cut();
    add(statement, control.value_or(target != NameId::None ? Control::Branch : Control::Next),
        target);
    // A routine within the scope may write any of its registers.
    opensNextBlock_ = isCall && (target == scope_.name || names_[target].isIn(Space::Label));
    if (!scope_.isOpen) addAccesses(tree, statement, occurrences);
  }

  void addAccesses(const SyntaxTree& tree, const SyntaxNode& statement,
                   std::span<const Occurrence*> occurrences) {
    const Operation* operation = statement.payload.as<StatementInfo>().operation;
    const bool updates = operation != nullptr && operation->shape == Shape::Update;
    if (usesItsOperands(tree, statement)) {
      for (const Occurrence* each : occurrences) {
        if (each->role == Role::Read || updates) addAccess(*each, false);
      }
    }
    for (const Occurrence* each : occurrences) {
      if (each->role == Role::Write) addAccess(*each, true);
    }
  }

  void addAccess(const Occurrence& occurrence, bool writes) {
    const NameEntry& entry = names_[occurrence.name];
    if (!entry.isIn(Space::Register) || !isTrackable(entry)) return;
    if (numbers_.size() == kTrackedRegisters && !numbers_.contains(occurrence.name)) return;
    const size_t number = numbers_.try_emplace(occurrence.name, numbers_.size()).first->second;
    program_.accesses.push_back({&occurrence, static_cast<uint16_t>(number), writes});
  }

  const Document& document_;
  const NameIndex& names_;
  ProgramGraph& program_;
  FlowGraph& graph_;
  OpenScope scope_;
  /// Of the present scope's registers.
  tsl::robin_map<NameId, size_t> numbers_;
  bool opensNextBlock_ = false;
  std::vector<NameId> usedAsValues_;
  /// Of the present unit.
  std::vector<const Occurrence*> occurrences_;
};

}  // namespace

Steps readProgram(const Document& document, ProgramGraph& program) {
  const size_t lines = document.text().lineCount();
  program.graph.reserve(lines);
  program.ranges.reserve(lines);
  program.details.reserve(lines);
  program.accesses.reserve(3 * lines);
  GraphReader reader(document, program);
  ReparsedUnit unit = document.reparse(0);
  do {
    reader.read(unit);
    co_yield kItemDone;
  } while (unit.next());
  co_yield reader.finish();
}

}  // namespace polyasm::dauug36
