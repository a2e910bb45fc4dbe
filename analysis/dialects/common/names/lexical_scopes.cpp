#include "analysis/dialects/common/names/lexical_scopes.h"

#include <algorithm>

namespace polyasm {

const Occurrence* bindingInForce(const Occurrence& use, const NameIndex& names) {
  const Occurrence* last = names.definitionInForce(use.name, use);
  if (last == nullptr || last == names.definitionOf(use.name)) return last;
  return use.payload.as<LexicalOccurrence>().inOwnValue ? &names[last->previous] : last;
}

Meaning meaningOf(Binding binding) {
  switch (binding) {
    case Binding::Parameter: return Meaning::Parameter;
    case Binding::Function: return Meaning::Function;
    case Binding::Macro: return Meaning::Macro;
    case Binding::Class: return Meaning::Class;
    case Binding::Scope: return Meaning::Scope;
    case Binding::Variable:
    case Binding::None: break;
  }
  return Meaning::Variable;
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

void LexicalScopes::open(const TokenView& opener, bool runsLater) {
  constexpr size_t kUsualEvents = 64;
  events_.reserve(kUsualEvents);
  const auto longForm = open_.empty() ? context_.longForms.scopeOf(opener) : std::nullopt;
  open_.push_back(static_cast<uint32_t>(scopes_.size()));
  deferrals_ += runsLater ? 1 : 0;
  scopes_.push_back(
      {opener.range(), runsLater, std::pmr::vector<uint32_t>(context_.scratch), longForm});
  events_.push_back({.step = Step::Open, .index = open_.back()});
}

void LexicalScopes::close(Position end) {
  scopes_[open_.back()].range.end = end;
  deferrals_ -= scopes_[open_.back()].runsLater ? 1 : 0;
  events_.push_back({.step = Step::Close, .index = open_.back()});
  open_.pop_back();
}

void LexicalScopes::announce(std::string_view name) {
  announced_[name].push_back({static_cast<uint32_t>(open_.size()), deferrals_});
}

void LexicalScopes::define(const TokenView& token, std::string_view name, Binding binding,
                           LexicalDetail detail) {
  const Event event{Step::Define, binding, detail, token.index, name};
  context_.classifier.classify(token, meaningOf(binding), Access::Definition);
  if (const auto found = announced_.find(name);
      found != announced_.end() && found->second.back().depth == open_.size()) {
    found->second.pop_back();
    if (found->second.empty()) announced_.erase(found);
  }
  if (open_.empty()) return addOccurrence(event, kFileScope, 0);
  scopes_[open_.back()].definitions.push_back(static_cast<uint32_t>(events_.size()));
  events_.push_back(event);
}

void LexicalScopes::use(const TokenView& token, std::string_view name, Role role, bool call,
                        LexicalDetail detail) {
  const Step reads = call ? Step::Call : Step::Read;
  Event event{role == Role::Write ? Step::Write : reads, Binding::None, detail, token.index, name};
  if (const auto found = announced_.find(name);
      found != announced_.end() && found->second.back().deferrals == deferrals_)
    event.valueDepth = found->second.back().depth;
  if (open_.empty()) return addOccurrence(event, kFileScope, 0);
  events_.push_back(event);
}

void LexicalScopes::addOccurrence(const Event& event, ScopeId scope, uint32_t depth) {
  OccurrenceCollector& names = context_.names;
  const LexicalOccurrence payload{event.binding, event.valueDepth == depth, event.detail};
  const NameId id = names.intern({kLexicalSpace, scope, event.name});
  switch (event.step) {
    case Step::Call: return names.addCall(tokenOf(event), id, payload);
    case Step::Define: return names.add(tokenOf(event), id, Role::Definition, payload);
    case Step::Write: return names.add(tokenOf(event), id, Role::Write, payload);
    default: return names.add(tokenOf(event), id, Role::Read, payload);
  }
}

/// Replays the events. By now all definitions of a scope are known when it is entered.
class LexicalScopes::Resolver {
 public:
  explicit Resolver(LexicalScopes& scopes) : owner_(scopes), context_(scopes.context_) {}

  void run() {
    for (uint32_t at = 0; at < owner_.events_.size(); ++at) {
      const Event& event = owner_.events_[at];
      if (event.step == Step::Open) {
        enter(owner_.scopes_[event.index]);
      } else if (event.step == Step::Close) {
        leave(owner_.scopes_[event.index]);
      } else if (event.step != Step::Define) {
        const Bound found = inForce(event, at);
        owner_.addOccurrence(event, found.scope, found.depth);
      }
    }
  }

 private:
  /// A name that an open scope defines.
  struct Bound {
    ScopeId scope;
    /// The event that first defines it.
    uint32_t event = 0;
    /// How many of the scopes around it run later, and how many there are in all.
    uint32_t deferrals = 0;
    uint32_t depth = 0;
  };

  void enter(const Scope& scope) {
    deferrals_ += scope.runsLater ? 1 : 0;
    if (++depth_ == 1) outermost_ = &scope;
    std::optional<ScopeId> id = scope.longForm;
    for (const uint32_t at : scope.definitions) {
      const Event& definition = owner_.events_[at];
      const TokenView& token = owner_.tokenOf(definition);
      if (id) {
        owner_.addOccurrence(definition, *id, depth_);
      } else {
        NameKey key(kLexicalSpace, definition.name);
        context_.names.defineInNewScope(
            token, key, LexicalOccurrence{definition.binding, false, definition.detail});
        id = key.scope;
      }
      auto& stack = bound_[definition.name];
      if (stack.empty() || stack.back().depth != depth_)
        stack.push_back({*id, at, deferrals_, depth_});
      context_.outline.locals.push_back(
          {token.range(), scope.range, symbolKindOf(definition.binding)});
    }
  }

  void leave(const Scope& scope) {
    for (const uint32_t at : scope.definitions) {
      auto& stack = bound_[owner_.events_[at].name];
      if (!stack.empty() && stack.back().depth == depth_) stack.pop_back();
    }
    deferrals_ -= scope.runsLater ? 1 : 0;
    --depth_;
  }

  /// Whether a definition holds for a use that comes before it.
  bool holdsEarly(const Event& use, const Bound& name) const {
    return (owner_.hoisted_ && use.valueDepth != name.depth) || name.deferrals < deferrals_;
  }

  /// The file's scope if no open scope has a definition in force.
  Bound inForce(const Event& use, uint32_t at) const {
    if (const auto found = bound_.find(use.name); found != bound_.end()) {
      const auto holds =
          std::find_if(found->second.rbegin(), found->second.rend(),
                       [&](const Bound& each) { return each.event < at || holdsEarly(use, each); });
      if (holds != found->second.rend()) return *holds;
    }
    if (outermost_ == nullptr || !outermost_->longForm) return {};
    const Bound skipped{*outermost_->longForm, 0, outermost_->runsLater ? 1U : 0U, 1};
    const auto line =
        context_.longForms.skippedDefinition({kLexicalSpace, skipped.scope, use.name});
    const bool holds = line && (*line < owner_.tokenOf(use).start.line || holdsEarly(use, skipped));
    return holds ? skipped : Bound{};
  }

  LexicalScopes& owner_;
  const BindContext& context_;
  Stacks<Bound> bound_{context_.scratch};
  uint32_t deferrals_ = 0;
  uint32_t depth_ = 0;
  const Scope* outermost_ = nullptr;
};

void LexicalScopes::finish() {
  assert(open_.empty());
  if (!events_.empty()) Resolver(*this).run();
}

}  // namespace polyasm
