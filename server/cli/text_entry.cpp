#include "server/cli/text_entry.h"

#include <fmt/color.h>

#include <cstdlib>

#include "server/platform/printable.h"

namespace polyasm {
namespace {

using Colour = fmt::terminal_color;

std::string_view environment(const char* name) {
  const char* value = std::getenv(name);
  return value == nullptr ? "" : value;
}

Colour colourOf(Severity severity) {
  if (severity == Severity::Error) return Colour::red;
  return severity == Severity::Warning ? Colour::yellow : Colour::cyan;
}

/// A finding, or a place that one points to.
struct Entry {
  std::string_view label;
  Colour colour;
  std::string_view message;
  std::string_view code;
};

std::string showEntry(const ShownPlace& place, const Entry& entry, bool coloured) {
  const auto styled = [&](fmt::text_style style, const std::string& text) {
    return coloured ? fmt::format(style, "{}", text) : text;
  };
  const auto [line, column] = place.position;
  const fmt::text_style accent = fmt::emphasis::bold | fmt::fg(entry.colour);
  const std::string where = fmt::format("{}:{}:{}:", printable(place.path), line, column);
  const std::string heading =
      fmt::format("{} {} {}\n", styled(fmt::emphasis::bold, where),
                  styled(accent, fmt::format("{}:", entry.label)), entry.message);

  const Excerpt& excerpt = place.excerpt;
  const std::string number = fmt::format("{:5}", line);
  const std::string mark = fmt::format("{:~<{}}", '^', excerpt.markWidth);
  return heading + fmt::format("{} | {}\n{:{}} | {:{}}{}{}{}\n", number, excerpt.text, "",
                               number.size(), "", excerpt.markStart, styled(accent, mark),
                               entry.code.empty() ? "" : " ", entry.code);
}

}  // namespace

bool wantsColour(bool isTerminal) {
  return isTerminal && environment("NO_COLOR").empty() && environment("TERM") != "dumb";
}

std::string showFinding(const ShownPlace& place, Severity severity, std::string_view message,
                        std::string_view code, bool coloured) {
  return showEntry(place, {nameOf(severity), colourOf(severity), message, code}, coloured);
}

std::string showNote(const ShownPlace& place, std::string_view message, bool coloured) {
  return showEntry(place, {"note", Colour::blue, message}, coloured);
}

}  // namespace polyasm
