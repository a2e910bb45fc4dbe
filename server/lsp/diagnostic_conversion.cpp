#include "server/lsp/diagnostic_conversion.h"

#include <utility>

#include "analysis/program/include_graph.h"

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
                      const Document* document, const Session& session) {
  lsp::Diagnostic item{positions.toUnits(found.range), toLsp(found.severity), nameOf(found.code),
                       "polyasm", std::move(found.message)};
  if (session.client.diagnosticTagUnnecessary && marksUnnecessary(found.code))
    item.tags.push_back(lsp::DiagnosticTag::Unnecessary);
  if (session.client.diagnosticTagDeprecated && marksDeprecated(found.code))
    item.tags.push_back(lsp::DiagnosticTag::Deprecated);
  if (session.client.diagnosticRelatedInformation) {
    for (RelatedPlace& place : found.related) {
      const lsp::Location location =
          place.path.empty()
              ? lsp::Location{uri, positions.toUnits(place.range)}
              : lsp::Location{
                    session.uriOf(place.path),
                    PositionMap(textOf(place, *document), session.columnUnit).toUnits(place.range)};
      item.relatedInformation.push_back({location, std::move(place.message)});
    }
  }
  return item;
}

std::vector<lsp::Diagnostic> toLsp(std::vector<Diagnostic> found, const Uri& uri,
                                   const SourceText& text, const Document* document,
                                   const Session& session) {
  PositionMap positions(text, session.columnUnit);
  std::vector<lsp::Diagnostic> items;
  items.reserve(found.size());
  for (Diagnostic& each : found)
    items.push_back(toLsp(std::move(each), uri, positions, document, session));
  return items;
}

}  // namespace polyasm
