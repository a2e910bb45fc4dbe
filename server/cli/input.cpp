#include "server/cli/input.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "analysis/dialects/registry.h"
#include "server/platform/standard_streams.h"
#include "server/workspace/choice_on_disk.h"
#include "server/workspace/walk.h"

namespace polyasm {
namespace {

std::runtime_error unknown(std::string_view what, std::string_view name,
                           const std::vector<std::string_view>& known) {
  return std::runtime_error(fmt::format("unknown {} \"{}\"; {}{}", what, name,
                                        known.empty() ? "there are none to choose from" : "use ",
                                        fmt::join(known, ", ")));
}

std::string cannotRead(const std::string& path, std::string_view reason) {
  return fmt::format("cannot read {}: {}", path, reason);
}

/// A reader forgets what it has read after so many files or bytes, which keeps its memory flat.
constexpr size_t kMostRememberedFiles = 4096;
constexpr size_t kMostRememberedBytes = size_t{16} << 20U;

bool namesFolder(const std::string& path) { return path != kStandardInput && isFolder(path); }

}  // namespace

ForcedChoice forceChoice(std::string_view dialect, std::string_view flavour) {
  ForcedChoice forced{findDialect(dialect)};
  if (forced.dialect == nullptr && !dialect.empty()) {
    throw unknown("dialect", dialect, dialectIds());
  }
  if (flavour.empty()) return forced;

  std::vector<std::string_view> flavours;
  for (const Dialect& each : dialects()) {
    if (forced.dialect != nullptr && forced.dialect != &each) continue;
    flavours.insert(flavours.end(), each.flavours.begin(), each.flavours.end());
  }
  const auto found = std::ranges::find(flavours, flavour);
  if (found == flavours.end()) throw unknown("flavour", flavour, flavours);
  forced.flavour = *found;
  return forced;
}

std::vector<Input> expandFolders(const std::vector<std::string>& paths, bool honoursIgnores) {
  Configuration configuration;
  const WalkOptions options{honoursIgnores, absolutePath(".")};
  std::vector<Input> inputs;
  for (const std::string& path : paths) {
    if (!namesFolder(path)) {
      inputs.push_back({path});
      continue;
    }
    for (FolderWalk walk(path, configuration, options); auto found = walk.next();)
      inputs.push_back({std::move(found->path), false, std::move(found->failure)});
  }
  return inputs;
}

std::unique_ptr<WorkspaceIndex> indexFor(const std::vector<std::string>& paths,
                                         const ForcedChoice& forced, bool honoursIgnores) {
  WorkspaceFolders folders{.workingDirectory = absolutePath(".")};
  for (const std::string& path : paths) {
    if (namesFolder(path)) folders.named.push_back(absolutePath(path));
  }
  // A command on single files should not have to read every file of a large repository.
  auto index = std::make_unique<WorkspaceIndex>(
      IndexOptions{.walk = {honoursIgnores, folders.workingDirectory},
                   .forced = forced,
                   .isThorough = !folders.named.empty()});
  index->configure(std::move(folders));
  if (paths.size() == 1 && isRegularFile(paths.front())) index->open(absolutePath(paths.front()));
  return index;
}

ReadFile FileReader::read(const std::string& path) {
  if (++filesRead_ % kMostRememberedFiles == 0) configuration_->forget();
  try {
    return analyse(path);
  } catch (const std::exception& error) {
    throw std::runtime_error(cannotRead(path, error.what()));
  }
}

ReadFile FileReader::analyse(const std::string& path) {
  auto workspace = std::make_shared<Workspace>(index_, forced_, configuration_);
  workspace->setRoots({absolutePath(".")});
  if (path == kStandardInput) {
    const File& file =
        workspace->open({path, false, {}, decodeWhole(readStandardInput(kMaxTextBytes + 1))});
    workspace->update();
    return {path, workspace, file, nullptr};
  }

  const std::string absolute = followPath(path);
  const DialectClues clues{.dialect = forced_.dialect, .flavour = forced_.flavour, .path = path};
  auto [choice, start] = chooseOnDisk(path, configuration_->of(absolute).addedTo(clues));
  const std::string text =
      choice.dialect == nullptr || start.isWhole ? std::move(start.text) : readText(path);
  if (const auto known = analysed_.extract(absolute)) {
    const File& file = *known.mapped()->files().find(absolute);
    const SourceText& analysedText = file.source.text();
    if (file.source.choice().dialect == choice.dialect &&
        analysedText.prefix(analysedText.size()) == text)
      return {path, known.mapped(), file, configuration_->fileFor(absolute)};
  }
  const File& file = workspace->open({absolute, true, {}, text});
  workspace->update();
  if (index_ != nullptr && workspace->isComplete()) remember(workspace);
  return {path, workspace, file, configuration_->fileFor(absolute)};
}

void FileReader::remember(const std::shared_ptr<const Workspace>& workspace) {
  const std::vector<File*> files = workspace->files().all();
  if (files.size() == 1) return;
  if (analysed_.size() > kMostRememberedFiles || rememberedBytes_ > kMostRememberedBytes) {
    analysed_.clear();
    rememberedBytes_ = 0;
  }
  for (const File* file : files) {
    rememberedBytes_ += file->source.text().size();
    if (!file->isOpen()) analysed_[file->source.path()] = workspace;
  }
}

const Document& ReadFile::ourDocument() const {
  if (!source().failure().empty()) throw std::runtime_error(cannotRead(path_, source().failure()));
  if (source().document() == nullptr) throw std::runtime_error(unclaimedMessage(path_));
  return *source().document();
}

Status ReadFile::explainConfiguration() const {
  if (!configurationFile_) return Status::Clean;
  return explainStatus(shownPath(configurationFile_->path, path_),
                       configurationFile_->layer.problems);
}

std::string shownPath(const std::string& path, const std::string& given) {
  return isAbsolute(given) ? path : relativePath(path, absolutePath("."));
}

std::string unclaimedMessage(const std::string& path) {
  return fmt::format("skipped {}, which is in no known dialect; choose one with --dialect ({})",
                     path, fmt::join(dialectIds(), ", "));
}

}  // namespace polyasm
