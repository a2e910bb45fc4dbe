#include "server/workspace/workspace.h"

#include <algorithm>
#include <utility>

namespace polyasm {
namespace {

bool hasSameProblems(const ConfigurationFile* file,
                     const std::vector<std::shared_ptr<const ConfigurationFile>>& before) {
  return file != nullptr && std::ranges::any_of(before, [&](const auto& old) {
           return old->path == file->path && old->layer.problems == file->layer.problems;
         });
}

}  // namespace

File& Workspace::open(const OpenedText& opened) {
  if (File* read = opened.onDisk ? files_.find(opened.path) : nullptr;
      read != nullptr && !read->open)
    remove(*read);
  File& file = files_.open(opened);
  if (Document* document = file.source.document()) program_.addRoot(*document);
  // The text may be that of a file which has not been saved yet.
  program_.forgetMissingIncludes();
  return file;
}

void Workspace::edit(File& file, Range range, std::string_view replacement) {
  file.source.edit(range, replacement);
  edited_.insert(&file);
}

void Workspace::close(File& file) {
  remove(file);
  mayHaveIdleConfiguration_ = true;
}

void Workspace::remove(File& file) {
  program_.remove(file.source.document());
  edited_.erase(&file);
  affected_.erase(&file);
  files_.remove(file);
}

void Workspace::noteNewDocument(File& file, const Document* old) {
  program_.remove(old);
  files_.noteNewDocument(file, old);
  if (Document* document = file.source.document()) program_.addRoot(*document);
}

void Workspace::setEditorSettings(Layer settings) {
  configuration_->editor = {std::move(settings), roots};
  reconfigure();
}

void Workspace::pollConfiguration() {
  if (configuration_->isStale()) reconfigure();
}

/// Reads the configuration anew, and keeps only that of the present files.
void Workspace::reconfigure() {
  const auto before = configuration_->files();
  configuration_->forget();
  std::vector<File*> changed;
  for (File* file : files_.all()) {
    const std::string path = file->folder.empty() ? "" : file->source.path();
    // An open configuration file shows the problems of the one on disk.
    if (file->source.configure(configuration_->of(path)) ||
        (isConfigurationFile(path) &&
         !hasSameProblems(configuration_->fileFor(path).get(), before)))
      changed.push_back(file);
  }
  if (changed.empty()) return;
  program_.forgetIncludes();
  for (File* file : changed) {
    if (!file->open) {
      remove(*file);
      continue;
    }
    edited_.insert(file);
    affected_.insert(file);
    reconfigured_ = true;
  }
}

void Workspace::poll() {
  pollConfiguration();
  program_.forgetMissingIncludes();
  for (File* file : files_.all()) {
    if (!file->open && file->stamp != stampOf(file->source.path())) remove(*file);
  }
}

void Workspace::refresh() {
  scan_.forget();
  program_.forgetIncludes();
  reconfigure();
  poll();
}

void Workspace::update() {
  for (File* file : std::exchange(edited_, {})) {
    const Document* document = file->source.document();
    if (file->source.chooseAgain()) {
      noteNewDocument(*file, document);
    } else if (document != nullptr) {
      program_.markEdited(*document);
    }
  }
  updateProgram();
  // Only now are the files gone that were read for the sake of a closed one.
  if (!std::exchange(mayHaveIdleConfiguration_, false)) return;
  reconfigure();
  update();
}

/// Gives up on each document that cannot be analysed, and frees the files that are not needed.
void Workspace::updateProgram() {
  for (;;) {
    try {
      if (!program_.update(files_).relinked) return;
      break;
    } catch (const AnalysisFailure& failure) {
      File& file = files_.ownerOf(*failure.document);
      file.source.abandon(failure.what());
      noteNewDocument(file, failure.document);
    }
  }
  for (File* file : files_.all()) {
    if (!file->open && !program_.contains(file->source.document())) remove(*file);
  }
}

std::set<const File*> Workspace::takeAffected() {
  for (const Document* document : program_.takeAffected())
    affected_.insert(&files_.ownerOf(*document));
  return std::exchange(affected_, {});
}

}  // namespace polyasm
