#include "analysis/incremental/directive_check.h"

#include "analysis/diagnostics/ignore_directive.h"
#include "analysis/diagnostics/unknown_code.h"
#include "analysis/diagnostics/wording.h"

namespace polyasm {
namespace {

void checkComment(const TokenView& comment, DiagnosticSink& diagnostics) {
  for (const std::string_view name : ignoredNamesIn(comment.text)) {
    if (findCode(name) != nullptr) continue;
    const auto begin = static_cast<size_t>(name.data() - comment.text.data());
    Diagnostic& found = diagnostics.report(
        comment.part(begin, begin + name.size()), Severity::Warning, Code::BadDirective,
        name.empty() ? "the code of a diagnostic must follow, as in ignore=unused-label"
                     : describeUnknownCode(name));
    if (const auto meant = nearest(name, codeNames())) found.suggest(*meant);
  }
}

}  // namespace

void checkIgnoreDirectives(std::span<const TokenView> tokens,
                           std::span<const Classification> classifications,
                           DiagnosticSink& diagnostics) {
  for (size_t i = 0; i < tokens.size(); ++i) {
    if (isComment(classifications[i].meaning)) checkComment(tokens[i], diagnostics);
  }
}

}  // namespace polyasm
