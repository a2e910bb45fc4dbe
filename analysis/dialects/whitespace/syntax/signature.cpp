#include "analysis/dialects/whitespace/syntax/signature.h"

#include <map>
#include <mutex>
#include <vector>

namespace polyasm::whitespace {
namespace {

/// Numbers each distinct list of parameters, from 1. Documents on several threads share it. Nothing
/// is ever removed, because programs have few distinct lists.
class ParameterLists {
 public:
  uint32_t numberOf(std::span<const ParameterType> parameters) {
    const std::lock_guard lock(mutex_);
    const auto [entry, isNew] = numbers_.try_emplace(List(parameters.begin(), parameters.end()),
                                                     static_cast<uint32_t>(lists_.size() + 1));
    if (isNew) lists_.push_back(&entry->first);
    return entry->second;
  }

  std::span<const ParameterType> list(uint32_t number) {
    const std::lock_guard lock(mutex_);
    return *lists_[number - 1];
  }

 private:
  using List = std::vector<ParameterType>;

  std::mutex mutex_;
  std::map<List, uint32_t> numbers_;
  std::vector<const List*> lists_;
};

ParameterLists& parameterLists() {
  static ParameterLists lists;
  return lists;
}

}  // namespace

Signature::Signature(Form form, std::span<const ParameterType> parameters)
    : form_(form),
      list_(parameters.empty() ? 0 : parameterLists().numberOf(parameters) & 0x3FFFFFFFU) {}

std::span<const ParameterType> Signature::parameters() const {
  return list_ == 0 ? std::span<const ParameterType>() : parameterLists().list(list_);
}

}  // namespace polyasm::whitespace
