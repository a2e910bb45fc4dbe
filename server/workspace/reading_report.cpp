#include "server/workspace/reading_report.h"

#include "analysis/document.h"
#include "analysis/frontend.h"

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

std::string reasonFor(Rejection reason) {
  switch (reason) {
    case Rejection::OtherContent:
      return "other languages share its extension, and the content reads as one of them";
    case Rejection::Binary: return "the content is binary";
    case Rejection::WhitespaceProgram:
      return "a .ws file is a Whitespace program, whose blanks are its code, and not assembly";
    case Rejection::Backup: return "the name is that of a backup or a merge leftover";
    case Rejection::OtherName: return "the name is that of another language's file or a document";
    case Rejection::NoEvidence: break;
  }
  return "nothing declares one, and neither the name nor the content fits one";
}

}  // namespace

ReadingReport reportOn(const Source& source) {
  ReadingReport report{.configurationFile = source.configuration().file};
  const Document* document = source.document();
  if (document == nullptr) {
    report.dialectReason = reasonFor(source.choice().rejection);
    return report;
  }
  const DialectChoice& choice = source.choice();
  report.dialect = choice.dialect->id;
  report.dialectReason = reasonFor(choice.basis);
  report.flavours = choice.dialect->flavours;
  report.flavour = document->flavour();
  if (report.flavour.empty()) return report;
  const bool inherited = choice.flavour.empty() && document->frontend().flavourToLend().empty() &&
                         document->includeContext().includerFlavour == report.flavour;
  report.flavourReason = reasonFor(inherited ? Basis::Includer : choice.flavourBasis);
  return report;
}

}  // namespace polyasm
