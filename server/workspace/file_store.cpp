#include "server/workspace/file_store.h"

#include <fmt/core.h>

#include <algorithm>
#include <functional>
#include <stdexcept>

#include "server/workspace/include_paths.h"

namespace polyasm {

File* FileStore::find(const std::string& path) const {
  auto found = files_.find(path);  // Most paths have no link in them.
  if (found == files_.end()) found = files_.find(identityOf(path));
  return found == files_.end() ? nullptr : found->second.get();
}

std::vector<File*> FileStore::all() const {
  std::vector<File*> files;
  files.reserve(files_.size());
  for (const auto& [identity, file] : files_) files.push_back(file.get());
  return files;
}

File& FileStore::open(const OpenedText& opened) {
  // An old revision of a file is read as if it lay where the file does.
  const bool hasPlace =
      opened.onDisk || (opened.standing == Standing::Detached && isAbsolute(opened.path));
  auto file = std::make_unique<File>(
      DialectClues{forced_.dialect, forced_.flavour, opened.languageId, opened.path, opened.text},
      configuration_.of(hasPlace ? opened.path : ""));
  file->standing = opened.standing;
  if (hasPlace) file->place = placeOnDisk(opened.path);
  if (file->source.choice().dialect == nullptr && opened.includer != nullptr)
    file->source.readAsIncludedBy(opened.includer);

  // No path holds a NUL, so these identities are never found. Of two open texts for one file, the
  // first is therefore the one that others include.
  std::string identity = opened.onDisk ? identityOf(opened.path) : '\0' + opened.path;
  while (files_.contains(identity)) identity += '\0';
  return keep(identity, std::move(file));
}

File& FileStore::keep(const std::string& identity, std::unique_ptr<File> file) {
  File& kept = *(files_[identity] = std::move(file));
  noteNewDocument(kept, nullptr);
  return kept;
}

void FileStore::remove(File& file) {
  owners_.erase(file.source.document());
  includers_ -= file.isIncluder ? 1 : 0;
  auto entry = std::ranges::find(files_, &file, [](const auto& each) { return each.second.get(); });
  // If the file is open under further paths, each of those texts moves up.
  for (auto next = std::next(entry); next != files_.end() && next->first == entry->first + '\0';
       entry = next++)
    entry->second = std::move(next->second);
  files_.erase(entry);
}

void FileStore::noteNewDocument(File& file, const Document* old) {
  owners_.erase(old);
  if (const Document* document = file.source.document()) owners_[document] = &file;
}

IncludeOrigin FileStore::originOf(const File& file) const {
  return {file.place, file.settings().importRoots, roots_};
}

bool FileStore::exists(const std::string& path) const {
  const auto known = files_.find(path);
  return (known != files_.end() && known->second->isOpen()) || isRegularFile(path);
}

FileResolver::Found FileStore::resolve(const Document& includer, const Include& include,
                                       const IncludeSearch& search) {
  const IncludeOrigin origin = originOf(ownerOf(includer));
  const auto located = locateInclude(origin, search, std::bind_front(&FileStore::exists, this));
  if (!located) {
    return {
        nullptr,
        search.notAbove ? "there is no such regular file beside this one"
                        : "there is no such regular file beside this one or in a folder above",
        search.builtIn || search.implicit ? "" : spellingInRightCase(includer, include, origin)};
  }
  try {
    return {&load(located->path, includer.dialect(), false)};
  } catch (const std::exception& error) {
    return {nullptr, error.what()};
  }
}

bool FileStore::isOutdated(const Document& includer, const IncludeEdge& edge) const {
  const auto located = locateInclude(originOf(ownerOf(includer)), edge.search,
                                     std::bind_front(&FileStore::exists, this));
  if (edge.target != nullptr)
    return !located || find(located->path) != &ownerOf(*edge.target->document);
  if (!located) return false;
  if (const File* file = find(located->path); file != nullptr && file->isOpen()) {
    const Document* document = file->source.document();
    return document != nullptr ? &document->dialect() == &includer.dialect()
                               : file->source.failure().empty();
  }
  return hasRoom(false) && knownFailure(located->path, includer.dialect()) == nullptr;
}

bool FileStore::isUnreadable(const Document& includer, const IncludeEdge& edge) const {
  if (edge.target != nullptr) return false;
  const auto located = locateInclude(originOf(ownerOf(includer)), edge.search,
                                     std::bind_front(&FileStore::exists, this));
  const auto known =
      located ? failures_.find({located->path, &includer.dialect()}) : failures_.end();
  return known != failures_.end() && known->second.isUnreadable;
}

std::optional<std::vector<Document*>> FileStore::includersOf(const Document& document,
                                                             size_t most) {
  std::vector<Document*> includers;
  if (index_ == nullptr || !document.dialect().hasIncludes() || !ownerOf(document).isOnDisk())
    return includers;
  const std::vector<std::string> paths = index_->includersOf(document.path());
  if (paths.size() > most) return std::nullopt;
  for (const std::string& path : paths) {
    try {
      includers.push_back(&load(path, document.dialect(), true));
    } catch (const std::exception&) {
      continue;  // What cannot be read includes nothing.
    }
  }
  return includers;
}

bool FileStore::hasRoom(bool forIncluder) const {
  return (forIncluder ? includers_ : files_.size() - includers_) < kMaxLoadedFiles;
}

bool FileStore::isFull() const { return !hasRoom(true) || !hasRoom(false); }

const FileStore::Failure* FileStore::knownFailure(const std::string& path,
                                                  const Dialect& dialect) const {
  const auto known = failures_.find({path, &dialect});
  if (known == failures_.end()) return nullptr;
  const Failure& failure = known->second;
  const bool holds =
      failure.stamp.stillHolds(stampOf(path)) && failure.configuration == configuration_.of(path);
  return holds ? &failure : nullptr;
}

Document& FileStore::load(const std::string& path, const Dialect& dialect, bool asIncluder) {
  File* file = find(path);
  if (file == nullptr) {
    if (const Failure* failure = knownFailure(path, dialect))
      throw std::runtime_error(failure->reason);
    file = &read(path, dialect, asIncluder);
  } else if (file->source.choice().dialect == nullptr) {
    file->source.readAsIncludedBy(&dialect);
    noteNewDocument(*file, nullptr);
  }
  const bool isForeign = file->source.choice().dialect != &dialect;
  if (!isForeign && file->source.document() != nullptr) return *file->source.document();
  const std::string reason = isForeign ? "it is in another language" : file->source.failure();
  if (!file->isOpen())
    failures_[{path, &dialect}] = {file->stamp, file->source.configuration(), reason, !isForeign};
  throw std::runtime_error(reason);
}

File& FileStore::read(const std::string& path, const Dialect& dialect, bool asIncluder) {
  if (!hasRoom(asIncluder)) {
    throw std::runtime_error(
        fmt::format("only {} files are read for the sake of others", kMaxLoadedFiles));
  }
  const FileStamp stamp = stampOf(path);
  std::unique_ptr<File> file;
  try {
    const std::string text = readText(path);
    file = std::make_unique<File>(
        DialectClues{forced_.dialect, forced_.flavour, {}, path, text, &dialect},
        configuration_.of(path));
  } catch (const std::exception& error) {
    failures_[{path, &dialect}] = {stamp, configuration_.of(path), error.what()};
    throw;
  }
  file->place = placeOnDisk(path);
  file->stamp = stamp;
  file->isIncluder = asIncluder;
  includers_ += asIncluder ? 1 : 0;
  return keep(identityOf(path), std::move(file));
}

}  // namespace polyasm
