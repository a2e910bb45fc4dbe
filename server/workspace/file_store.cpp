#include "server/workspace/file_store.h"

#include <fmt/core.h>

#include <filesystem>
#include <stdexcept>

namespace polyasm {

File* FileStore::find(const std::string& path) const {
  const auto found = files_.find(identityOf(path));
  return found == files_.end() ? nullptr : found->second.get();
}

std::vector<File*> FileStore::all() const {
  std::vector<File*> files;
  files.reserve(files_.size());
  for (const auto& [identity, file] : files_) files.push_back(file.get());
  return files;
}

File& FileStore::open(const OpenedText& opened) {
  auto file = std::make_unique<File>(
      DialectClues{forced_.dialect, forced_.flavour, opened.languageId, opened.path, opened.text},
      configuration_.of(opened.onDisk ? opened.path : ""));
  file->open = true;
  if (opened.onDisk) file->folder = parentOf(opened.path);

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
  std::erase_if(files_, [&](const auto& entry) { return entry.second.get() == &file; });
}

void FileStore::noteNewDocument(File& file, const Document* old) {
  owners_.erase(old);
  if (const Document* document = file.source.document()) owners_[document] = &file;
}

FileResolver::Found FileStore::resolve(const Document& includer, const Include& /*include*/,
                                       const IncludeSearch& search) {
  for (const std::string& folder : foldersFor(ownerOf(includer), search)) {
    for (const std::string& name : search.names) {
      const std::string path = absolutePath((std::filesystem::path(folder) / name).string());
      const auto known = files_.find(path);
      if ((known == files_.end() || !known->second->open) && !isRegularFile(path)) continue;
      try {
        return {&load(path, includer.dialect())};
      } catch (const std::exception& error) {
        return {nullptr, error.what()};
      }
    }
  }
  return {nullptr, search.notAbove
                       ? "there is no such regular file beside this one"
                       : "there is no such regular file beside this one or in a folder above"};
}

std::vector<Document*> FileStore::possibleIncluders(const Document& document) {
  std::vector<Document*> includers;
  if (ownerOf(document).folder.empty()) return includers;
  for (const std::string& path : scan_.candidatesFor(document.path(), document.dialect())) {
    try {
      includers.push_back(&load(path, document.dialect()));
    } catch (const std::exception&) {
      continue;  // What cannot be read includes nothing.
    }
  }
  return includers;
}

std::vector<std::string> FileStore::foldersFor(const File& file,
                                               const IncludeSearch& search) const {
  std::vector<std::string> folders;
  for (std::string folder = file.folder; !folder.empty(); folder = parentOf(folder)) {
    folders.push_back(folder);
    if (search.notAbove) break;
  }
  if (search.implicit) return folders;
  std::vector<std::string> allRoots = file.settings().importRoots;
  allRoots.insert(allRoots.end(), roots_.begin(), roots_.end());
  folders.insert(search.rootsFirst ? folders.begin() : folders.end(), allRoots.begin(),
                 allRoots.end());
  return folders;
}

Document& FileStore::load(const std::string& path, const Dialect& dialect) {
  File* file = find(path);
  if (file == nullptr) {
    if (files_.size() >= kMaxLoadedFiles) {
      throw std::runtime_error(
          fmt::format("only {} files are read for the sake of others", kMaxLoadedFiles));
    }
    const FileStamp stamp = stampOf(path);
    const std::string text = readText(path);
    file = &keep(identityOf(path),
                 std::make_unique<File>(
                     DialectClues{forced_.dialect, forced_.flavour, {}, path, text, &dialect},
                     configuration_.of(path)));
    file->folder = parentOf(path);
    file->stamp = stamp;
  }
  if (file->source.choice().dialect != &dialect)
    throw std::runtime_error("it is in another language");
  if (file->source.document() == nullptr) throw std::runtime_error(file->source.failure());
  return *file->source.document();
}

}  // namespace polyasm
