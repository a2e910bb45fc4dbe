#include "analysis/dialects/common/names/lexical_scopes.h"

#include <algorithm>

namespace polyasm {
namespace {

constexpr size_t kUsualEvents = 64;

/// A name that an open scope defines.
struct InForce {
  ScopeId scope;
  /// The event that first defines it, and how many bodies that run later enclose it.
  uint32_t event;
  uint32_t deferrals;
  uint32_t depth;
};

/// In the detail of a use: it is in the value of the definition of its symbol just before it.
constexpr uint32_t kInOwnValue = 1U << 16U;

}  // namespace

const Occurrence* bindingInForce(const Occurrence& use, const NameIndex& names) {
  const Occurrence* last = names.definitionInForce(use.name, use);
  if (last == nullptr || (use.detail & kInOwnValue) == 0 || last == names.definitionOf(use.name))
    return last;
  return &names[last->previous];
}

Style styleOf(Binding binding, Role role) {
  const bool defines = role == Role::Definition;
  switch (binding) {
    case Binding::Parameter: return defines ? Style::ParameterDefinition : Style::Parameter;
    case Binding::Function: return defines ? Style::FunctionDefinition : Style::Function;
    case Binding::Macro: return defines ? Style::MacroDefinition : Style::Macro;
    case Binding::Class: return Style::Type;
    case Binding::Scope: return defines ? Style::ScopeDefinition : Style::Scope;
    case Binding::Variable:
    case Binding::None: break;
  }
  if (defines) return Style::VariableDefinition;
  return role == Role::Write ? Style::VariableWrite : Style::Variable;
}

SymbolKind symbolKindOf(Binding binding) {
  switch (binding) {
    case Binding::Function: return SymbolKind::Function;
    case Binding::Macro: return SymbolKind::Macro;
    case Binding::Class: return SymbolKind::Class;
    case Binding::Scope: return SymbolKind::Scope;
    default: return SymbolKind::Variable;
  }
}

void LexicalScopes::open(const TokenView& start, bool runsLater) {
  events_.reserve(kUsualEvents);
  open_.push_back(static_cast<uint32_t>(scopes_.size()));
  deferrals_ += runsLater ? 1 : 0;
  scopes_.push_back({start.index, {}, runsLater, std::pmr::vector<uint32_t>(unit_.scratch())});
  events_.push_back({Step::Open, open_.back()});
}

void LexicalScopes::close(Position end) {
  scopes_[open_.back()].end = end;
  deferrals_ -= scopes_[open_.back()].runsLater ? 1 : 0;
  events_.push_back({Step::Close, open_.back()});
  open_.pop_back();
}

void LexicalScopes::announce(std::string_view name) {
  announced_[name].push_back({static_cast<uint32_t>(open_.size()), deferrals_});
}

void LexicalScopes::define(const TokenView& token, std::string_view name, Binding binding,
                           uint32_t flags) {
  const Event event{Step::Define, token.index, static_cast<uint32_t>(binding) | flags, name};
  unit_.paint(token, styleOf(binding, Role::Definition));
  if (const auto found = announced_.find(name);
      found != announced_.end() && found->second.back().depth == open_.size()) {
    found->second.pop_back();
    if (found->second.empty()) announced_.erase(found);
  }
  if (open_.empty()) return occurrence(event, 0, 0);
  scopes_[open_.back()].definitions.push_back(static_cast<uint32_t>(events_.size()));
  events_.push_back(event);
}

void LexicalScopes::use(const TokenView& token, std::string_view name, Role role, bool call,
                        uint32_t flags) {
  const Step reads = call ? Step::Call : Step::Read;
  Event event{role == Role::Write ? Step::Write : reads, token.index, flags, name};
  if (const auto found = announced_.find(name);
      found != announced_.end() && found->second.back().deferrals == deferrals_)
    event.valueDepth = found->second.back().depth;
  if (open_.empty()) return occurrence(event, 0, 0);
  events_.push_back(event);
}

void LexicalScopes::occurrence(const Event& event, ScopeId scope, uint32_t depth) {
  const uint32_t detail = event.detail | (event.valueDepth == depth ? kInOwnValue : 0);
  const TokenView& token = unit_.tokens()[event.index];
  const NameId id = unit_.intern({0, scope, event.name});
  switch (event.step) {
    case Step::Call: return unit_.call(token, id, detail);
    case Step::Define: return unit_.occurrence(token, id, Role::Definition, detail);
    default:
      return unit_.occurrence(token, id, event.step == Step::Write ? Role::Write : Role::Read,
                              detail);
  }
}

void LexicalScopes::finish() {
  Stacks<InForce> bound(unit_.scratch());
  uint32_t deferrals = 0;
  uint32_t depth = 0;
  const Scope* outermost = nullptr;
  const auto enter = [&](const Scope& scope) {
    deferrals += scope.runsLater ? 1 : 0;
    if (++depth == 1) outermost = &scope;
    if (scope.definitions.empty()) return;
    const TokenView& start = unit_.tokens()[scope.start];
    NameKey key(0, scope.id);
    for (const uint32_t at : scope.definitions) {
      const Event& definition = events_[at];
      key.name = definition.name;
      if (scope.id == 0 && at == scope.definitions.front()) {
        unit_.defineInNewScope(unit_.tokens()[definition.index], key, definition.detail);
      } else {
        occurrence(definition, key.scope, depth);
      }
      auto& scopes = bound[definition.name];
      if (scopes.empty() || scopes.back().depth != depth)
        scopes.push_back({key.scope, at, deferrals, depth});
      unit_.local({unit_.tokens()[definition.index].range(),
                   {start.start, scope.end},
                   symbolKindOf(static_cast<Binding>(definition.detail & 0xFFU))});
    }
  };
  const auto leave = [&](const Scope& scope) {
    for (const uint32_t at : scope.definitions) {
      auto& scopes = bound[events_[at].name];
      if (!scopes.empty() && scopes.back().depth == depth) scopes.pop_back();
    }
    deferrals -= scope.runsLater ? 1 : 0;
    --depth;
  };
  const auto holdsEarly = [&](const Event& use, const InForce& name) {
    return (hoisted_ && use.valueDepth != name.depth) || name.deferrals < deferrals;
  };
  const auto inForce = [&](const Event& use, uint32_t at) -> InForce {
    if (const auto found = bound.find(use.name); found != bound.end()) {
      const auto holds = std::find_if(
          found->second.rbegin(), found->second.rend(),
          [&](const InForce& each) { return each.event < at || holdsEarly(use, each); });
      if (holds != found->second.rend()) return *holds;
    }
    if (outermost == nullptr || outermost->id == 0) return {};
    const InForce passed{outermost->id, 0, outermost->runsLater ? 1U : 0U, 1};
    const auto line = unit_.skippedDefinition({0, passed.scope, use.name});
    const bool holds =
        line && (*line < unit_.tokens()[use.index].start.line || holdsEarly(use, passed));
    return holds ? passed : InForce{};
  };

  for (uint32_t at = 0; at < events_.size(); ++at) {
    const Event& event = events_[at];
    if (event.step == Step::Open) {
      enter(scopes_[event.index]);
    } else if (event.step == Step::Close) {
      leave(scopes_[event.index]);
    } else if (event.step != Step::Define) {
      const InForce found = inForce(event, at);
      occurrence(event, found.scope, found.depth);
    }
  }
}

}  // namespace polyasm
