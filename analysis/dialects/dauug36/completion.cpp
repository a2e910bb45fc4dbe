#include <algorithm>
#include <span>
#include "analysis/dialects/dauug36/ide.h"
#include "analysis/dialects/dauug36/manual.h"
#include "analysis/dialects/dauug36/symbols.h"
#include "analysis/document.h"
#include "lexer/dialects/dauug36/lexer.h"

namespace polyasm::dauug36 {
namespace {

/// Without the header and labels before the statement.
std::span<const ClassifiedToken> statementOf(const ClassifiedTokens& code) {
  std::span<const ClassifiedToken> rest = code;
  while (rest.size() >= 2 &&
         (rest[0].style == Style::LabelDefinition || rest[0].style == Style::ScopeDefinition))
    rest = rest.subspan(2);
  return rest;
}

bool isAssignment(const ClassifiedToken& token) { return token.is(Kind::Assign); }

class Completer {
 public:
  Completer(const Document& document, ScopeId scope, CompletionCollector& items)
      : document_(document), scope_(scope), items_(items) {}

  template <class Fits>
  void operationsWhere(int priority, Fits fits) {
    for (const Operation& each : operations()) {
      if (each.standing <= Standing::Privileged && fits(each))
        items_.addWord(each.name, manualEntryOf(each).meaning, priority);
    }
  }

  void names(Space space, ScopeId scope, SymbolKind kind, int priority, bool keptOnly = false,
             const std::string& suffix = {}) {
    forEachKnownName(document_, [&](const KnownName& known) {
      const NameEntry& entry = known.entry;
      if (!entry.isIn(space) || entry.scope != scope || (keptOnly && !entry.has(Role::Annotation)))
        return;
      items_.addName(entry.text + suffix, kind, priority,
                     space != Space::Register       ? ""
                     : known.definition.detail != 0 ? "signed"
                                                    : "unsigned");
    });
  }

  void registers() {
    names(Space::Register, scope_, SymbolKind::Variable, 0);
    names(Space::Scope, 0, SymbolKind::Scope, 2, false, "::");
  }

  void targets(bool call) {
    names(Space::Label, scope_, SymbolKind::Label, call ? 1 : 0);
    names(Space::Scope, 0, SymbolKind::Scope, call ? 0 : 1);
  }

  void members(const ClassifiedToken& owner, bool target) {
    const Occurrence* header =
        document_.names().definitionOf(document_.names().find({Space::Scope, 0, owner.text}));
    // What has just been typed reads as a header too.
    if (header != nullptr && document_.rangeOf(*header) == owner.range)
      header = header->next == OccurrenceId::None ? nullptr : &document_.names()[header->next];
    if (header == nullptr) return;
    if (target) return names(Space::Label, header->detail, SymbolKind::Label, 0);
    names(Space::Register, header->detail, SymbolKind::Variable, 0, header->detail != scope_);
  }

 private:
  const Document& document_;
  ScopeId scope_;
  CompletionCollector& items_;
};

bool isParameter(std::string_view word) {
  return word == "d" || word == "x" || word == "y" || kUpperCase.contains(word[0]);
}

}  // namespace

void completeAt(const Document& document, Position start, CompletionCollector& items) {
  const ClassifiedTokens code = codeInUnitBefore(document, start);
  const auto before = statementOf(code);
  // `S::` alone is read as a header, whose scope is not the one that the line stands in.
  const bool qualified =
      code.size() >= 2 && code.back().is(Kind::DoubleColon) && code.back().range.end == start;
  const uint32_t line = document.lines().unitStart(start.line);
  Completer completer(document, static_cast<ScopeId>(document.lines().stateBefore(line)), items);

  const bool assigns = std::ranges::any_of(before, isAssignment);
  const Operation* head = before.empty() || assigns ? nullptr : findOperation(before[0].text);
  const Shape shape = head != nullptr ? head->shape : Shape::Unknown;
  if (qualified)
    return completer.members(code[code.size() - 2], shape == Shape::Jump || shape == Shape::Call);
  if (shape == Shape::Declaration) return;
  if (shape == Shape::Jump || shape == Shape::Call) return completer.targets(shape == Shape::Call);
  if (shape == Shape::Emit)
    return completer.operationsWhere(
        0, [](const Operation& each) { return each.shape < Shape::Declaration; });
  if (before.empty()) {
    completer.operationsWhere(1, [](const Operation& each) {
      return !each.yieldsValue() && each.shape != Shape::Symbolic;
    });
  } else if (isAssignment(before.back())) {
    completer.operationsWhere(
        1, [](const Operation& each) { return each.yieldsValue() && each.shape != Shape::Infix; });
  } else if (assigns && before.back().is(Kind::Identifier, Kind::Number) &&
             before.back().style != Style::Instruction) {
    const Operation* last = findOperation(before.back().text);
    if (last == nullptr || last->shape != Shape::Prefix)
      return completer.operationsWhere(
          0, [](const Operation& each) { return each.shape == Shape::Infix; });
  }
  completer.registers();
}

std::optional<SignatureInfo> statementAt(const Document& document, Position cursor) {
  const ClassifiedTokens code = codeInUnitBefore(document, cursor);
  const auto before = statementOf(code);
  const auto sign = std::ranges::find_if(before, isAssignment);
  for (auto word = sign == before.end() ? before.begin() : sign + 1;
       word != before.end() && word->range.end < cursor; ++word) {
    const Operation* operation = findOperation(word->text);
    if (operation == nullptr || operation->syntax.empty() || operation->shape == Shape::Symbolic ||
        operation->yieldsValue() != (sign != before.end()))
      continue;
    const std::string_view syntax = operation->syntax;
    const size_t nameEnd =
        (" " + std::string(syntax) + " ").find(" " + std::string(operation->name) + " ") +
        operation->name.size();
    SignatureInfo shape{std::string(syntax.substr(0, nameEnd)),
                        {},
                        0,
                        std::string(manualEntryOf(*operation).meaning)};
    forEachWord(syntax.substr(std::min(nameEnd + 1, syntax.size())), [&](std::string_view each) {
      if (isParameter(each)) shape.parameters.emplace_back(each);
    });
    if (operation->shape == Shape::Compare) shape.separator = " - ";
    shape.active = std::count_if(word + 1, before.end(), [&](const ClassifiedToken& each) {
      return operation->shape == Shape::Compare
                 ? each.is(Kind::Minus)
                 : each.is(Kind::Identifier, Kind::Number) && each.style != Style::Flag &&
                       each.range.end < cursor;
    });
    return shape;
  }
  return std::nullopt;
}

}  // namespace polyasm::dauug36
