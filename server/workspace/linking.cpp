// The part of `Workspace` that follows includes.
#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <stdexcept>
#include <unordered_set>

#include "analysis/document.h"
#include "analysis/frontend.h"
#include "server/workspace/programs.h"
#include "server/workspace/workspace.h"

namespace polyasm {

namespace fs = std::filesystem;

void Workspace::relink() {
  std::vector<File*> needed = gatherFiles();
  const std::unordered_set<const File*> kept(needed.begin(), needed.end());
  std::vector<File*> idle;
  needed.clear();
  for (const auto& [identity, file] : files_) {
    if (kept.contains(file.get())) {
      needed.push_back(file.get());
    } else if (!file->open) {
      idle.push_back(file.get());
    }
  }
  for (File* file : idle) remove(*file);

  std::vector<IncludeContext> includeContext = includeContextsOf(needed);
  for (size_t i = 0; i < needed.size(); ++i) {
    Document* document = needed[i]->source.document();
    owners_[document] = needed[i];
    if (document->setIncludeContext(std::move(includeContext[i]))) affect(*needed[i]);
  }
  linksAreStale_ = false;
}

/// The open files, those that may include them, and all that any of these include.
std::vector<File*> Workspace::gatherFiles() {
  std::vector<File*> files;
  std::unordered_set<const File*> known;
  const auto add = [&](File& file) {
    if (file.source.document() != nullptr && known.insert(&file).second) files.push_back(&file);
  };
  for (const auto& [identity, file] : files_) {
    if (file->open) add(*file);
  }
  // NOLINTNEXTLINE(modernize-loop-convert): the list grows meanwhile.
  for (size_t i = 0; i < files.size(); ++i) {
    const Source& source = files[i]->source;
    if (files[i]->folder.empty()) continue;
    for (const std::string& path : scan_.candidatesFor(source.path(), *source.choice().dialect)) {
      try {
        add(load(path, *source.choice().dialect));
      } catch (const std::exception&) {
        continue;  // What cannot be read includes nothing.
      }
    }
  }
  // NOLINTNEXTLINE(modernize-loop-convert): the list grows meanwhile.
  for (size_t i = 0; i < files.size(); ++i) {
    File& file = *files[i];
    analyse(file);
    std::map<Include, Link> links;
    for (const Include& include : file.includes) {
      const auto old = file.links.find(include);
      const Link link =
          links.size() >= kMaxIncludesPerFile
              ? Link{{},
                     nullptr,
                     fmt::format("only {} includes of a file are followed", kMaxIncludesPerFile)}
          : old != file.links.end() ? old->second
                                    : follow(file, include);
      if (link.target != nullptr) add(*link.target);
      links.emplace(include, link);
    }
    file.links = std::move(links);
  }
  return files;
}

Link Workspace::follow(const File& file, const Include& include) {
  const Document& document = *file.source.document();
  Link link{
      document.frontend().searchFor(include, fs::path(file.source.path()).extension().string())};
  for (const std::string& folder : foldersFor(file, link.search)) {
    for (const std::string& name : link.search.names) {
      const std::string path = absolutePath((fs::path(folder) / name).string());
      const auto open = files_.find(path);
      if ((open == files_.end() || !open->second->open) && !isRegularFile(path)) continue;
      try {
        link.target = &load(path, document.dialect());
      } catch (const std::exception& error) {
        link.failure = error.what();
      }
      return link;
    }
  }
  link.failure = link.search.notAbove
                     ? "there is no such regular file beside this one"
                     : "there is no such regular file beside this one or in a folder above";
  return link;
}

std::vector<std::string> Workspace::foldersFor(const File& file,
                                               const IncludeSearch& search) const {
  std::vector<std::string> folders;
  for (std::string folder = file.folder; !folder.empty(); folder = parentOf(folder)) {
    folders.push_back(folder);
    if (search.notAbove) break;
  }
  if (search.implicit) return folders;
  std::vector<std::string> allRoots = file.settings().importRoots;
  allRoots.insert(allRoots.end(), roots.begin(), roots.end());
  folders.insert(search.rootsFirst ? folders.begin() : folders.end(), allRoots.begin(),
                 allRoots.end());
  return folders;
}

File& Workspace::load(const std::string& path, const Dialect& dialect) {
  const std::string identity = identityOf(path);
  auto found = files_.find(identity);
  if (found == files_.end()) {
    if (files_.size() >= kMaxLoadedFiles) {
      throw std::runtime_error(
          fmt::format("only {} files are read for the sake of others", kMaxLoadedFiles));
    }
    const FileStamp stamp = stampOf(path);
    const std::string text = readText(path);
    auto file = std::make_unique<File>(
        DialectClues{forced_.dialect, forced_.flavour, {}, path, text, &dialect},
        configuration_->of(path));
    file->folder = parentOf(path);
    file->stamp = stamp;
    found = files_.emplace(identity, std::move(file)).first;
  }
  if (found->second->source.choice().dialect != &dialect)
    throw std::runtime_error("it is in another language");
  if (found->second->source.document() == nullptr)
    throw std::runtime_error(found->second->source.failure());
  return *found->second;
}

}  // namespace polyasm
