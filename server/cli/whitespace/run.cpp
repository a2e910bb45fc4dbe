#include <fmt/core.h>

#include <stdexcept>
#include <system_error>
#include <utility>

#include "analysis/dialects/whitespace/machine/machine.h"
#include "lexer/support/ascii.h"
#include "server/cli/output.h"
#include "server/cli/whitespace/assembly_file.h"
#include "server/cli/whitespace/commands.h"
#include "server/cli/whitespace/end_of_input.h"
#include "server/cli/whitespace/fault_report.h"
#include "server/cli/whitespace/ws_file.h"
#include "server/platform/standard_streams.h"

namespace polyasm {
namespace {

using whitespace::Stop;

class StandardConsole final : public whitespace::InputStream, public whitespace::OutputStream {
 public:
  size_t read(std::span<char> buffer) override {
    try {
      return readSomeStandardInput(buffer);
    } catch (const std::system_error& error) {
      throw std::runtime_error(fmt::format("cannot read standard input: {}", error.what()));
    }
  }

  bool write(std::string_view bytes) override {
    printOut("{}", bytes);
    return flushOutput();
  }
};

Status runBytecode(const whitespace::Bytecode& bytecode, const ProgramPlaces& places,
                   const whitespace::Flavour& flavour, const RunOptions& options) {
  StandardConsole console;
  whitespace::Machine machine(
      bytecode, console, console,
      {chooseEndOfInput(options.endOfInput, flavour), standardOutputIsTerminal()});
  const Stop stop = machine.run(options.maxSteps.value_or(whitespace::kUnlimitedSteps));
  if (stop == Stop::Finished) return Status::Clean;
  if (stop == Stop::OutputFailed) return Status::Failed;
  if (stop == Stop::InputEnded) {
    const ShownPlace read = places.placeOf(machine.nextInstruction()).place;
    complain(fmt::format("{}:{}:{}: stopped at the end of input; --eof lets the program go on",
                         read.path, read.position.line, read.position.column));
    return Status::Clean;
  }
  const std::string message = stop == Stop::Faulted
                                  ? machine.fault()->message
                                  : fmt::format("stopped after {} step{}, the limit of --max-steps",
                                                machine.steps(), machine.steps() == 1 ? "" : "s");
  reportAtInstruction(places, machine.nextInstruction(), message, machine.calls());
  return Status::Faulted;
}

Status runWhitespace(const WsFile& file, const ForcedChoice& forced, const RunOptions& options) {
  return runBytecode(file.program().bytecode, file,
                     whitespace::flavourNamed(forced.flavour.empty() ? "generic" : forced.flavour),
                     options);
}

}  // namespace

Status runFile(const std::string& path, const ForcedChoice& forced, const RunOptions& options) {
  if (isWsFile(path)) return runWhitespace(WsFile(path), forced, options);
  const AssemblyFile file(path, forced, options.source);
  // A pipe has no name to tell by, but nothing but blanks cannot be meant as assembly.
  if (path == kStandardInput) {
    std::string text = file.document().text().prefix(kMaxTextBytes);
    if (ByteSet(" \t\r\n").spans(text))
      return runWhitespace({path, std::move(text)}, forced, options);
  }
  if (const Status status = file.reportFindings(); status != Status::Clean) return status;
  return runBytecode(file.bytecode(), file, whitespace::flavourNamed(file.document().flavour()),
                     options);
}

}  // namespace polyasm
