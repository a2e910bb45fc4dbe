#include "analysis/dialects/whitespace/syntax/signature.h"

#include <algorithm>
#include <map>
#include <mutex>
#include <utility>
#include <vector>

namespace polyasm::whitespace {
namespace {

using Lists = std::pair<std::vector<ParameterType>, std::vector<ArgumentRole>>;

/// Numbers each distinct pair of lists, from 1. Documents on several threads share it. Nothing is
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
                     std::span<const ArgumentRole> roles, MacroContent content)
    : form_(form), content_(content) {
  if (parameters.empty() && roles.empty()) return;
  lists_ =
      listTable().numberOf({{parameters.begin(), parameters.end()}, {roles.begin(), roles.end()}}) &
      0xFFFFFFFU;
}

std::span<const ParameterType> Signature::parameters() const {
  return lists_ == 0 ? std::span<const ParameterType>() : listTable()[lists_].first;
}

std::span<const ArgumentRole> Signature::roles() const {
  return lists_ == 0 ? std::span<const ArgumentRole>() : listTable()[lists_].second;
}

Signature Signature::commonWith(Signature other) const {
  if (*this == other) return other;
  if (form_ != other.form_ || !std::ranges::equal(parameters(), other.parameters()))
    return Signature(Form::Open);
  const auto own = roles();
  const auto theirs = other.roles();
  std::vector<ArgumentRole> common(std::min(own.size(), theirs.size()));
  for (size_t i = 0; i < common.size(); ++i) {
    if (own[i].role == theirs[i].role) common[i] = std::max(own[i], theirs[i]);
  }
  return {form_, parameters(), common,
          content_ == other.content_ ? content_ : MacroContent::Unknown};
}

}  // namespace polyasm::whitespace
