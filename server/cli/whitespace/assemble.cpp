#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>

#include "analysis/dialects/whitespace/machine/encoder.h"
#include "server/cli/output.h"
#include "server/cli/whitespace/assembly_file.h"
#include "server/cli/whitespace/commands.h"
#include "server/cli/whitespace/ws_file.h"
#include "server/platform/disk.h"
#include "server/platform/replace_file.h"

namespace polyasm {
namespace {

/// Whether the path leads, by whichever links, to the file or to one that belongs with it.
bool isSourceOf(const Document& document, const std::string& path) {
  const auto isAtPath = [&](const Document* source) { return isSameFile(source->path(), path); };
  return isAtPath(&document) ||
         std::ranges::any_of(document.includeContext().seen, isAtPath, &LinkedFile::document);
}

}  // namespace

Status assembleFile(const std::string& path, const ForcedChoice& forced,
                    const SourceOptions& options, const std::string& outputPath) {
  if (isWsFile(path))
    throw std::runtime_error(fmt::format("{} is Whitespace already, and not its assembly", path));
  const AssemblyFile file(path, forced, options);
  const bool prints = outputPath.empty() || outputPath == "-";
  if (!prints && isSourceOf(file.document(), outputPath))
    throw std::runtime_error(fmt::format("cannot write {}: it is a source file", outputPath));
  if (const Status status = file.reportFindings(); status != Status::Clean) return status;

  const std::string text = whitespace::encode(file.bytecode());
  if (prints) {
    printOut("{}", text);
    return Status::Clean;
  }
  try {
    if (!isUsableFileName(fileNameOf(internalPath(outputPath))))
      throw std::runtime_error("that is no name for a file");
    writeFile(outputPath, text);
  } catch (const std::runtime_error& error) {
    throw std::runtime_error(fmt::format("cannot write {}: {}", outputPath, error.what()));
  }
  return Status::Clean;
}

}  // namespace polyasm
