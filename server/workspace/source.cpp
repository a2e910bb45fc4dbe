#include "server/workspace/source.h"

#include <algorithm>
#include <utility>

#include "analysis/dialects/common/syntax/code_sample.h"
#include "analysis/document.h"
#include "analysis/ide/diagnostics.h"

namespace polyasm {

Source::Source(const DialectClues& clues, FileConfiguration configuration)
    : path_(clues.path),
      languageId_(clues.languageId),
      clues_(clues),
      configuration_(std::move(configuration)) {
  clues_.path = path_;
  clues_.languageId = languageId_;
  choice_ = chooseDialect(configuration_.addedTo(clues_));
  clues_.text = {};
  watchedLines_ = choice_.linesExamined;
  hold(clues.text);
  header_.measure(text());
}

Source::~Source() = default;

const SourceText& Source::text() const { return document_ ? document_->text() : *foreignText_; }

void Source::edit(Range range, std::string_view replacement) {
  const uint32_t linesBefore = text().lineCount();
  if (document_) {
    document_->edit(range, replacement);
  } else {
    foreignText_->replace(range, replacement);
  }
  header_.followEdit(text(), range, linesBefore);
  choiceIsStale_ |= range.start.line < watchedLines_ || !failure_.empty();
}

bool Source::configure(FileConfiguration configuration) {
  if (configuration == configuration_) return false;
  configuration_ = std::move(configuration);
  choiceIsStale_ = true;
  firstErrorRevision_.reset();
  return true;
}

bool Source::readAsIncludedBy(const Dialect* dialect) {
  clues_.includer = dialect;
  choiceIsStale_ = true;
  return chooseAgain();
}

bool Source::chooseAgain() {
  if (!std::exchange(choiceIsStale_, false)) return false;
  DialectChoice choice = chooseDialect(
      configuration_.addedTo(clues_), [&](size_t bytes) { return header_.startOf(text(), bytes); });
  watchedLines_ = choice.linesExamined;
  if (watchedLines_ > kTopLines) watchedLines_ += header_.omittedLines();
  const DialectChoice previous = std::exchange(choice_, std::move(choice));
  const bool same =
      choice_.dialect == previous.dialect && choice_.flavour == previous.flavour &&
      (!document_ || document_->taughtMnemonics() == configuration_.settings.mnemonics);
  if (std::exchange(failure_, {}).empty() && same) return false;
  hold(text().prefix(text().size()));
  ++generation_;
  return true;
}

void Source::abandon(std::string reason) {
  const std::string whole = text().prefix(text().size());
  document_.reset();
  foreignText_ = std::make_unique<SourceText>(whole);
  failure_ = std::move(reason);
  ++generation_;
}

std::vector<Diagnostic> Source::diagnostics(const FirstErrorOf& firstErrorOf,
                                            std::vector<Diagnostic> flowFindings) const {
  if (!failure_.empty())
    return {{{}, Severity::Error, Code::NotAnalysed, "this file is not analysed: " + failure_}};
  std::vector<Diagnostic> found;
  const SeverityOverrides& overrides = configuration_.settings.severities;
  if (document_)
    found = polyasm::diagnostics(*document_, overrides, firstErrorOf, std::move(flowFindings));
  if (auto problem = choice_.problem) {
    const auto severity = severityOf(problem->code, problem->severity, overrides);
    if (!severity) return found;
    problem->severity = *severity;
    const auto startOf = [](const Diagnostic& each) { return each.range.start; };
    found.insert(std::ranges::lower_bound(found, problem->range.start, {}, startOf), *problem);
  }
  return found;
}

const Diagnostic* Source::firstError() const {
  if (!document_) return nullptr;
  if (std::exchange(firstErrorRevision_, document_->revision()) != document_->revision()) {
    const std::vector<Diagnostic> all = diagnostics();
    const auto first = std::ranges::find(all, Severity::Error, &Diagnostic::severity);
    firstError_ = first == all.end() ? std::nullopt : std::optional(*first);
  }
  return firstError_ ? &*firstError_ : nullptr;
}

void Source::hold(std::string_view text) {
  firstErrorRevision_.reset();
  if (choice_.dialect != nullptr) {
    document_ = std::make_unique<Document>(*choice_.dialect, text, choice_.flavour, path_,
                                           configuration_.settings.mnemonics);
    foreignText_.reset();
  } else {
    foreignText_ = std::make_unique<SourceText>(text);
    document_.reset();
  }
}

}  // namespace polyasm
