#include "server/workspace/file_index.h"

#include <algorithm>
#include <exception>
#include <utility>

#include "analysis/dialects/registry.h"
#include "analysis/frontend.h"
#include "analysis/ide/include_spelling.h"
#include "analysis/program/program.h"
#include "lexer/support/ascii.h"
#include "server/workspace/choice_on_disk.h"

namespace polyasm {
namespace {

bool hasIncludeWord(std::string_view text, const Dialect& dialect) {
  const std::string lower = toLower(text);
  return std::ranges::any_of(dialect.includeWords, [&](std::string_view word) {
    return lower.find(word) != std::string::npos;
  });
}

std::vector<IncludeSearch> includesIn(std::string_view text, const std::string& path,
                                      const Dialect& dialect, std::string_view flavour) {
  // Even an empty text may include a file without saying so.
  Document document(dialect, hasIncludeWord(text, dialect) ? text : "", flavour, path);
  document.analyse();
  std::vector<IncludeSearch> searches;
  for (const Include& include : distinctIncludesOf(document))
    searches.push_back(searchFor(document, include));
  return searches;
}

const Dialect* dialectOf(const ForcedChoice& forced) {
  for (const Dialect& each : dialects()) {
    if (forced.dialect == &each || std::ranges::count(each.flavours, forced.flavour) > 0)
      return &each;
  }
  return nullptr;
}

}  // namespace

void FileIndex::reconfigure(std::vector<std::string> roots) {
  roots_ = std::move(roots);
  configuration_.forget();
  ++configurationVersion_;
}

void FileIndex::open(const std::string& path) { open_.insert(identityOf(path)); }

std::vector<std::string> FileIndex::close(const std::string& path) {
  const std::string identity = identityOf(path);
  open_.extract(identity);
  std::vector<std::string> paths;
  for (auto& [listed, file] : files_) {
    if (file.identity != identity) continue;
    paths.push_back(listed);
    if (file.includes.empty()) file.stamp = {};  // It may have been passed over while it was open.
    file.version = ++version_;
    touchTargets(file);
  }
  return paths;
}

void FileIndex::endRound() {
  for (auto each = files_.begin(); each != files_.end();) {
    if (each->second.visitedIn == round_) {
      ++each;
      continue;
    }
    link(each->first, each->second, {});
    if (each->second.readAs != nullptr) ++version_;
    each = files_.erase(each);
  }
}

std::vector<FileToVisit> FileIndex::visit(const FileToVisit& wanted, bool evenIfVisited) {
  IndexedFile& file = files_[wanted.path];
  const bool gainsDialect = file.readAs == nullptr && wanted.includer != nullptr;
  if (std::exchange(file.visitedIn, round_) == round_ && !gainsDialect && !evenIfVisited) return {};
  if (std::exchange(file.configuredAt, configurationVersion_) != configurationVersion_)
    configure(wanted.path, file);
  const FileStamp stamp = stampOf(wanted.path);
  if (gainsDialect || !file.stamp.stillHolds(stamp)) {
    file.stamp = stamp;
    read(wanted, file);
  }
  if (file.includes.empty() && file.targets.empty()) return {};

  const IncludeOrigin origin{file.place, file.importRoots, roots_};
  const auto exists = [&](const std::string& path) {
    return isRegularFile(path) || open_.contains(path);
  };
  std::vector<std::string> targets;
  std::vector<FileToVisit> further;
  for (const IncludeSearch& search : file.includes) {
    const auto located = locateInclude(origin, search, exists);
    if (!located) continue;
    targets.push_back(located->path);
    further.push_back({located->path, file.readAs});
  }
  link(wanted.path, file, std::move(targets));
  return further;
}

void FileIndex::configure(const std::string& path, IndexedFile& file) {
  FileConfiguration configured = configuration_.of(path);
  if (configured.byFile != file.byFile || configured.byEditor != file.byEditor) file.stamp = {};
  file.byFile = configured.byFile;
  file.byEditor = configured.byEditor;
  file.importRoots = std::move(configured.settings.importRoots);
  if (*mnemonics_ != configured.settings.mnemonics)
    mnemonics_ = std::make_shared<TaughtMnemonics>(std::move(configured.settings.mnemonics));
  file.mnemonics = mnemonics_;
  if (file.readAs != nullptr) file.version = ++version_;
}

void FileIndex::read(const FileToVisit& wanted, IndexedFile& file) {
  const std::string& path = wanted.path;
  const Dialect* before = std::exchange(file.readAs, nullptr);
  const Dialect* includer = wanted.includer;
  if (includer == nullptr && file.dialect == nullptr) includer = before;
  if (includer == nullptr && !ruledOutByName(path)) includer = dialectOf(forced_);
  file.dialect = nullptr;
  file.includes.clear();
  try {
    auto [choice, start] = chooseOnDisk(
        path, {.path = path, .configurationFile = file.byFile, .editorSettings = file.byEditor});
    file.dialect = choice.dialect;
    file.flavour = choice.flavour;
    file.readAs = choice.dialect != nullptr ? choice.dialect : includer;
    if (file.readAs != nullptr && file.readAs->hasIncludes()) {
      file.identity = identityOf(path);
      file.place = file.identity == path ? PlaceOnDisk{parentOf(path)} : placeOnDisk(path);
      if (file.readAs == dialectOf(forced_) && !forced_.flavour.empty())
        file.flavour = forced_.flavour;
      if (!isOpen(file))
        file.includes = includesIn(start.isWhole ? start.text : readText(path), path, *file.readAs,
                                   file.flavour);
    }
  } catch (const std::exception&) {
    file.readAs = includer;  // What cannot be read includes nothing.
  }
  if (before != nullptr || file.readAs != nullptr) file.version = ++version_;
}

void FileIndex::link(const std::string& path, IndexedFile& file, std::vector<std::string> targets) {
  if (targets == file.targets) return;
  touchTargets(file);
  for (const std::string& identity : std::exchange(file.targetIdentities, {})) {
    const auto known = includers_.find(identity);
    if (known != includers_.end() && known->second.erase(path) > 0 && known->second.empty())
      includers_.erase(known);
  }
  file.targets = std::move(targets);
  for (const std::string& target : file.targets)
    includers_[file.targetIdentities.emplace_back(identityOf(target))].insert(path);
  touchTargets(file);
  file.version = linksVersion_ = ++version_;
}

/// What is said of a file depends on its includers, so it has changed when they have.
void FileIndex::touchTargets(const IndexedFile& file) {
  for (const std::string& target : file.targets) {
    if (const auto known = files_.find(target); known != files_.end())
      known->second.version = ++version_;
  }
}

const IndexedFile* FileIndex::find(const std::string& path) const {
  const auto found = files_.find(path);
  return found == files_.end() ? nullptr : &found->second;
}

std::vector<std::string> FileIndex::linkedPaths() const {
  std::vector<std::string> paths;
  for (const auto& [path, file] : files_) {
    if (!file.targets.empty() || includers_.contains(file.identity)) paths.push_back(path);
  }
  return paths;
}

const std::set<std::string>& FileIndex::includersOf(const std::string& identity) const {
  static const std::set<std::string> kNone;
  const auto found = includers_.find(identity);
  return found == includers_.end() ? kNone : found->second;
}

}  // namespace polyasm
