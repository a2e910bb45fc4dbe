#include "server/lsp/diagnostic_conversion.h"

#include <utility>

namespace polyasm {

namespace {

lsp::DiagnosticSeverity toLsp(Severity severity) {
  switch (severity) {
    case Severity::Error: return lsp::DiagnosticSeverity::Error;
    case Severity::Warning: return lsp::DiagnosticSeverity::Warning;
    case Severity::Information: return lsp::DiagnosticSeverity::Information;
    case Severity::Hint: break;
  }
  return lsp::DiagnosticSeverity::Hint;
}

}  // namespace

lsp::Diagnostic toLsp(Diagnostic found, const Uri& uri, PositionMap& positions,
                      const lsp::ClientCapabilities& client) {
  lsp::Diagnostic item{positions.toUnits(found.range), toLsp(found.severity), nameOf(found.code),
                       "polyasm", std::move(found.message)};
  if (client.diagnosticTagUnnecessary && marksUnnecessary(found.code))
    item.tags.push_back(lsp::DiagnosticTag::Unnecessary);
  if (client.diagnosticRelatedInformation) {
    for (RelatedPlace& place : found.related)
      item.relatedInformation.push_back(
          {{uri, positions.toUnits(place.range)}, std::move(place.message)});
  }
  return item;
}

}  // namespace polyasm
