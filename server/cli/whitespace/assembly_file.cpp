#include "server/cli/whitespace/assembly_file.h"

#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/registry.h"
#include "analysis/dialects/whitespace/assembler/lowering.h"
#include "server/platform/standard_streams.h"

namespace polyasm {
namespace {

/// Of a longer chain of expansions, so many are shown at each end.
constexpr uint32_t kShownExpansions = 4;

}  // namespace

AssemblyFile::AssemblyFile(const std::string& path, const ForcedChoice& forced,
                           const SourceOptions& options)
    : path_(path) {
  // The command says what the user takes the file for, so only a claim by another dialect counts.
  const ForcedChoice assumed{findDialect("whitespace"), forced.flavour};
  const bool mustAssume = forced.dialect == nullptr && path == kStandardInput;
  // The file is the whole program, so whatever else includes it or its libraries plays no part.
  file_ = FileReader(mustAssume ? assumed : forced, nullptr).read(path);
  const bool unclaimed = file_->source().choice().dialect == nullptr;
  if (unclaimed) file_ = FileReader(assumed, nullptr).read(path);
  if (&document().dialect() != assumed.dialect) {
    throw std::runtime_error(fmt::format("{} is in the dialect {}, and not Whitespace assembly",
                                         path, document().dialect().id));
  }
  program_ = whitespace::lower(document(),
                               {options.settings, options.extensions, {}, options.listsValues});
  if (unclaimed && program_.bytecode.instructions.empty())
    throw std::runtime_error(fmt::format(
        "{} is not Whitespace assembly; a file of Whitespace itself must end in .ws", path));
}

Status AssemblyFile::reportFindings() const {
  if (file_->explainConfiguration() != Status::Clean) return Status::ErrorsFound;
  const bool coloured = wantsColour(standardErrorIsTerminal());
  std::string text;
  for (const whitespace::Finding& finding : program_.findings) {
    const InstructionPlace at = withExpansions(finding.place);
    text += showFinding(at.place, finding.severity, finding.message,
                        finding.code == Code::None ? "" : nameOf(finding.code), coloured);
    text += at.showNotes(coloured);
    if (!finding.firstDefinition) continue;
    const InstructionPlace first = withExpansions(*finding.firstDefinition);
    text += showNote(first.place, "first defined here", coloured);
    text += first.showNotes(coloured);
  }
  writeStandardError(text);
  return program_.hasErrors ? Status::ErrorsFound : Status::Clean;
}

std::optional<std::string> AssemblyFile::firstError() const {
  if (const auto& configuration = file_->configurationFile()) {
    const std::vector<Diagnostic>& problems = configuration->layer.problems;
    const auto first = std::ranges::find(problems, Severity::Error, &Diagnostic::severity);
    if (first != problems.end()) {
      const auto [line, column] = UserPositions(configuration->text).of(first->range.start);
      return fmt::format("{}:{}:{}: {}", shownPath(configuration->path, path_), line, column,
                         first->message);
    }
  }
  const auto first =
      std::ranges::find(program_.findings, Severity::Error, &whitespace::Finding::severity);
  if (first == program_.findings.end()) return std::nullopt;
  const ShownPlace at = show(first->place);
  return fmt::format("{}:{}:{}: {}", at.path, at.position.line, at.position.column, first->message);
}

InstructionPlace AssemblyFile::placeOf(size_t instruction) const {
  if (instruction < bytecode().instructions.size())
    return withExpansions(program_.placeOf(instruction));
  const Position end = document().text().end();
  return {show({&document(), {end, end}})};
}

ShownPlace AssemblyFile::show(const whitespace::SourcePlace& place) const {
  const SourceText& text = place.document->text();
  return {place.document == &document() ? path_ : shownPath(place.document->path(), path_),
          UserPositions(text).of(place.range.start), excerptOf(text, place.range)};
}

InstructionPlace AssemblyFile::withExpansions(const whitespace::SourcePlace& place) const {
  InstructionPlace shown{show(place)};
  const uint32_t deepest = program_[place.expansion].depth;
  for (auto id = place.expansion; id != whitespace::ExpansionId::None;
       id = program_[id].call.expansion) {
    const whitespace::Expansion& expansion = program_[id];
    if (expansion.depth > kShownExpansions && deepest - expansion.depth >= kShownExpansions)
      continue;
    const bool followsGap = expansion.depth == kShownExpansions && deepest > 2 * kShownExpansions;
    const std::string gap =
        followsGap ? fmt::format(", by way of {}",
                                 countOf(deepest - 2 * kShownExpansions, "more expansion"))
                   : "";
    shown.notes.push_back({show(expansion.call),
                           fmt::format("in the expansion of {}{}", quote(expansion.macro), gap)});
  }
  return shown;
}

}  // namespace polyasm
