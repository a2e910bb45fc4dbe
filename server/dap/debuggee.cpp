#include "server/dap/debuggee.h"

#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "analysis/dialects/registry.h"
#include "analysis/dialects/whitespace/disassembler/label_names.h"
#include "server/cli/whitespace/end_of_input.h"
#include "server/cli/whitespace/ws_file.h"
#include "server/platform/disk.h"
#include "server/platform/read_file.h"

namespace polyasm {
namespace {

constexpr size_t kMaxInputFileBytes = size_t{64} << 20U;

/// Nothing if the input is to come from the console.
std::optional<std::string> inputOf(const dap::LaunchArguments& arguments) {
  if (!arguments.inputFile) return arguments.input;
  if (arguments.input) throw std::runtime_error(R"(give "input" or "inputFile", but not both)");
  try {
    std::string bytes = readRegularFile(followPath(*arguments.inputFile), kMaxInputFileBytes + 1);
    if (bytes.size() <= kMaxInputFileBytes) return bytes;
    throw std::runtime_error(fmt::format("it is past the limit of {} bytes", kMaxInputFileBytes));
  } catch (const std::runtime_error& error) {
    throw std::runtime_error(fmt::format("cannot read {}: {}", *arguments.inputFile, error.what()));
  }
}

/// `offsets` are in order.
std::vector<Position> positionsOf(const std::vector<size_t>& offsets, const SourceText& text) {
  std::vector<Position> positions;
  uint32_t line = 0;
  size_t lineStart = 0;
  for (const size_t offset : offsets) {
    for (; line + 1 < text.lineCount(); ++line) {
      const LexedLine whole = text.lexedLine(line);
      const size_t nextStart = lineStart + whole.text.size() + whole.terminator.size();
      if (offset < nextStart) break;
      lineStart = nextStart;
    }
    positions.push_back({line, static_cast<uint32_t>(offset - lineStart)});
  }
  return positions;
}

}  // namespace

Debuggee::Debuggee(const dap::LaunchArguments& arguments) {
  const std::string path = followPath(arguments.program);
  const ForcedChoice forced = forceChoice("", arguments.flavour);
  std::string_view flavour = forced.flavour.empty() ? "generic" : forced.flavour;
  if (isWsFile(path)) {
    loadWhitespace(path);
  } else {
    loadAssembly(path, forced, {arguments.options, arguments.extensions, true});
    flavour = assembly_->document().flavour();
  }
  const whitespace::MachineOptions options{
      chooseEndOfInput(arguments.eof, whitespace::flavourNamed(flavour))};
  debugger_.emplace(*map_, options, inputOf(arguments));
  for (const Document* document : map_->documents())
    sources_.emplace(identityOf(document->path()), document);
  readsInput_ = std::ranges::any_of(map_->bytecode().instructions, [](const auto& each) {
    return each.op == whitespace::Op::Readc || each.op == whitespace::Op::Readi;
  });
}

void Debuggee::loadAssembly(const std::string& path, const ForcedChoice& forced,
                            const SourceOptions& options) {
  const AssemblyFile& file = assembly_.emplace(path, forced, options);
  if (const std::optional<std::string> error = file.firstError()) throw std::runtime_error(*error);
  const Position end = file.document().text().end();
  map_.emplace(file.program(), whitespace::SourcePlace{&file.document(), {end, end}});
}

void Debuggee::loadWhitespace(const std::string& path) {
  const WsFile file(path);
  const Document& document = wsText_.emplace(*findDialect("whitespace"), file.text(), "", path);
  wsLabelNames_ = whitespace::nameLabels(file.program());
  wsProgram_.labelNames.assign(wsLabelNames_.begin(), wsLabelNames_.end());
  wsProgram_.bytecode = file.program().bytecode;
  const std::vector<Position> starts = positionsOf(file.program().offsets, document.text());
  for (uint32_t index = 0; index + 1 < starts.size(); ++index) {
    wsProgram_.statementIndexes.push_back(index);
    wsProgram_.statements.push_back({&document, {starts[index], starts[index + 1]}});
  }
  map_.emplace(wsProgram_,
               whitespace::SourcePlace{&document, {starts.back(), document.text().end()}});
}

const Document* Debuggee::findSource(const std::string& path) const {
  const auto found = sources_.find(identityOf(path));
  return found == sources_.end() ? nullptr : found->second;
}

}  // namespace polyasm
