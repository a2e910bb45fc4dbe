// What a run measured, and how it is timed.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace polyasm::bench {

/// A measurement against a baseline of the same run, both in seconds or both in bytes.
struct Figure {
  std::string what;
  std::string_view dialect;
  double value = 0;
  double baseline = 0;
  /// The most that `value / baseline` may be, if there is a target.
  std::optional<double> most;
  bool bytes = false;
};

using Figures = std::vector<Figure>;
using Action = std::function<void()>;

/// The median seconds of each action. They take turns, so that a busy moment costs them alike.
/// `tidy` follows each, untimed.
std::vector<double> timeInTurns(
    int rounds, const std::vector<Action>& actions, const Action& tidy = [] {});

/// One row for each `what`, and one column for each dialect.
std::string tableOf(const Figures& figures);
std::string jsonOf(const Figures& figures);

}  // namespace polyasm::bench
