#include "server/workspace/index.h"

#include <exception>
#include <unordered_set>
#include <utility>
#include "analysis/document.h"
#include "server/platform/log.h"
#include "server/workspace/choice_on_disk.h"
#include "server/workspace/walk.h"

namespace polyasm {

namespace {

constexpr std::chrono::seconds kFreshFor(2);

/// Null if the file is none of ours. `known` is what was made of it before, if anything.
std::shared_ptr<const FileSummary> readSummary(const std::string& path,
                                               std::shared_ptr<const FileSummary> known,
                                               Configuration& configuration, ColumnUnit unit) {
  try {
    const FileStamp stamp = stampOf(path);
    if (stamp.size > kMaxIndexedBytes) return nullptr;
    const DialectChoice choice =
        chooseOnDisk(path, configuration.of(path).addedTo({.path = path})).choice;
    if (choice.dialect == nullptr) return nullptr;
    if (known && known->stamp == stamp && known->dialect == choice.dialect) return known;
    Document document(*choice.dialect, readText(path), choice.flavour, path);
    document.analyse();
    auto summary = std::make_shared<FileSummary>(summarise(document, unit));
    summary->stamp = stamp;
    return summary;
  } catch (const std::exception&) {
    return nullptr;  // What cannot be read has no symbols.
  }
}

}  // namespace

void WorkspaceIndex::update(const EditorSettings& settings, ColumnUnit unit) {
  const auto now = std::chrono::steady_clock::now();
  const std::scoped_lock lock(mutex_);
  if (settings.folders.empty() ||
      (lastStart_ && (!progress_.done || now - *lastStart_ < kFreshFor)))
    return;
  lastStart_ = now;
  job_ = {settings, unit};
  progress_.done = false;
  if (!thread_) thread_.emplace([this] { work(stop_.get_token()); });
  changed_.notify_all();
}

bool WorkspaceIndex::waitFor(std::chrono::milliseconds patience) {
  std::unique_lock lock(mutex_);
  return changed_.wait_for(lock, patience, [this] { return progress_.done; });
}

WorkspaceIndex::Progress WorkspaceIndex::progress() const {
  const std::scoped_lock lock(mutex_);
  return progress_;
}

WorkspaceIndex::Summaries WorkspaceIndex::summaries() const {
  const std::scoped_lock lock(mutex_);
  return summaries_;
}

void WorkspaceIndex::work(const std::stop_token& stop) {
  std::unique_lock lock(mutex_);
  while (changed_.wait(lock, stop, [this] { return job_.has_value(); })) {
    const Job job = *std::exchange(job_, std::nullopt);
    lock.unlock();
    scan(job, stop);
    lock.lock();
    progress_.done = !job_;
    changed_.notify_all();
  }
}

void WorkspaceIndex::scan(const Job& job, const std::stop_token& stop) {
  Configuration configuration(job.settings);
  std::unordered_set<std::string> present;
  size_t walked = 0;
  const auto visit = [&](const std::string& path, const std::string& failure) {
    if (!failure.empty()) {
      logDebug("not indexed", failure);
      return true;
    }
    // Only this thread writes the summaries, so it may read them without the lock.
    const auto known = summaries_.find(path);
    if (auto summary = readSummary(path, known == summaries_.end() ? nullptr : known->second,
                                   configuration, job.unit)) {
      present.insert(path);
      const std::scoped_lock lock(mutex_);
      summaries_[path] = std::move(summary);
      progress_.files = present.size();
    }
    return ++walked < kMaxWalkedFiles && present.size() < kMaxIndexedFiles &&
           !stop.stop_requested();
  };
  bool whole = true;
  for (const std::string& folder : job.settings.folders)
    whole = whole && walkFolder(folder, configuration, {}, visit);
  const std::scoped_lock lock(mutex_);
  std::erase_if(summaries_, [&](const auto& entry) { return !present.contains(entry.first); });
  progress_.files = present.size();
  progress_.cut = !whole;
}

}  // namespace polyasm
