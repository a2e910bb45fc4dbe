#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>

#include "analysis/detection/file_names.h"
#include "analysis/dialects/whitespace/disassembler/disassembler.h"
#include "server/cli/output.h"
#include "server/cli/whitespace/commands.h"
#include "server/cli/whitespace/fault_report.h"
#include "server/cli/whitespace/ws_file.h"

namespace polyasm {

Status disassembleFile(const std::string& path, std::string_view flavour) {
  const ForcedChoice chosen = forceChoice("whitespace", flavour.empty() ? "generic" : flavour);
  if (std::ranges::count(chosen.dialect->extensions, extensionOf(path)) > 0)
    throw std::runtime_error(fmt::format("{} is assembly already, and not Whitespace", path));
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
