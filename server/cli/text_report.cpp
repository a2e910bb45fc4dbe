#include <fmt/color.h>

#include <cstdlib>
#include <string_view>

#include "analysis/program/include_graph.h"
#include "server/cli/excerpt.h"
#include "server/cli/input.h"
#include "server/cli/report.h"
#include "server/cli/user_positions.h"
#include "server/platform/printable.h"
#include "server/platform/standard_streams.h"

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

/// A diagnostic, or a place that one points to.
struct Entry {
  Range range;
  std::string_view label;
  Colour colour;
  std::string_view message;
  std::string_view code;
};

class TextReport final : public Report {
 public:
  std::string entryFor(const CheckedFile& file) const override {
    std::string text;
    UserPositions positions(file.text);
    for (const Diagnostic& each : file.diagnostics) {
      text += show(file.path, file.text, positions,
                   {each.range, nameOf(each.severity), colourOf(each.severity), each.message,
                    nameOf(each.code)});
      for (const RelatedPlace& place : each.related) {
        const Entry note{place.range, "note", Colour::blue, place.message};
        if (place.path.empty()) {
          text += show(file.path, file.text, positions, note);
          continue;
        }
        const SourceText& source = textOf(place, *file.document);
        UserPositions elsewhere(source);
        text += show(shownPath(place.path, file.path), source, elsewhere, note);
      }
    }
    return text;
  }

 private:
  std::string styled(fmt::text_style style, const std::string& text) const {
    return coloured_ ? fmt::format(style, "{}", text) : text;
  }

  std::string show(const std::string& path, const SourceText& source, UserPositions& positions,
                   const Entry& entry) const {
    const auto [line, column] = positions.of(entry.range.start);
    const fmt::text_style accent = fmt::emphasis::bold | fmt::fg(entry.colour);
    const std::string place = fmt::format("{}:{}:{}:", printable(path), line, column);
    const std::string heading =
        fmt::format("{} {} {}\n", styled(fmt::emphasis::bold, place),
                    styled(accent, fmt::format("{}:", entry.label)), entry.message);

    const Excerpt excerpt = excerptOf(source, entry.range);
    const std::string number = fmt::format("{:5}", line);
    const std::string mark = fmt::format("{:~<{}}", '^', excerpt.markWidth);
    return heading + fmt::format("{} | {}\n{:{}} | {:{}}{}{}{}\n", number, excerpt.text, "",
                                 number.size(), "", excerpt.markStart, styled(accent, mark),
                                 entry.code.empty() ? "" : " ", entry.code);
  }

  bool coloured_ = standardOutputIsTerminal() && environment("NO_COLOR").empty() &&
                   environment("TERM") != "dumb";
};

}  // namespace

std::unique_ptr<Report> makeTextReport() { return std::make_unique<TextReport>(); }

}  // namespace polyasm
