#include "server/cli/input.h"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <stdexcept>
#include <utility>

#include "analysis/dialects/registry.h"
#include "server/platform/standard_streams.h"
#include "server/workspace/choice_on_disk.h"
#include "server/workspace/walk.h"

namespace polyasm {
namespace {

namespace fs = std::filesystem;

std::runtime_error unknown(std::string_view what, std::string_view name,
                           const std::vector<std::string_view>& known) {
  return std::runtime_error(fmt::format("unknown {} \"{}\"; {}{}", what, name,
                                        known.empty() ? "there are none to choose from" : "use ",
                                        fmt::join(known, ", ")));
}

std::string cannotRead(const std::string& path, std::string_view reason) {
  return fmt::format("cannot read {}: {}", path, reason);
}

std::string readIfOurs(const std::string& path, const DialectClues& clues) {
  if (path == kStandardInput) return decodeWhole(readStandardInput(kMaxTextBytes + 1));
  auto [choice, start] = chooseOnDisk(path, clues);
  return choice.dialect == nullptr || start.isWhole ? std::move(start.text) : readText(path);
}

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
    std::error_code reportedOnReading;
    if (path != kStandardInput && fs::is_directory(path, reportedOnReading)) {
      walkFolder(path, configuration, options,
                 [&](const std::string& found, const std::string& failure) {
                   inputs.push_back({found, false, failure});
                   return true;
                 });
    } else {
      inputs.push_back({path});
    }
  }
  return inputs;
}

ReadFile::ReadFile(const std::string& path, const ForcedChoice& forced, IncluderScan& scan,
                   const std::shared_ptr<Configuration>& configuration)
    : path_(path), workspace_(scan, forced, configuration) {
  try {
    const bool onDisk = path != kStandardInput;
    const DialectClues clues{.dialect = forced.dialect, .flavour = forced.flavour, .path = path};
    const std::string text =
        readIfOurs(path, configuration->of(onDisk ? absolutePath(path) : "").addedTo(clues));
    workspace_.roots = {absolutePath(".")};
    file_ = &workspace_.open({onDisk ? absolutePath(path) : path, onDisk, {}, text});
    workspace_.update();
    if (onDisk) configurationFile_ = configuration->fileFor(source().path());
  } catch (const std::exception& error) {
    throw std::runtime_error(cannotRead(path, error.what()));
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
  if (fs::path(given).is_absolute()) return path;
  return fs::path(path).lexically_proximate(absolutePath(".")).string();
}

std::string unclaimedMessage(const std::string& path) {
  return fmt::format("skipped {}, which is in no known dialect; choose one with --dialect ({})",
                     path, fmt::join(dialectIds(), ", "));
}

}  // namespace polyasm
