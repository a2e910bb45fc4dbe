#include "tests/bench/figures.h"

#include <fmt/core.h>
#include <algorithm>
#include <chrono>

namespace polyasm::bench {

namespace {

std::string cellOf(const Figure& figure) {
  const double ratio = figure.value / figure.baseline;
  const std::string value = figure.bytes          ? fmt::format("{:.0f} MB", figure.value / 1e6)
                            : figure.value < 1e-3 ? fmt::format("{:.0f} µs", figure.value * 1e6)
                                                  : fmt::format("{:.{}f} ms", figure.value * 1e3,
                                                                figure.value < 1e-2 ? 1 : 0);
  const std::string shown =
      ratio < 0.1 ? fmt::format("1/{:.0f}", 1 / ratio) : fmt::format("{:.1f}", ratio);
  return fmt::format("{} ({}){}", shown, value,
                     figure.most && ratio > *figure.most ? " MISSED" : "");
}

}  // namespace

std::vector<double> timeInTurns(int rounds, const std::vector<Action>& actions,
                                const Action& tidy) {
  using Clock = std::chrono::steady_clock;
  std::vector<std::vector<double>> times(actions.size());
  for (int round = 0; round < rounds; ++round) {
    for (size_t i = 0; i < actions.size(); ++i) {
      const auto start = Clock::now();
      actions[i]();
      times[i].push_back(std::chrono::duration<double>(Clock::now() - start).count());
      tidy();
    }
  }
  std::vector<double> medians;
  for (std::vector<double>& each : times) {
    std::ranges::sort(each);
    medians.push_back(each[each.size() / 2]);
  }
  return medians;
}

std::string tableOf(const Figures& figures) {
  std::vector<std::string_view> dialects;
  std::vector<const Figure*> rows;
  for (const Figure& figure : figures) {
    if (std::ranges::count(dialects, figure.dialect) == 0) dialects.push_back(figure.dialect);
    if (std::ranges::count(rows, figure.what, &Figure::what) == 0) rows.push_back(&figure);
  }
  std::string table = "| Ratio (and polyasm's own figure) | At most |";
  std::string rule = "\n|---|---|";
  for (const std::string_view dialect : dialects) {
    table += fmt::format(" {} |", dialect);
    rule += "---|";
  }
  table += rule;
  for (const Figure* row : rows) {
    const double most = row->most.value_or(0);
    table += fmt::format("\n| {} | {} |", row->what,
                         most == 0  ? ""
                         : most < 1 ? fmt::format("1/{:g}", 1 / most)
                                    : fmt::format("{:g}", most));
    for (const std::string_view dialect : dialects) {
      const auto found = std::ranges::find_if(figures, [&](const Figure& each) {
        return each.what == row->what && each.dialect == dialect;
      });
      table += fmt::format(" {} |", found == figures.end() ? "" : cellOf(*found));
    }
  }
  return table;
}

std::string jsonOf(const Figures& figures) {
  std::string json = "[";
  for (const Figure& each : figures) {
    json += fmt::format(
        R"({}  {{"what": "{}", "dialect": "{}", "unit": "{}", "value": {:.4g}, "baseline": {:.4g}, "ratio": {:.4g}, "atMost": {}}})",
        json.size() > 1 ? ",\n" : "\n", each.what, each.dialect, each.bytes ? "bytes" : "seconds",
        each.value, each.baseline, each.value / each.baseline,
        each.most ? fmt::format("{:g}", *each.most) : "null");
  }
  return json + "\n]";
}

}  // namespace polyasm::bench
