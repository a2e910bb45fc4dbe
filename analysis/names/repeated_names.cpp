#include "analysis/names/repeated_names.h"

#include <algorithm>
#include <span>
#include <utility>

namespace polyasm {
namespace {

/// After so many changes that nobody asked about, comparing the files anew is no slower.
constexpr size_t kMostChanges = 10'000;

bool defines(const LinkedFile& file, NameSpace space, std::string_view name) {
  return file.names->definitionOf(file.names->find({space, name})) != nullptr;
}

/// The names of the largest file are only looked up, so one huge library costs nothing.
std::set<SharedName> compare(std::span<const LinkedFile> files) {
  std::set<SharedName> repeated;
  if (files.size() < 2) return repeated;
  const LinkedFile& largest = *std::ranges::max_element(
      files, {}, [](const LinkedFile& file) { return file.names->entryCount(); });
  std::set<std::pair<NameSpace, std::string_view>> met;
  for (const LinkedFile& file : files) {
    if (&file == &largest) continue;
    file.names->forEachEntry([&](NameId id) {
      const NameEntry& entry = (*file.names)[id];
      if (!entry.isShared() || !entry.isDefined()) return;
      if (!met.emplace(entry.space, entry.text()).second ||
          defines(largest, entry.space, entry.text()))
        repeated.insert({entry.space, std::string(entry.text())});
    });
  }
  return repeated;
}

}  // namespace

void RepeatedNames::forget() {
  repeated_.reset();
  changed_.clear();
}

void RepeatedNames::noteChange(NameSpace space, std::string_view name) {
  if (repeated_) changed_.insert({space, std::string(name)});
  if (changed_.size() > kMostChanges) forget();
}

const std::set<SharedName>& RepeatedNames::among(const IncludeContext& context) {
  const auto files = std::span(context.seen).first(context.includedCount);
  if (!repeated_) repeated_ = compare(files);
  for (const SharedName& name : std::exchange(changed_, {})) {
    const auto definers = std::ranges::count_if(
        files, [&](const LinkedFile& file) { return defines(file, name.space, name.text); });
    if (definers > 1) {
      repeated_->insert(name);
    } else {
      repeated_->erase(name);
    }
  }
  return *repeated_;
}

}  // namespace polyasm
