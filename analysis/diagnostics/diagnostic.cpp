#include "analysis/diagnostics/diagnostic.h"

#include <array>
#include <utility>

#include "analysis/diagnostics/wording.h"

namespace polyasm {

std::string_view nameOf(Severity severity) {
  constexpr auto kNames =
      std::to_array<std::string_view>({"error", "warning", "information", "hint"});
  return kNames[static_cast<size_t>(severity)];
}

Fix replacement(Range range, std::string text) {
  std::string title = text.empty() ? "Remove this" : "Write " + quote(text);
  if (text == "\n") title = "Break the line here";
  if (text == " ") title = "Write a plain space";
  return {std::move(title), {{range, std::move(text)}}};
}

}  // namespace polyasm
