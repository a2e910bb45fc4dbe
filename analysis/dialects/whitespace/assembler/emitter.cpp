#include "analysis/dialects/whitespace/assembler/emitter.h"

#include <fmt/core.h>

#include "analysis/diagnostics/wording.h"

namespace polyasm::whitespace {
namespace {

template <class Item>
void moveToEnd(std::vector<Item>& from, std::vector<Item>& to) {
  if (to.empty()) return to.swap(from);
  to.insert(to.end(), from.begin(), from.end());
}

}  // namespace

SectionId Emitter::addSectionAfter(SectionId parent) {
  const auto id = static_cast<SectionId>(sections_.size());
  sections_.emplace_back();
  sectionAt(parent).children.push_back(id);
  return id;
}

void Emitter::beginStatement(const SourcePlace& place, SectionId section) {
  statement_ = place;
  section_ = section;
  statementIsListed_ = false;
}

const Instruction* Emitter::soleInstruction() const {
  if (!statementIsListed_) return nullptr;
  const Section& section = sections_[static_cast<size_t>(section_)];
  const size_t last = section.instructions.size() - 1;
  if (last > 0 && section.statementIndexes[last - 1] == section.statementIndexes[last])
    return nullptr;
  const bool isExact =
      !section.exactEncodings.empty() && section.exactEncodings.back().first == last;
  return isExact ? nullptr : &section.instructions[last];
}

void Emitter::reserve(size_t instructions) {
  program_.statements.reserve(instructions);
  sectionAt(SectionId::Main).instructions.reserve(instructions);
  sectionAt(SectionId::Main).statementIndexes.reserve(instructions);
}

void Emitter::requireRoomFor(uint64_t instructions) const {
  if (instructions <= limits_.instructions - instructions_) return;
  throw FatalFinding{{statement_, Code::None,
                      fmt::format("this makes the program longer than the limit of {} instructions",
                                  limits_.instructions)}};
}

void Emitter::append(const Instruction& instruction) {
  requireRoomFor(1);
  ++instructions_;
  if (!std::exchange(statementIsListed_, true)) program_.statements.push_back(statement_);
  Section& section = sectionAt(section_);
  section.instructions.push_back(instruction);
  section.statementIndexes.push_back(static_cast<uint32_t>(program_.statements.size() - 1));
}

void Emitter::emit(Op op, const Number& number) {
  std::visit([&](auto value) { append({op, value}); }, number.value);
  if (!number.encoding) return;
  Section& section = sectionAt(section_);
  section.exactEncodings.emplace_back(section.instructions.size() - 1, *number.encoding);
}

std::optional<BigNumberId> Emitter::addBigNumber(std::string_view text, const Integer& integer) {
  if (const auto known = bigNumbers_.find(text); known != bigNumbers_.end()) return known->second;
  const auto encoding = encodingOf(integer);
  if (!encoding) return std::nullopt;
  const auto id = static_cast<BigNumberId>(program_.bytecode.bigNumbers.size());
  BigNumber& number = program_.bytecode.bigNumbers.emplace_back();
  number.negative = integer.sign == '-';
  for (const char bit : encoding->substr(encoding->find('T', 1)))
    number.bits.push_back(bit == 'T' ? 1 : 0);
  bigNumbers_.emplace(text, id);
  return id;
}

ExpansionId Emitter::addExpansion(std::string_view macro, const SourcePlace& call) {
  const uint32_t depth = program_[call.expansion].depth + 1;
  if (depth > limits_.depth) refuseDepth(macro, call);
  countExpansion(call);
  program_.expansions.push_back({macro, call, depth});
  return static_cast<ExpansionId>(program_.expansions.size() - 1);
}

/// Blames the call at which the macro first came back to itself, whose chain is the shortest.
void Emitter::refuseDepth(std::string_view macro, const SourcePlace& call) const {
  std::vector<const SourcePlace*> calls{&call};
  for (ExpansionId id = call.expansion; id != ExpansionId::None; id = program_[id].call.expansion) {
    if (program_[id].macro == macro) calls.push_back(&program_[id].call);
  }
  if (calls.size() > 1) {
    throw FatalFinding{{*calls[calls.size() - 2], Code::None,
                        fmt::format("macro {} calls itself without end", quote(macro))}};
  }
  throw FatalFinding{{call, Code::None,
                      fmt::format("macros are nested deeper than the limit of {}", limits_.depth)}};
}

void Emitter::countExpansion(const SourcePlace& cause) {
  if (++expansions_ > limits_.expansions) refuseSize(cause, limits_.expansions, "expansions");
}

void Emitter::countExpandedText(const SourcePlace& cause, size_t bytes) {
  if ((expandedBytes_ += bytes) > limits_.expandedBytes)
    refuseSize(cause, limits_.expandedBytes, "bytes of expanded text");
}

/// Blames the outermost call, because where within it the limit was reached is chance.
void Emitter::refuseSize(SourcePlace cause, size_t limit, std::string_view what) const {
  while (cause.expansion != ExpansionId::None) cause = program_[cause.expansion].call;
  throw FatalFinding{{cause, Code::None,
                      fmt::format("this takes the program past the limit of {} {}", limit, what)}};
}

void Emitter::listValue(NamedValue value) {
  value.firstStatement = static_cast<uint32_t>(program_.statements.size());
  program_.values.push_back(std::move(value));
}

void Emitter::report(Finding finding) {
  const bool error = finding.severity == Severity::Error;
  program_.hasErrors |= error;
  if (program_.findings.size() < limits_.findings) {
    program_.findings.push_back(std::move(finding));
  } else if (error && !hasTooManyFindings()) {
    program_.findings.push_back(
        {finding.place, Code::TooManyDiagnostics,
         fmt::format("only the first {} messages are shown", limits_.findings)});
  }
}

LoweredProgram Emitter::finish() && {
  Bytecode& bytecode = program_.bytecode;
  for (std::vector<SectionId> due{SectionId::Main}; !due.empty();) {
    Section& section = sectionAt(due.back());
    due.pop_back();
    due.insert(due.end(), section.children.begin(), section.children.end());
    for (auto& [index, encoding] : section.exactEncodings)
      bytecode.exactEncodings.emplace(bytecode.instructions.size() + index, std::move(encoding));
    moveToEnd(section.instructions, bytecode.instructions);
    moveToEnd(section.statementIndexes, program_.statementIndexes);
  }
  return std::move(program_);
}

}  // namespace polyasm::whitespace
