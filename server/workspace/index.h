// Summaries of the files in the workspace's folders, made by a thread of their own.
#pragma once

#include <chrono>
#include <condition_variable>
#include <cstddef>
#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <stop_token>
#include <string>
#include "server/configuration/configuration.h"
#include "server/platform/threads.h"
#include "server/workspace/file_summary.h"

namespace polyasm {

/// How many files are looked at, and how many of ours are kept.
inline constexpr size_t kMaxWalkedFiles = 200'000;
inline constexpr size_t kMaxIndexedFiles = 10'000;
inline constexpr size_t kMaxIndexedBytes = size_t{16} << 20U;

/// All calls come from one thread. It shares nothing with the indexing thread but finished
/// summaries.
class WorkspaceIndex {
 public:
  /// By absolute path.
  using Summaries = std::map<std::string, std::shared_ptr<const FileSummary>>;

  struct Progress {
    size_t files = 0;
    bool done = true;
    /// A limit left files out.
    bool cut = false;
  };

  ~WorkspaceIndex() { stop_.request_stop(); }

  /// Starts a scan of the settings' folders, unless one began a moment ago and `invalidate` has not
  /// been called since. Files that are unchanged are not read again.
  void update(const EditorSettings& settings, ColumnUnit unit);
  void invalidate() { lastStart_.reset(); }
  /// Returns whether all scans are done.
  bool waitFor(std::chrono::milliseconds patience);

  Progress progress() const;
  /// The summaries of the source files that have been indexed so far.
  Summaries summaries() const;

 private:
  struct Job {
    EditorSettings settings;
    ColumnUnit unit;
  };

  void work(const std::stop_token& stop);
  void scan(const Job& job, const std::stop_token& stop);

  std::optional<std::chrono::steady_clock::time_point> lastStart_;

  mutable std::mutex mutex_;
  std::condition_variable_any changed_;
  std::optional<Job> job_;
  Progress progress_;
  Summaries summaries_;
  std::stop_source stop_;
  /// Declared last, so that it is joined before the other members are destroyed.
  std::optional<Thread> thread_;
};

}  // namespace polyasm
