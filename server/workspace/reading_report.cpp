#include "server/workspace/reading_report.h"

#include "analysis/document.h"
#include "analysis/language.h"

namespace polyasm {
namespace {

std::string reasonFor(Basis basis) {
  switch (basis) {
    case Basis::CommandLine: return "given on the command line";
    case Basis::Directive: return "declared by the polyasm: comment in the file";
    case Basis::ConfigurationFile: return "declared by a glob in .polyasm.toml";
    case Basis::EditorSettings: return "declared by a glob in the editor's settings";
    case Basis::LanguageId: return "given by the editor's language id";
    case Basis::Extension: return "given by the file's extension";
    case Basis::Includer: return "taken from a file that includes this one";
    case Basis::Content: break;
  }
  return "inferred from the content";
}

}  // namespace

ReadingReport reportOn(const Source& source) {
  ReadingReport report{.configurationFile = source.configuration().file};
  const Document* document = source.document();
  if (document == nullptr) {
    report.dialectReason = "nothing declares one, and neither the name nor the content fits one";
    return report;
  }
  const DialectChoice& choice = source.choice();
  report.dialect = choice.dialect->id;
  report.dialectReason = reasonFor(choice.basis);
  report.flavours = choice.dialect->flavours;
  report.flavour = document->flavour();
  if (report.flavour.empty()) return report;
  const bool inherited = choice.flavour.empty() && document->language().flavourToLend().empty() &&
                         document->surroundings().includerFlavour == report.flavour;
  report.flavourReason = reasonFor(inherited ? Basis::Includer : choice.flavourBasis);
  return report;
}

}  // namespace polyasm
