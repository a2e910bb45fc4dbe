// The command line: reads the arguments, and runs the server or a subcommand.
#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <cstdint>
#include <cstdio>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#include "server/cli/commands.h"
#include "server/event_loop.h"
#include "server/log.h"
#include "server/platform/standard_streams.h"
#include "server/platform/threads.h"

namespace polyasm {
namespace {

constexpr size_t kMaxJobs = 1024;

struct Arguments {
  std::string code;
  bool warningsAsErrors = false;
  size_t jobs = 0;
  bool write = false;
  bool checkOnly = false;

  std::optional<int64_t> clientProcessId;
  std::string logFile;

  std::vector<std::string> paths;
  std::string file;
  std::string dialect;
  std::string flavour;
  std::string format = "text";
};

CLI::App* addCommand(CLI::App& app, const char* name, const char* summary, Arguments& arguments) {
  const std::string known = fmt::format("{}", fmt::join(dialectIds(), ", "));
  CLI::App* command = app.add_subcommand(name, summary);
  command->add_option("--dialect", arguments.dialect, "Read in this dialect: " + known)
      ->type_name("ID");
  command->add_option("--flavour", arguments.flavour, "Read in this flavour of the dialect")
      ->type_name("ID");
  return command;
}

CLI::App* addFileCommand(CLI::App& app, const char* name, const char* summary,
                         Arguments& arguments) {
  CLI::App* command = addCommand(app, name, summary, arguments);
  command->add_option("FILE", arguments.file, "A file, or - for standard input")
      ->type_name("")
      ->required();
  return command;
}

CLI::App* addPathsCommand(CLI::App& app, const char* name, const char* summary,
                          Arguments& arguments) {
  CLI::App* command = addCommand(app, name, summary, arguments);
  command->add_option("PATH", arguments.paths, "Files, folders, or - for standard input")
      ->type_name("")
      ->required();
  return command;
}

void addFormat(CLI::App* command, const std::vector<std::string>& formats, Arguments& arguments) {
  command->add_option("--format", arguments.format, "The form of the output; text by default")
      ->type_name("FORMAT")
      ->check(CLI::IsMember(formats));
}

void describe(CLI::App& app, Arguments& arguments) {
  app.footer(
      "Exit status of a subcommand: 0 no errors, 1 errors found, 2 bad usage or unreadable input.");
  app.set_version_flag("--version", "polyasm " POLYASM_VERSION);
  app.add_flag("--stdio")->description("Serve on standard input and output (the default)");
  app.add_option("--clientProcessId", arguments.clientProcessId, "Stop when this process is gone")
      ->type_name("N");
  app.add_option("--log-file", arguments.logFile, "Append a detailed log to this file")
      ->type_name("FILE");
  app.require_subcommand(0, 1);

  CLI::App* checker = addPathsCommand(app, "check", "Report the mistakes in files", arguments);
  addFormat(checker, {"text", "json", "sarif"}, arguments);
  checker->add_flag("--warnings-as-errors", arguments.warningsAsErrors,
                    "Report each warning as an error");
  checker
      ->add_option("--jobs", arguments.jobs, "Check so many files at once; by default one per core")
      ->type_name("N")
      ->check(CLI::Range(size_t{1}, kMaxJobs));
  CLI::App* formatter =
      addPathsCommand(app, "format", "Indent files and align their comments", arguments);
  formatter->add_flag("--write", arguments.write, "Replace the files instead of printing them")
      ->excludes(formatter->add_flag("--check", arguments.checkOnly,
                                     "Only name the files that would change"));
  CLI::App* explainer = app.add_subcommand("explain", "Say what a diagnostic's code means");
  explainer->add_option("CODE", arguments.code, "Without one, all are listed")->type_name("");
  addFormat(explainer, {"text", "markdown"}, arguments);
  addFileCommand(app, "which", "Say how a file is read, and why", arguments);
  addFileCommand(app, "tokens", "List a file's tokens, one JSON object per line", arguments);
  addFormat(addFileCommand(app, "tree", "Print a file's syntax tree", arguments), {"text", "xml"},
            arguments);
}

int runServer(const Arguments& arguments) {
  if (!arguments.logFile.empty()) logToFile(arguments.logFile);
  if (standardInputIsTerminal()) complain("waiting for an editor to speak LSP; see polyasm --help");
  return serve(arguments.clientProcessId);
}

Status runCommand(const std::string& name, const Arguments& arguments) {
  const ForcedChoice forced = forceChoice(arguments.dialect, arguments.flavour);
  if (name == "explain") return explain(arguments.code, arguments.format == "markdown");
  if (name == "format") {
    const FormatMode mode = arguments.checkOnly ? FormatMode::Check : FormatMode::Print;
    return formatFiles(arguments.paths, forced, arguments.write ? FormatMode::Write : mode);
  }
  if (name == "which") return printWhich(arguments.file, forced);
  if (name == "tokens") return printTokens(arguments.file, forced);
  if (name == "tree") return printTree(arguments.file, forced, arguments.format == "xml");
  return check(arguments.paths, forced,
               {arguments.format, arguments.warningsAsErrors, arguments.jobs});
}

int run(int count, char** words) {
  Arguments arguments;
  CLI::App app("A language server and checker. Without a subcommand, it serves an editor.",
               "polyasm");
  describe(app, arguments);
  try {
    app.parse(count, words);
  } catch (const CLI::Success& request) {
    return app.exit(request);
  } catch (const CLI::ParseError& error) {
    throw std::runtime_error(fmt::format("{}; see polyasm --help", error.what()));
  }
  if (app.get_subcommands().empty()) return runServer(arguments);

  const Status status = runCommand(app.get_subcommands().front()->get_name(), arguments);
  if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) {
    throw std::runtime_error("cannot write to standard output");
  }
  return static_cast<int>(status);
}

}  // namespace
}  // namespace polyasm

int main(int count, char** words) {
  int status = static_cast<int>(polyasm::Status::Failed);
  // The main thread's stack may be too small for deep nesting, so it only waits.
  polyasm::runOnThreads(1, [&] {
    try {
      status = polyasm::run(count, words);
    } catch (const std::exception& error) {
      polyasm::complain(error.what());
    }
  });
  return status;
}
