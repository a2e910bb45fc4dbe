#include "analysis/program/include_graph.h"
#include "server/cli/input.h"
#include "server/cli/report.h"
#include "server/cli/text_entry.h"
#include "server/platform/standard_streams.h"

namespace polyasm {
namespace {

class TextReport final : public Report {
 public:
  std::string entryFor(const CheckedFile& file) const override {
    std::string text;
    UserPositions positions(file.text);
    const auto inFile = [&](Range range) {
      return ShownPlace{file.path, positions.of(range.start), excerptOf(file.text, range)};
    };
    const auto elsewhere = [&](const RelatedPlace& place) {
      const SourceText& source = textOf(place, *file.document);
      return ShownPlace{shownPath(place.path, file.path),
                        UserPositions(source).of(place.range.start),
                        excerptOf(source, place.range)};
    };
    for (const Diagnostic& each : file.diagnostics) {
      text += showFinding(inFile(each.range), each.severity, each.message, nameOf(each.code),
                          coloured_);
      for (const RelatedPlace& place : each.related) {
        text += showNote(place.path.empty() ? inFile(place.range) : elsewhere(place), place.message,
                         coloured_);
      }
    }
    return text;
  }

 private:
  bool coloured_ = wantsColour(standardOutputIsTerminal());
};

}  // namespace

std::unique_ptr<Report> makeTextReport() { return std::make_unique<TextReport>(); }

}  // namespace polyasm
