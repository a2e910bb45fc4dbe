#include "server/workspace/workspace.h"

#include <algorithm>
#include <cassert>
#include <functional>
#include <utility>

#include "lexer/support/ascii.h"

namespace polyasm {
namespace {

bool hasSameProblems(const ConfigurationFile* file,
                     const std::vector<std::shared_ptr<const ConfigurationFile>>& before) {
  return file != nullptr && std::ranges::any_of(before, [&](const auto& old) {
           return old->path == file->path && old->layer.problems == file->layer.problems;
         });
}

bool anyInclude(const Document& /*includer*/, const IncludeEdge& /*edge*/) { return true; }

bool wantsFlowFindings(const Settings& settings) {
  return std::ranges::any_of(kFlowCodes, [&](Code code) {
    return severityOf(code, Severity::Warning, settings.severities).has_value();
  });
}

bool hasSameText(const File& file) {
  try {
    const SourceText& text = file.source.text();
    return readText(file.source.path()) == text.prefix(text.size());
  } catch (const std::exception&) {
    return false;
  }
}

}  // namespace

void Workspace::setRoots(std::vector<std::string> roots) {
  if (std::exchange(roots_, std::move(roots)) != roots_) program_.forgetIncludesIf(anyInclude);
}

File& Workspace::open(const OpenedText& opened) {
  if (File* read = opened.onDisk ? files_.find(opened.path) : nullptr;
      read != nullptr && !read->isOpen())
    remove({read});
  File& file = files_.open(opened);
  if (Document* document = file.source.document()) program_.addRoot(*document, file.standing);
  // A file that has not been saved yet may be the one that any include should lead to.
  if (opened.onDisk && !isRegularFile(opened.path)) {
    program_.forgetIncludesIf(std::bind_front(&FileStore::isOutdated, &files_));
  } else {
    recheckMissingIncludes();
  }
  return file;
}

void Workspace::edit(File& file, Range range, std::string_view replacement) {
  file.flow.followEdit(file.source.text(), range, replacement);
  file.source.edit(range, replacement);
  edited_.insert(&file);
}

void Workspace::close(File& file) {
  remove({&file});
  recheckMissingIncludes();
  mayHaveIdleConfiguration_ = true;
}

void Workspace::remove(const std::vector<File*>& files) {
  std::vector<const Document*> documents;
  documents.reserve(files.size());
  for (const File* file : files) documents.push_back(file->source.document());
  program_.remove(documents);
  for (File* file : files) {
    edited_.erase(file);
    affected_.erase(file);
    files_.remove(*file);
  }
}

void Workspace::noteNewDocument(File& file, const Document* old) {
  program_.remove({old});
  files_.noteNewDocument(file, old);
  if (Document* document = file.source.document()) program_.addRoot(*document, file.standing);
}

void Workspace::setEditorSettings(EditorSettings settings) {
  configuration_->editor = std::move(settings);
  reconfigure();
  recheckMissingIncludes();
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
    const std::string path = file->place.folder.empty() ? "" : file->source.path();
    // An open configuration file shows the problems of the one on disk.
    if (file->source.configure(configuration_->of(path)) ||
        (isConfigurationFile(path) &&
         !hasSameProblems(configuration_->fileFor(path).get(), before)))
      changed.push_back(file);
  }
  if (changed.empty()) return;
  program_.forgetIncludesIf(anyInclude);
  std::vector<File*> closed;
  for (File* file : changed) {
    if (!file->isOpen()) {
      closed.push_back(file);
      continue;
    }
    edited_.insert(file);
    affected_.insert(file);
    reconfigured_ = true;
  }
  remove(closed);
}

bool Workspace::recheckMissingIncludes() {
  return program_.forgetIncludesIf([&](const Document& includer, const IncludeEdge& edge) {
    return edge.target == nullptr && files_.isOutdated(includer, edge);
  });
}

bool Workspace::pollFiles() {
  bool hasRead = false;
  std::vector<File*> changed;
  for (File* file : files_.all()) {
    if (file->isOpen()) continue;
    const FileStamp stamp = stampOf(file->source.path());
    if (std::exchange(file->stamp, stamp).stillHolds(stamp)) continue;
    hasRead = true;
    if (!hasSameText(*file)) changed.push_back(file);
  }
  remove(changed);
  return hasRead;
}

bool Workspace::poll() {
  pollConfiguration();
  const bool hasRead = pollFiles();
  return recheckMissingIncludes() || hasRead;
}

bool Workspace::mayConcern(const std::string& path) const {
  if (isConfigurationFile(path) || files_.find(path) != nullptr || isFolder(path)) return true;
  const std::string name = toLower(fileNameOf(path));
  const auto mayLeadThere = [&](const IncludeEdge& edge) {
    return std::ranges::any_of(edge.search.names, [&](const std::string& sought) {
      return equalsIgnoringCase(fileNameOf(sought), name);
    });
  };
  return std::ranges::any_of(files_.all(), [&](const File* file) {
    const Document* document = file->source.document();
    return isWithin(file->source.path(), path) ||
           (program_.contains(document) &&
            std::ranges::any_of(program_.includesOf(*document), mayLeadThere));
  });
}

void Workspace::refresh() {
  reconfigure();
  poll();
  program_.forgetIncludesIf([&](const Document& includer, const IncludeEdge& edge) {
    // Why a file is missing, and what was meant instead, may have changed as well.
    const bool isReported = edge.target == nullptr && !edge.search.builtIn && !edge.search.implicit;
    return isReported || files_.isOutdated(includer, edge);
  });
}

void Workspace::update() {
  bool hasNewDocument = false;
  for (File* file : std::exchange(edited_, {})) {
    const Document* document = file->source.document();
    if (file->source.chooseAgain()) {
      noteNewDocument(*file, document);
      hasNewDocument = true;
    } else if (document != nullptr) {
      program_.markEdited(*document);
    }
  }
  if (hasNewDocument) recheckMissingIncludes();
  if (const auto links = index_ != nullptr && hasIncludes_ ? index_->catchUp() : std::nullopt;
      links && std::exchange(linksVersion_, *links) != *links) {
    program_.forgetIncluders();
    // A new file may have come between an include and the file that it led to.
    program_.forgetIncludesIf(std::bind_front(&FileStore::isOutdated, &files_));
  }
  updateProgram();
  // Only now are the files gone that were read for the sake of a closed one.
  if (!std::exchange(mayHaveIdleConfiguration_, false)) return;
  reconfigure();
  update();
}

/// Gives up on each document that cannot be analysed.
void Workspace::updateProgram() {
  for (;;) {
    try {
      const Program::Update done = program_.update(files_);
      revision_ += done.changed ? 1 : 0;
      if (!done.relinked) return;
      tidyFiles();
    } catch (const AnalysisFailure& failure) {
      File& file = files_.ownerOf(*failure.document);
      file.source.abandon(failure.what());
      noteNewDocument(file, failure.document);
    }
  }
}

/// Frees the files that are not needed. An open file that only an include makes ours becomes a
/// root, and stops being ours when the last such include goes.
void Workspace::tidyFiles() {
  hasIncludes_ = false;
  for (File* file : files_.all()) {
    Document* document = file->source.document();
    if (!file->isOpen() && !program_.contains(document)) {
      remove({file});
      continue;
    }
    if (document == nullptr) continue;
    hasIncludes_ |= document->dialect().hasIncludes();
    if (!file->isOpen()) continue;
    if (!program_.hasRoot(document)) {
      program_.addRoot(*document, file->standing);
      affected_.insert(file);
    } else if (file->source.choice().basis == Basis::Includer &&
               !document->includeContext().isIncluded && file->source.readAsIncludedBy(nullptr)) {
      noteNewDocument(*file, document);
      affected_.insert(file);
    }
  }
}

std::set<const File*> Workspace::takeAffected() {
  for (const Document* document : program_.takeAffected())
    affected_.insert(&files_.ownerOf(*document));
  return std::exchange(affected_, {});
}

std::vector<Diagnostic> Workspace::diagnostics(const File& file) const {
  if (hasCurrentFlow(file) || !wantsFlowFindings(file.settings())) return diagnosticsSoFar(file);
  FlowState flow(/*wantsNotes=*/false);
  const FlowVersion version = flowVersionOf(file);
  while (!flow.step(file.source.document(), version)) continue;
  return diagnosticsWith(file, flow);
}

std::vector<Diagnostic> Workspace::diagnosticsSoFar(const File& file) const {
  return diagnosticsWith(file, file.flow);
}

std::vector<Diagnostic> Workspace::diagnosticsWith(const File& file, const FlowState& flow) const {
  const Document* document = file.source.document();
  return file.source.diagnostics(
      [this](const Document& other) { return files_.ownerOf(other).source.firstError(); },
      document != nullptr ? flow.findings(*document, flowVersionOf(file))
                          : std::vector<Diagnostic>());
}

FlowVersion Workspace::flowVersionOf(const File& file) const {
  const Document* document = file.source.document();
  if (document == nullptr) return {file.source.generation()};
  return {file.source.generation(), document->revision(),
          document->includeContext().seen.empty() ? 0 : revision_};
}

std::optional<FlowChange> Workspace::stepFlow(File& file) const {
  assert(edited_.empty());
  return file.flow.step(file.source.document(), flowVersionOf(file));
}

}  // namespace polyasm
