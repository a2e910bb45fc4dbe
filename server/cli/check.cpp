#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <stdexcept>
#include <utility>

#include "server/cli/commands.h"
#include "server/cli/in_order.h"
#include "server/cli/output.h"
#include "server/cli/report.h"
#include "server/cli/summary.h"
#include "server/platform/threads.h"

namespace polyasm {
namespace {

/// All that is kept of a file once it has been checked.
struct Findings {
  Status status = Status::Clean;
  std::string entry;
  std::string complaint;
  Summary summary;
  /// The configuration file, if its problems are to be reported; otherwise null.
  std::shared_ptr<const ConfigurationFile> configuration;
};

/// Belongs to one thread.
class Checker {
 public:
  Checker(FileReader reader, const CheckOptions& options, const Report& report)
      : reader_(std::move(reader)), options_(options), report_(report) {}

  Findings check(const Input& input) {
    if (!input.failure.empty()) return {.status = Status::Failed, .complaint = input.failure};
    try {
      return findingsOf(input, reader_.read(input.path));
    } catch (const std::runtime_error& error) {
      return {.status = Status::Failed, .complaint = error.what()};
    }
  }

 private:
  Findings findingsOf(const Input& input, const ReadFile& file) const {
    Findings findings{.configuration = file.configurationFile()};
    if (isConfigurationFile(input.path)) return findings;
    if (findings.configuration && findings.configuration->layer.problems.empty())
      findings.configuration.reset();

    const Source& source = file.source();
    if (source.choice().dialect == nullptr && input.named)
      findings.complaint = unclaimedMessage(input.path);
    std::vector<Diagnostic> diagnostics = file.diagnostics();
    for (Diagnostic& each : diagnostics) {
      if (options_.warningsAsErrors && each.severity == Severity::Warning)
        each.severity = Severity::Error;
    }
    findings.entry = report_.entryFor({input.path, source.text(), source.document(), diagnostics});
    findings.status = statusOf(diagnostics);
    if (source.choice().dialect != nullptr || !diagnostics.empty()) {
      findings.summary.addFile(diagnostics);
    } else {
      ++findings.summary.skipped;
    }
    return findings;
  }

  FileReader reader_;
  const CheckOptions& options_;
  const Report& report_;
};

/// Prints the report as the findings arrive.
class Printer {
 public:
  explicit Printer(const Report& report) : report_(report) { printOut("{}", report.opening()); }

  void add(const Input& input, const Findings& findings) {
    if (const auto& file = findings.configuration; file && reported_.insert(file->path).second) {
      print(report_.entryFor(
          {shownPath(file->path, input.path), file->text, nullptr, file->layer.problems}));
      status_ = std::max(status_, statusOf(file->layer.problems));
      summary_.addFile(file->layer.problems);
    }
    if (!findings.complaint.empty()) complain(findings.complaint);
    if (findings.status == Status::Failed) failures_.push_back(findings.complaint);
    print(findings.entry);
    summary_ += findings.summary;
    status_ = std::max(status_, findings.status);
  }

  Status finish(bool summarises) {
    printOut("{}", report_.closing(failures_));
    summary_.failed = failures_.size();
    if (summarises) printErrorLine(summary_.describeFindings());
    return status_;
  }

 private:
  void print(const std::string& entry) {
    if (!entry.empty()) printOut("{}{}", std::exchange(beforeEntry_, report_.separator()), entry);
  }

  const Report& report_;
  std::string_view beforeEntry_;
  /// The paths of the configuration files that have been reported.
  std::set<std::string> reported_;
  std::vector<std::string> failures_;
  Summary summary_;
  Status status_ = Status::Clean;
};

std::unique_ptr<Report> makeReport(std::string_view format) {
  if (format == "json") return makeJsonReport();
  return format == "sarif" ? makeSarifReport() : makeTextReport();
}

size_t threadsFor(const std::vector<std::string>& paths, const CheckOptions& options) {
  if (std::ranges::count(paths, kStandardInput) > 1) return 1;  // The first `-` must get the text.
  return options.jobs != 0 ? options.jobs : usableCores();
}

}  // namespace

Status check(const std::vector<std::string>& paths, const ForcedChoice& forced,
             const CheckOptions& options) {
  const auto report = makeReport(options.format);
  const std::vector<Input> inputs = expandFolders(paths, options.honoursIgnores);
  const auto index = indexFor(paths, forced, options.honoursIgnores);
  Printer printer(*report);
  runInOrder(inputs.size(), threadsFor(paths, options), [&]() -> Worker {
    return [&, checker = Checker({forced, index.get()}, options, *report)](
               size_t job) mutable -> Delivery {
      return [&printer, &input = inputs[job], findings = checker.check(inputs[job])] {
        printer.add(input, findings);
      };
    };
  });
  return printer.finish(options.format == "text" && !options.quiet);
}

}  // namespace polyasm
