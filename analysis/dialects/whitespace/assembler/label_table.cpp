#include "analysis/dialects/whitespace/assembler/label_table.h"

#include <fmt/format.h>

#include <algorithm>
#include <iterator>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/whitespace/flavours/flavoured_frontend.h"
#include "analysis/dialects/whitespace/names/label_keys.h"
#include "analysis/dialects/whitespace/syntax/labels.h"

namespace polyasm::whitespace {
namespace {

/// `$1` is a label of its own in each expansion.
bool isPrivate(std::string_view name, const SourcePlace& place) {
  return place.expansion != ExpansionId::None && isNumberedLabel(name);
}

const Modes& modesAt(const SourcePlace& place) { return frontendOf(*place.document).modes(); }

}  // namespace

LabelId LabelTable::addFresh() {
  labels_.push_back({.defined = true});
  return static_cast<LabelId>(labels_.size() - 1);
}

void LabelTable::makeKey(std::string_view name, const WrittenLabel& label,
                         const LabelScope& scope) {
  key_.clear();
  if (isPrivate(name, label.place)) {
    // No name can hold a carriage return.
    fmt::format_to(std::back_inserter(key_), "\r{}{}", static_cast<uint32_t>(label.place.expansion),
                   name);
  } else if (label.modes.has(kModules)) {
    if (name.find('.', 1) == std::string_view::npos) key_.append(scope.module).append(".");
    key_ += name;
  } else if (!label.modes.has(kLocalLabels)) {
    key_ = labelKey(name, *label.modes.flavour);
  } else if (name.starts_with('.')) {
    key_.append(scope.parent).append(name);
  } else if (const size_t dot = name.rfind('.');
             dot != std::string_view::npos && dot > kLongestSpelledParent) {
    key_.append(parentDigest(name.substr(0, dot))).append(name.substr(dot));
  } else {
    key_ = name;
  }
}

LabelId LabelTable::intern(const WrittenLabel& label, const LabelScope& scope) {
  const std::string_view name = labelText(label.token, *label.modes.flavour);
  makeKey(name, label, scope);
  const auto [entry, isNew] = ids_.try_emplace(key_, static_cast<LabelId>(labels_.size()));
  if (isNew) labels_.push_back({name, label.place});
  return entry->second;
}

LabelId LabelTable::use(const WrittenLabel& label, const LabelScope& scope) {
  return intern(label, scope);
}

LabelId LabelTable::define(const WrittenLabel& label, LabelForm form, LabelScope& scope) {
  const LabelId id = intern(label, scope);
  const std::string_view name = labelText(label.token, *label.modes.flavour);
  if (label.modes.has(kLocalLabels) && !name.starts_with('.') && !isPrivate(name, label.place))
    scope.parent = name.size() > kLongestSpelledParent ? parentDigest(name) : key_;

  Label& entry = labelAt(id);
  if (!entry.defined) {
    entry = {name, label.place, true, form == LabelForm::Sigil};
  } else if (!label.modes.has(kRepeatableLabels)) {
    throw Finding{label.place, Code::DuplicateLabel,
                  fmt::format("label {} is already defined", quote(name)), entry.place};
  }
  return id;
}

void LabelTable::resolve(Emitter& emitter) {
  if (std::ranges::all_of(labels_, &Label::defined)) return;
  MatchTable aliases;
  MatchTable nearMisses;
  for (size_t index = 0; index < labels_.size(); ++index) {
    const Label& label = labels_[index];
    if (!label.defined || label.name.empty() || isPrivate(label.name, label.place)) continue;
    const auto add = [&](MatchTable& table, std::string_view name) {
      ++table.try_emplace(std::string(name), Matches{static_cast<LabelId>(index)})
            .first.value()
            .count;
    };
    const bool dotted = label.name.starts_with('.');
    if (dotted && !modesAt(label.place).has(kModules)) add(aliases, label.name);
    if (label.bySigil && dotted) add(aliases, label.name.substr(1));
    if (label.bySigil && label.name.starts_with(kWordSigil))
      add(aliases, label.name.substr(kWordSigil.size()));
    add(nearMisses, approximate(label.name));
  }
  for (size_t index = 0; index < labels_.size(); ++index) {
    if (!labels_[index].defined)
      resolveOne(static_cast<LabelId>(index), aliases, nearMisses, emitter);
  }
}

void LabelTable::resolveOne(LabelId id, const MatchTable& aliases, const MatchTable& nearMisses,
                            Emitter& emitter) {
  const auto matchesIn = [](const MatchTable& table, std::string_view name) {
    const auto found = table.find(name);
    return found == table.end() ? Matches() : found->second;
  };
  const Label& label = labelAt(id);
  const Modes& modes = modesAt(label.place);
  const std::string name = quote(label.name);

  if (const Matches alias = matchesIn(aliases, label.name); alias.count > 0) {
    if (alias.count == 1 && !(modes.declared && modes.has(kStrictLocalLabels))) {
      redirections_.emplace(id, alias.first);
    } else {
      emitter.report(
          {label.place, Code::OutOfScope,
           fmt::format("{} is local to another label; put that label's name before it", name)});
    }
    return;
  }

  std::optional<std::string_view> meant;
  if (const Matches near = matchesIn(nearMisses, approximate(label.name)); near.count == 1) {
    const Label& other = labelAt(near.first);
    // The two are in different files, and the flavour of just one ignores letter case.
    if (modes.has(kNamesIgnoreCase) != modesAt(other.place).has(kNamesIgnoreCase)) {
      redirections_.emplace(id, near.first);
      return;
    }
    if (other.name != label.name) meant = other.name;
  }
  const bool qualified = modes.has(kModules) && label.name.find('.', 1) != std::string_view::npos;
  emitter.report(
      {.place = label.place,
       .code = Code::UndefinedLabel,
       .message = fmt::format("there is no label {}{}", name,
                              qualified ? "; is its module imported?" : didYouMean(meant)),
       .severity = modes.has(kUncheckedLabels) ? Severity::Warning : Severity::Error});
}

void LabelTable::applyTo(LoweredProgram& program) const {
  program.bytecode.labelCount = labels_.size();
  program.labelNames.reserve(labels_.size());
  for (const Label& label : labels_) program.labelNames.push_back(label.name);
  if (redirections_.empty()) return;
  for (Instruction& instruction : program.bytecode.instructions) {
    auto* target = std::get_if<LabelId>(&instruction.operand);
    const auto found = target == nullptr ? redirections_.end() : redirections_.find(*target);
    if (found != redirections_.end()) *target = found->second;
  }
}

}  // namespace polyasm::whitespace
