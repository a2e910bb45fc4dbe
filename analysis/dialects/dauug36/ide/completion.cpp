#include "analysis/dialects/dauug36/ide/completion.h"

#include <fmt/core.h>

#include <algorithm>

#include "analysis/dialects/dauug36/ide/manual.h"
#include "analysis/dialects/dauug36/ide/statement_tokens.h"
#include "analysis/dialects/dauug36/names/name_model.h"

namespace polyasm::dauug36 {
namespace {

/// Each function adds one sort of item. A lower priority comes first.
class Completer {
 public:
  Completer(const Document& document, ScopeId scope, CompletionCollector& items)
      : document_(document), scope_(scope), items_(items) {}

  template <class Fits>
  void operationsWhere(int priority, Fits fits) {
    for (const Operation& each : operations()) {
      if (each.isAvailable() && fits(each))
        items_.addWord(each.name, {manualEntryOf(each).summary, std::string(each.syntax)},
                       priority);
    }
  }

  void operands() {
    registersOf(scope_);
    scopes(2, "::");
  }

  void targets(Shape branch) {
    const bool isCall = branch == Shape::Call;
    labelsOf(scope_, isCall ? 1 : 0);
    scopes(isCall ? 0 : 1, "");
  }

  /// Adds what may follow `qualifier::`.
  void members(const ClassifiedToken& qualifier, bool isTarget) {
    const NameIndex& names = document_.names();
    const Occurrence* header = names.definitionOf(names.find({Space::Scope, qualifier.text}));
    // Alone on its line, the `f::` that was just typed is itself a header. Skip it.
    if (header != nullptr && document_.rangeOf(*header) == qualifier.range())
      header = header->next == OccurrenceId::None ? nullptr : &names[header->next];
    if (header == nullptr) return;
    if (isTarget) {
      labelsOf(bodyOf(*header), 0);
    } else {
      registersOf(bodyOf(*header));
    }
  }

 private:
  /// Of another scope, only the kept registers can be reached.
  void registersOf(ScopeId scope) {
    forEachKnownName(document_, [&](const KnownName& known) {
      if (!known.entry.isIn(Space::Register) || known.entry.scope != scope) return;
      if (scope != scope_ && !known.entry.has(Role::Annotation)) return;
      const bool isSigned = known.definition.payload.as<Signedness>() == Signedness::Signed;
      items_.addName(known, std::string(known.entry.text()), SymbolKind::Variable, 0,
                     isSigned ? "signed" : "unsigned");
    });
  }

  void labelsOf(ScopeId scope, int priority) {
    forEachKnownName(document_, [&](const KnownName& known) {
      if (known.entry.isIn(Space::Label) && known.entry.scope == scope)
        items_.addName(known, std::string(known.entry.text()), SymbolKind::Label, priority);
    });
  }

  void scopes(int priority, std::string_view suffix) {
    forEachKnownName(document_, [&](const KnownName& known) {
      if (known.entry.isIn(Space::Scope))
        items_.addName(known, fmt::format("{}{}", known.entry.text(), suffix), SymbolKind::Scope,
                       priority);
    });
  }

  const Document& document_;
  ScopeId scope_;
  CompletionCollector& items_;
};

}  // namespace

void completeAt(const Document& document, Position start, CompletionCollector& items) {
  const ClassifiedTokens code = codeInUnitBefore(document, start);
  const auto before = withoutHeadings(code);
  const bool qualified =
      code.size() >= 2 && code.back().is(Kind::DoubleColon) && code.back().end() == start;
  // Take the scope from above the line, because a half-typed `f::` would open one of its own.
  const uint32_t line = document.lines().unitStart(start.line);
  Completer completer(document, document.lines().stateBefore(line).as<ScopeBody>().scope, items);

  const bool assigns = std::ranges::any_of(before, isAssignSign);
  const Operation* head = before.empty() || assigns ? nullptr : findOperation(before[0].text);
  const Shape shape = head != nullptr ? head->shape : Shape::Unknown;
  const bool branches = shape == Shape::Jump || shape == Shape::Call;
  if (qualified) return completer.members(code[code.size() - 2], branches);
  if (shape == Shape::Declaration) return;
  if (branches) return completer.targets(shape);
  if (shape == Shape::Emit)
    return completer.operationsWhere(0, [](const Operation& each) { return !each.isKeyword(); });
  if (before.empty()) {
    completer.operationsWhere(1, [](const Operation& each) {
      return !each.yieldsValue() && each.shape != Shape::Symbolic;
    });
  } else if (isAssignSign(before.back())) {
    completer.operationsWhere(1, [](const Operation& each) {
      return each.shape == Shape::Unknown || (each.yieldsValue() && each.shape != Shape::Infix);
    });
  } else if (assigns && before.back().is(Kind::Identifier, Kind::Number) &&
             before.back().meaning != Meaning::Instruction) {
    const Operation* last = findOperation(before.back().text);
    if (last == nullptr || last->shape != Shape::Prefix)
      return completer.operationsWhere(
          0, [](const Operation& each) { return each.shape == Shape::Infix; });
  }
  completer.operands();
}

}  // namespace polyasm::dauug36
