#include "server/lsp/mnemonic_fixes.h"

#include <fmt/core.h>

#include "analysis/diagnostics/wording.h"
#include "analysis/frontend.h"
#include "analysis/ide/ide_support.h"
#include "server/configuration/mnemonic_edit.h"

namespace polyasm {
namespace {

std::string newConfigurationPath(const std::string& source, const Session& session) {
  std::string folder;
  for (const std::string& each : session.index.folders().named) {
    if (isWithin(source, each) && each.size() > folder.size()) folder = each;
  }
  return joinPath(folder.empty() ? parentOf(source) : folder, std::string(kConfigurationName));
}

}  // namespace

std::vector<ConfigurationFix> mnemonicFixes(const RequestContext& context, Session& session,
                                            const Diagnostic& diagnostic) {
  const auto guesses = context->frontend().ide().guessMnemonic(*context, diagnostic);
  if (guesses.empty() || !context.file().isOnDisk()) return {};
  std::string path = context.file().source.configuration().file;
  if (path.empty()) path = newConfigurationPath(context->path(), session);
  const Uri uri = session.uriOf(path);
  const OpenDocument* open = session.find(uri);
  const bool isNew = open == nullptr && !isRegularFile(path);
  if (isNew && !session.client.createsFiles) return {};

  const ConfigurationFile onDisk(path);
  // A file that could not be read seems empty.
  if (open == nullptr && onDisk.text.size() == 0 && stampOf(path).size > 0) return {};
  const SourceText& text = open != nullptr ? open->file->source.text() : onDisk.text;
  PositionMap positions(text, session.columnUnit);
  std::vector<ConfigurationFix> fixes;
  for (const auto& [word, instruction] : guesses) {
    const auto edit = mnemonicEdit(text, word, instruction);
    if (!edit) continue;
    const lsp::TextDocumentEdit change{uri,
                                       open != nullptr ? open->version : std::nullopt,
                                       {{positions.toUnits(edit->range), edit->text}},
                                       isNew};
    fixes.push_back({fmt::format("Read {} as {}, by a line in {}", quote(word), instruction,
                                 kConfigurationName),
                     {{change}, isNew || session.client.documentChanges}});
  }
  return fixes;
}

}  // namespace polyasm
