#include "analysis/ide/signature_help.h"

#include <algorithm>

#include "analysis/document.h"
#include "analysis/frontend.h"
#include "analysis/ide/ide_support.h"

namespace polyasm {

std::optional<SignatureHelp> signatureHelp(const Document& document, Position cursor) {
  cursor = document.text().clamp(cursor);
  const auto token = tokenAt(document, cursor);
  if (token && token->isComment() && token->start < cursor) return std::nullopt;
  const auto shape = document.frontend().ide().signatureAt(document, cursor);
  if (!shape) return std::nullopt;

  SignatureHelp help{shape->name, {}, shape->active, shape->help};
  if (!shape->parameters.empty() || !shape->closing.empty()) help.label += shape->opening;
  for (const std::string& parameter : shape->parameters) {
    if (!help.parameters.empty()) help.label += shape->separator;
    help.parameters.emplace_back(help.label.size(), help.label.size() + parameter.size());
    help.label += parameter;
  }
  help.label += shape->closing;
  // A client would take an index past the last parameter to mean the first.
  help.active = std::min(help.active, std::max<size_t>(help.parameters.size(), 1) - 1);
  return help;
}

}  // namespace polyasm
