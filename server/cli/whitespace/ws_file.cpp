#include "server/cli/whitespace/ws_file.h"

#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "analysis/dialects/whitespace/disassembler/disassembler.h"
#include "analysis/dialects/whitespace/disassembler/label_names.h"
#include "lexer/support/ascii.h"
#include "server/cli/input.h"
#include "server/platform/disk.h"
#include "server/platform/standard_streams.h"

namespace polyasm {
namespace {

std::string readWsText(const std::string& path) {
  try {
    if (path == kStandardInput) return decodeWhole(readStandardInput(kMaxTextBytes + 1));
    return readText(path);
  } catch (const std::exception& error) {
    throw std::runtime_error(fmt::format("cannot read {}: {}", path, error.what()));
  }
}

/// The place that follows `before`. In Whitespace only a line feed ends a line.
UserPosition positionAfter(std::string_view before) {
  const std::string_view line = before.substr(before.rfind('\n') + 1);
  return {static_cast<uint32_t>(std::ranges::count(before, '\n')) + 1,
          lengthIn(ColumnUnit::Utf32, line) + 1};
}

/// The first letters of a text that is no instruction, such as `[Tab][LF][LF]`.
std::string spellOut(std::string_view text) {
  constexpr size_t kEnoughBytes = 40;
  std::string letters;
  for (const char byte : text) {
    if (letters.size() >= kEnoughBytes) return letters + "...";
    letters += byte == ' ' ? "[Space]" : byte == '\t' ? "[Tab]" : byte == '\n' ? "[LF]" : "";
  }
  return letters;
}

}  // namespace

bool isWsFile(const std::string& path) { return toLower(path).ends_with(".ws"); }

WsFile::WsFile(const std::string& path) : WsFile(path, readWsText(path)) {}

WsFile::WsFile(std::string path, std::string text)
    : path_(std::move(path)), text_(std::move(text)), program_(whitespace::decode(text_)) {}

InstructionPlace WsFile::placeOf(size_t instruction) const {
  if (labelNames_.empty()) labelNames_ = whitespace::nameLabels(program_);
  const std::string_view text = text_;
  const size_t offset = program_.offsets[instruction];
  const std::string shown =
      instruction < program_.bytecode.instructions.size()
          ? whitespace::showInstruction(program_.bytecode, instruction, labelNames_)
          : spellOut(text.substr(offset));
  return {{path_, positionAfter(text.substr(0, offset)), {shown, 0, shown.size()}}};
}

}  // namespace polyasm
