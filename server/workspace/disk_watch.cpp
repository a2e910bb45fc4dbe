#include "server/workspace/disk_watch.h"

#include <algorithm>
#include <ctime>
#include <functional>

namespace polyasm {
namespace {

using Clock = std::chrono::steady_clock;

/// Past this many, one scan is quicker than looking into each change.
constexpr size_t kMostSingleChanges = 200;

// Each kind of polling may take about a 400th of one core.

constexpr int kRestPerWork = 400;
/// A scan takes about 25 µs for each unchanged file.
constexpr std::chrono::milliseconds kRestPerIndexedFile(10);
/// However small the workspace, a scan also lists the folders around it.
constexpr std::chrono::milliseconds kLeastRestAfterScan(1500);

}  // namespace

void DiskWatch::noteChanges(const std::vector<std::string>& paths) {
  if (paths.empty() || paths.size() > kMostSingleChanges) {
    workspace_.refresh();
    return index_.rescan();
  }
  if (std::ranges::any_of(paths, std::bind_front(&Workspace::mayConcern, &workspace_)))
    workspace_.refresh();
  index_.noteChanges(paths);
}

void DiskWatch::poll() {
  const auto now = Clock::now();
  if (now >= nextPoll_) {
    const std::clock_t start = std::clock();
    const bool hasRead = workspace_.poll();
    const std::chrono::duration<double> work(static_cast<double>(std::clock() - start) /
                                             CLOCKS_PER_SEC);
    // The time that reading a changed file took says nothing about the next poll.
    if (!hasRead)
      nextPoll_ = now + std::chrono::duration_cast<Clock::duration>(kRestPerWork * work);
  }
  const auto rest = kLeastRestAfterScan + kRestPerIndexedFile * index_.files().size();
  if (workspace_.hasIncludes() && !index_.isScanning() && now - index_.lastScan() > rest)
    index_.rescan();
}

void DiskWatch::rescanIfUnwatched() {
  if (!clientWatches_ && !index_.isScanning()) index_.rescan();
}

void DiskWatch::synchronise() {
  index_.rescan();
  finishScan();
}

void DiskWatch::catchUp() {
  if (!clientWatches_) index_.rescan();
  finishScan();
}

void DiskWatch::finishScan() {
  workspace_.refresh();
  // The files that an update reads may lie in folders that have not been scanned yet.
  do {
    while (index_.step()) {
    }
    workspace_.update();
  } while (index_.isScanning());
}

}  // namespace polyasm
