#include "analysis/dialects/whitespace/syntax/signature.h"

#include <algorithm>
#include <map>
#include <mutex>
#include <tuple>
#include <utility>
#include <vector>

namespace polyasm::whitespace {
namespace {

using Lists = std::tuple<std::vector<ParameterType>, std::vector<ArgumentRole>, BodyFacts>;

/// Numbers each distinct value, from 1. Documents on several threads share it. Nothing is
/// ever removed, because programs have few distinct lists.
class ListTable {
 public:
  uint32_t numberOf(Lists lists) {
    const std::lock_guard lock(mutex_);
    const auto [entry, isNew] =
        numbers_.try_emplace(std::move(lists), static_cast<uint32_t>(stored_.size() + 1));
    if (isNew) stored_.push_back(&entry->first);
    return entry->second;
  }

  const Lists& operator[](uint32_t number) {
    const std::lock_guard lock(mutex_);
    return *stored_[number - 1];
  }

 private:
  std::mutex mutex_;
  std::map<Lists, uint32_t> numbers_;
  std::vector<const Lists*> stored_;
};

ListTable& listTable() {
  static ListTable table;
  return table;
}

}  // namespace

Signature::Signature(Form form, std::span<const ParameterType> parameters,
                     std::span<const ArgumentRole> roles, MacroContent content, BodyFacts facts)
    : form_(form), content_(content) {
  if (parameters.empty() && roles.empty() && facts == BodyFacts()) return;
  lists_ = listTable().numberOf(
               {{parameters.begin(), parameters.end()}, {roles.begin(), roles.end()}, facts}) &
           0x7FFFFFFU;
}

std::span<const ParameterType> Signature::parameters() const {
  return lists_ == 0 ? std::span<const ParameterType>() : std::get<0>(listTable()[lists_]);
}

std::span<const ArgumentRole> Signature::roles() const {
  return lists_ == 0 ? std::span<const ArgumentRole>() : std::get<1>(listTable()[lists_]);
}

BodyFacts Signature::facts() const {
  return lists_ == 0 ? BodyFacts() : std::get<2>(listTable()[lists_]);
}

Signature Signature::commonWith(Signature other) const {
  if (*this == other && !facts().definesLabel) return other;
  if (form_ != other.form_ || !std::ranges::equal(parameters(), other.parameters()))
    return Signature(Form::Open);
  const auto own = roles();
  const auto theirs = other.roles();
  std::vector<ArgumentRole> common(std::min(own.size(), theirs.size()));
  for (size_t i = 0; i < common.size(); ++i) {
    if (own[i].role == theirs[i].role) common[i] = std::max(own[i], theirs[i]);
  }
  // Two bodies need not define the same label.
  const BodyFacts shared{std::max(facts().borrowedParameters, other.facts().borrowedParameters),
                         facts().takesOptionalNumber || other.facts().takesOptionalNumber};
  return {form_, parameters(), common,
          content_ == other.content_ ? content_ : MacroContent::Unknown, shared};
}

}  // namespace polyasm::whitespace
