#include "analysis/lexical_scopes.h"

#include <algorithm>
#include <unordered_map>

namespace polyasm {
namespace {

/// A name that an open scope defines.
struct InForce {
  ScopeId scope;
  /// The event that first defines it, and how many bodies that run later enclose it.
  uint32_t event;
  uint32_t deferrals;
};

}  // namespace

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

Entity entityOf(Binding binding) {
  switch (binding) {
    case Binding::Function: return Entity::Function;
    case Binding::Macro: return Entity::Macro;
    case Binding::Class: return Entity::Class;
    case Binding::Scope: return Entity::Scope;
    default: return Entity::Variable;
  }
}

void LexicalScopes::open(const Lexeme& start, bool runsLater) {
  open_.push_back(static_cast<uint32_t>(scopes_.size()));
  scopes_.push_back({start.index, {}, runsLater});
  events_.push_back({Step::Open, open_.back()});
}

void LexicalScopes::close(Position end) {
  scopes_[open_.back()].end = end;
  events_.push_back({Step::Close, open_.back()});
  open_.pop_back();
}

void LexicalScopes::define(const Lexeme& token, std::string_view name, Binding binding,
                           uint32_t flags) {
  const Event event{Step::Define, token.index, static_cast<uint32_t>(binding) | flags, name};
  unit_.paint(token, styleOf(binding, Role::Definition));
  if (open_.empty()) return mention(event, 0);
  scopes_[open_.back()].definitions.push_back(static_cast<uint32_t>(events_.size()));
  events_.push_back(event);
}

void LexicalScopes::use(const Lexeme& token, std::string_view name, Role role, bool call,
                        uint32_t flags) {
  const Step reads = call ? Step::Call : Step::Read;
  const Event event{role == Role::Write ? Step::Write : reads, token.index, flags, name};
  if (open_.empty()) return mention(event, 0);
  events_.push_back(event);
}

void LexicalScopes::mention(const Event& event, ScopeId scope) {
  const Lexeme& token = unit_.lexemes()[event.index];
  const SymbolId id = unit_.symbol({0, scope, event.name});
  switch (event.step) {
    case Step::Call: return unit_.call(token, id, event.detail);
    case Step::Define: return unit_.mention(token, id, Role::Definition, event.detail);
    default:
      return unit_.mention(token, id, event.step == Step::Write ? Role::Write : Role::Read,
                           event.detail);
  }
}

void LexicalScopes::finish() {
  std::unordered_map<std::string_view, std::vector<InForce>> bound;
  uint32_t deferrals = 0;
  const auto enter = [&](const Scope& scope) {
    deferrals += scope.runsLater ? 1 : 0;
    if (scope.definitions.empty()) return;
    const Lexeme& start = unit_.lexemes()[scope.start];
    const ScopeId id = unit_.openScope(start);
    // Backwards, so that the first of several is on top.
    for (size_t i = scope.definitions.size(); i-- > 0;) {
      const Event& definition = events_[scope.definitions[i]];
      bound[definition.name].push_back({id, scope.definitions[i], deferrals});
      mention(definition, id);
      unit_.local({unit_.lexemes()[definition.index].range(), {start.start, scope.end}});
    }
  };
  const auto scopeOf = [&](std::string_view name, uint32_t at) -> ScopeId {
    const auto found = bound.find(name);
    if (found == bound.end()) return 0;
    const auto holds =
        std::find_if(found->second.rbegin(), found->second.rend(), [&](const InForce& each) {
          return hoisted_ || each.event < at || each.deferrals < deferrals;
        });
    return holds == found->second.rend() ? 0 : holds->scope;
  };

  for (uint32_t at = 0; at < events_.size(); ++at) {
    const Event& event = events_[at];
    if (event.step == Step::Open) {
      enter(scopes_[event.index]);
    } else if (event.step == Step::Close) {
      for (const uint32_t definition : scopes_[event.index].definitions)
        bound[events_[definition].name].pop_back();
      deferrals -= scopes_[event.index].runsLater ? 1 : 0;
    } else if (event.step != Step::Define) {
      mention(event, scopeOf(event.name, at));
    }
  }
}

}  // namespace polyasm
