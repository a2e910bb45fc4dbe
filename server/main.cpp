// Runs the server or a subcommand, as the command line says.
#include <algorithm>
#include <functional>
#include <stdexcept>
#include <string>
#include <vector>

#include "server/cli/arguments.h"
#include "server/cli/commands.h"
#include "server/cli/output.h"
#include "server/cli/whitespace/commands.h"
#include "server/dap/debug_adapter.h"
#include "server/lsp/language_server.h"
#include "server/platform/event_loop.h"
#include "server/platform/heap.h"
#include "server/platform/log.h"
#include "server/platform/standard_streams.h"
#include "server/platform/threads.h"

namespace polyasm {
namespace {

int runServer(const Arguments& arguments) {
  if (!arguments.logFile.empty()) logToFile(arguments.logFile);
  const bool debugs = arguments.subcommand == "debug";
  if (standardInputIsTerminal()) {
    complain(debugs ? "waiting for an editor to speak DAP; see polyasm --help"
                    : "waiting for an editor to speak LSP; see polyasm --help");
  }
  return serve((debugs ? makeDebugAdapter : makeLanguageServer)(arguments.clientProcessId));
}

Status runCommand(const Arguments& arguments) {
  if (!arguments.helpText.empty()) {
    printOut("{}", arguments.helpText);
    return Status::Clean;
  }
  const std::string& name = arguments.subcommand;
  const std::vector<std::string>& operands = arguments.operands;
  if (name == "explain")
    return explain(operands.empty() ? "" : operands.front(), arguments.format == "markdown");
  if (name == "disassemble") return disassembleFile(operands.front(), arguments.flavour);
  const ForcedChoice forced = forceChoice(arguments.dialect, arguments.flavour);
  if (name == "format") {
    const FormatMode mode = arguments.checkOnly ? FormatMode::Check : FormatMode::Print;
    return formatFiles(
        operands, forced,
        {arguments.write ? FormatMode::Write : mode, !arguments.noIgnore, arguments.quiet});
  }
  const SourceOptions source{arguments.settings, arguments.extensions};
  if (name == "assemble")
    return assembleFile(operands.front(), forced, source, arguments.outputPath);
  if (name == "run")
    return runFile(operands.front(), forced, {arguments.endOfInput, arguments.maxSteps, source});
  if (name == "which") return printWhich(operands.front(), forced);
  if (name == "detect") return printLanguageId(operands.front());
  if (name == "tokens") return printTokens(operands.front(), forced);
  if (name == "tree") return printTree(operands.front(), forced, arguments.format == "xml");
  return check(operands, forced,
               {arguments.format, arguments.warningsAsErrors, arguments.jobs, !arguments.noIgnore,
                arguments.quiet});
}

bool isServer(const Arguments& arguments) {
  return (arguments.subcommand.empty() || arguments.subcommand == "debug") &&
         arguments.helpText.empty();
}

int run(const Arguments& arguments) {
  if (isServer(arguments)) return runServer(arguments);
  const Status status = runCommand(arguments);
  if (!flushOutput()) throw std::runtime_error("cannot write to standard output");
  return static_cast<int>(status);
}

int reportingErrors(const std::function<int()>& work) {
  try {
    return work();
  } catch (const std::exception& error) {
    complain(error.what());
    return static_cast<int>(Status::Failed);
  }
}

int start(int count, char** words) {
  const Arguments arguments = parseArguments({words + std::min(count, 1), words + count});
  configureHeap(isServer(arguments) ? Lifetime::Long : Lifetime::Short);
  int status = 0;
  // The main thread's stack may be too small for deep nesting, so it only waits.
  runOnThreads(1, [&] { status = reportingErrors([&] { return run(arguments); }); });
  return status;
}

}  // namespace
}  // namespace polyasm

int main(int count, char** words) {
  return polyasm::reportingErrors([&] { return polyasm::start(count, words); });
}
