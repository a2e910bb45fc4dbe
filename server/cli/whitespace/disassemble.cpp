#include "analysis/dialects/whitespace/disassembler/disassembler.h"
#include "server/cli/output.h"
#include "server/cli/whitespace/commands.h"
#include "server/cli/whitespace/fault_report.h"
#include "server/cli/whitespace/ws_file.h"

namespace polyasm {

Status disassembleFile(const std::string& path, std::string_view flavour) {
  const ForcedChoice chosen = forceChoice("whitespace", flavour.empty() ? "generic" : flavour);
  const WsFile file(path);
  const auto [text, refusal, mistake] =
      whitespace::disassemble(file.program(), whitespace::flavourNamed(chosen.flavour));
  printOut("{}", text);
  const std::optional<whitespace::Objection>& objection = refusal ? refusal : mistake;
  if (!objection) return Status::Clean;
  flushOutput();
  reportAtInstruction(file, objection->instruction, objection->message);
  return Status::ErrorsFound;
}

}  // namespace polyasm
