#include "server/cli/explanation.h"

#include <fmt/core.h>

#include <algorithm>

#include "server/platform/printable.h"

namespace polyasm {
namespace {

constexpr size_t kColumns = 80;

std::string wrapped(std::string_view text) {
  std::string lines;
  while (text.size() > kColumns && text.rfind(' ', kColumns) != std::string_view::npos) {
    const size_t space = text.rfind(' ', kColumns);
    lines.append(text.substr(0, space)) += '\n';
    text.remove_prefix(space + 1);
  }
  return lines.append(text) += '\n';
}

std::string indented(std::string_view text) {
  std::string lines;
  while (!text.empty()) {
    const std::string_view line = text.substr(0, text.find('\n'));
    const bool control = line.find_first_of(std::string_view("\0\r", 2)) != std::string_view::npos;
    lines += fmt::format("    {}\n", control ? printable(line) : std::string(line));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
  }
  return lines;
}

}  // namespace

std::string_view summaryOf(const CodeEntry& entry) {
  const size_t stop = entry.explanation.find(". ");
  return stop == std::string_view::npos ? entry.explanation : entry.explanation.substr(0, stop + 1);
}

std::string explanationOf(const CodeEntry& entry) {
  const CodeExample& example = entry.example;
  std::string text = fmt::format(
      "{}\nIn `{}`{}:\n\n{}", wrapped(entry.explanation), example.file,
      example.flavour.empty() ? "" : fmt::format(", with the flavour `{}`", example.flavour),
      indented(example.text));
  if (!example.includedFile.empty())
    text +=
        fmt::format("\nand in `{}`:\n\n{}", example.includedFile, indented(example.includedText));
  if (example.times == 0) return text;
  const bool counted = example.repeated.find("{}") != std::string_view::npos;
  return text + fmt::format("\nand then this, {} times{}:\n\n{}", example.times,
                            counted                            ? " with the count in place of `{}`"
                            : example.repeated.ends_with('\n') ? ""
                                                               : " on one line",
                            indented(example.repeated));
}

}  // namespace polyasm
