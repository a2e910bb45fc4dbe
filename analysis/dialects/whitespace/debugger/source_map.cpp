#include "analysis/dialects/whitespace/debugger/source_map.h"

#include <fmt/core.h>

#include <algorithm>
#include <optional>
#include <unordered_map>
#include <utility>

#include "analysis/dialects/whitespace/disassembler/disassembler.h"

namespace polyasm::whitespace::debug {
namespace {

size_t labelIndexOf(const Instruction& instruction) {
  return static_cast<size_t>(std::get<LabelId>(instruction.operand));
}

}  // namespace

SourceMap::SourceMap(const LoweredProgram& program, const SourcePlace& end)
    : program_(program),
      end_(end),
      bytecode_{.bigNumbers = program.bytecode.bigNumbers,
                .labelCount = program.bytecode.labelCount,
                .hasUndecodableTail = program.bytecode.hasUndecodableTail},
      bodies_(program.expansions.size()) {
  const std::vector<Instruction>& instructions = program.bytecode.instructions;
  std::optional<uint32_t> lastStatement;
  for (size_t index = 0; index < instructions.size(); ++index) {
    const SourcePlace& place = program.placeOf(index);
    const uint32_t statement = program.statementIndexes[index];
    addMarkers(place.expansion, statement);
    if (instructions[index].op == Op::Label) {
      bytecode_.instructions.push_back(instructions[index]);
      if (!program.labelNames[labelIndexOf(instructions[index])].empty())
        openLabels_.push_back(place.expansion);
      continue;
    }
    numbered_.push_back(nextAddress());
    addSite({.place = &place,
             .statement = statement,
             .startsStatement = std::exchange(lastStatement, statement) != statement},
            instructions[index]);
  }
  measureBodies();
  listLineEntries();
  numbered_.push_back(nextAddress());
  sites_.push_back({&end_, static_cast<uint32_t>(bytecode_.instructions.size()),
                    static_cast<uint32_t>(program.statements.size())});
  nameLabels();
}

/// Adds those that the chain of expansions still lacks, the outermost first.
void SourceMap::addMarkers(ExpansionId innermost, uint32_t statement) {
  if (innermost == ExpansionId::None || bodyOf(innermost).first != 0) return;
  const SourcePlace& call = program_[innermost].call;
  addMarkers(call.expansion, statement);
  addSite({.place = &call, .statement = statement, .marked = innermost}, {kMarker});
  bodies_[static_cast<size_t>(innermost)] = {nextAddress(), nextAddress()};
}

void SourceMap::addSite(Site site, const Instruction& instruction) {
  site.origin = static_cast<uint32_t>(bytecode_.instructions.size());
  site.isLabelled = std::ranges::count(openLabels_, site.place->expansion) > 0;
  openLabels_.clear();
  sites_.push_back(site);
  bytecode_.instructions.push_back(instruction);
}

void SourceMap::measureBodies() {
  for (CodeAddress address = 0; address < nextAddress(); ++address)
    bodies_[static_cast<size_t>(placeOf(address).expansion)].end = address + 1;
  // An expansion has a higher id than the one that it lies in.
  for (size_t id = bodies_.size() - 1; id > 0; --id) {
    AddressRange& outer = bodies_[static_cast<size_t>(program_.expansions[id].call.expansion)];
    outer.end = std::max(outer.end, bodies_[id].end);
  }
}

/// Of several statements on a line, the program enters by the first, and by any that has a label.
void SourceMap::listLineEntries() {
  std::unordered_map<const Document*, uint32_t> indexes;
  // By `ExpansionId`, since the body of a macro may lie between two statements of a line.
  std::vector<const SourcePlace*> lastEntries(bodies_.size());
  for (CodeAddress address = 0; address < nextAddress(); ++address) {
    if (!startsStatement(address)) continue;
    const SourcePlace& place = placeOf(address);
    const Position start = place.range.start;
    const SourcePlace*& last = lastEntries[static_cast<size_t>(place.expansion)];
    if (last != nullptr && last->document == place.document &&
        last->range.start.line == start.line && last->range.start.column < start.column &&
        !sites_[address].isLabelled)
      continue;
    last = &place;
    const auto [known, isNew] =
        indexes.try_emplace(place.document, static_cast<uint32_t>(documents_.size()));
    if (isNew) documents_.push_back(place.document);
    lineEntries_.push_back({known->second, start.line, address});
  }
  std::ranges::stable_sort(lineEntries_, [](const LineEntry& left, const LineEntry& right) {
    return std::pair(left.document, left.line) < std::pair(right.document, right.line);
  });
}

void SourceMap::nameLabels() {
  labelNames_.assign(program_.labelNames.begin(), program_.labelNames.end());
  size_t number = 0;
  for (const Instruction& instruction : program_.bytecode.instructions) {
    if (instruction.op != Op::Label) {
      ++number;
    } else if (std::string& name = labelNames_[labelIndexOf(instruction)]; name.empty()) {
      name = showInstructionNumber(number);
    }
  }
}

CodeLine SourceMap::codeLineFrom(const Document& document, uint32_t line) const {
  const auto index =
      static_cast<uint32_t>(std::ranges::find(documents_, &document) - documents_.begin());
  auto entry = std::ranges::partition_point(lineEntries_, [&](const LineEntry& each) {
    return std::pair(each.document, each.line) < std::pair(index, line);
  });
  CodeLine found{entry == lineEntries_.end() ? line : entry->line};
  for (; entry != lineEntries_.end() && entry->document == index && entry->line == found.line;
       ++entry)
    found.entries.push_back(entry->address);
  return found;
}

std::string_view SourceMap::labelAt(CodeAddress address) const {
  const uint32_t first = address == 0 ? 0 : sites_[address - 1].origin + 1;
  for (uint32_t index = first; index < sites_[address].origin; ++index) {
    const std::string_view name = program_.labelNames[labelIndexOf(bytecode_.instructions[index])];
    if (!name.empty()) return name;
  }
  return {};
}

std::string_view SourceMap::routineCalledAt(CodeAddress call) const {
  return labelNames_[labelIndexOf(bytecode_.instructions[sites_[call].origin])];
}

size_t SourceMap::numberOf(CodeAddress address) const {
  return static_cast<size_t>(std::ranges::lower_bound(numbered_, address) - numbered_.begin());
}

std::string SourceMap::showInstruction(size_t number) const {
  return whitespace::showInstruction(bytecode_, sites_[addressOf(number)].origin, labelNames_);
}

std::string showInstructionNumber(size_t number) { return fmt::format("{:#x}", number); }

}  // namespace polyasm::whitespace::debug
