// The program that the debugger runs, and where each of its instructions is in the source.
//
// It is the assembled program with a *marker* before each expansion of a macro. That instruction
// does nothing, and gives the call of the macro a place and a moment of its own. So the debugger
// can stop on the call, step into it and come back to it, as it does with the call of a routine.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "analysis/dialects/whitespace/assembler/lowered_program.h"
#include "analysis/dialects/whitespace/machine/linked_program.h"

namespace polyasm::whitespace::debug {

/// The end is exclusive.
struct AddressRange {
  CodeAddress first = 0;
  CodeAddress end = 0;

  bool holds(CodeAddress address) const { return first <= address && address < end; }
};

/// A line with code, and where the program enters it. A line of a macro is entered in each
/// expansion.
struct CodeLine {
  uint32_t line = 0;
  std::vector<CodeAddress> entries;
};

/// Every function that takes an address also takes that of the program's end.
class SourceMap {
 public:
  /// The program must outlive the map. `end` is the place of whatever follows its last instruction.
  SourceMap(const LoweredProgram& program, const SourcePlace& end);
  SourceMap(const SourceMap&) = delete;
  SourceMap& operator=(const SourceMap&) = delete;

  const LoweredProgram& program() const { return program_; }
  /// With the markers.
  const Bytecode& bytecode() const { return bytecode_; }
  /// The files that have code.
  const std::vector<const Document*>& documents() const { return documents_; }

  const SourcePlace& placeOf(CodeAddress address) const { return *sites_[address].place; }
  /// An index into `LoweredProgram::statements`.
  uint32_t statementAt(CodeAddress address) const { return sites_[address].statement; }
  bool startsStatement(CodeAddress address) const { return sites_[address].startsStatement; }
  /// The first line with code from `line` on. It has no entries if there is none.
  CodeLine codeLineFrom(const Document& document, uint32_t line) const;

  /// The expansion that the instruction is the marker of, or else `None`.
  ExpansionId markedAt(CodeAddress address) const { return sites_[address].marked; }
  /// Without its marker.
  AddressRange bodyOf(ExpansionId id) const { return bodies_[static_cast<size_t>(id)]; }

  /// The label that stands before an instruction; empty if there is none.
  std::string_view labelAt(CodeAddress address) const;
  /// The label that a `call` names.
  std::string_view routineCalledAt(CodeAddress call) const;

  // The user knows nothing of markers, so the other instructions are numbered from 0 without them.

  size_t instructionCount() const { return numbered_.size() - 1; }
  /// A marker has the number of the instruction after it.
  size_t numberOf(CodeAddress address) const;
  CodeAddress addressOf(size_t number) const { return numbered_[number]; }
  /// As assembly in the generic flavour.
  std::string showInstruction(size_t number) const;

 private:
  struct Site {
    const SourcePlace* place = nullptr;
    /// The index in `bytecode_`.
    uint32_t origin = 0;
    uint32_t statement = 0;
    ExpansionId marked = ExpansionId::None;
    bool startsStatement = true;
    /// A label with a name stands before it, and not at the end of a macro before it.
    bool isLabelled = false;
  };

  struct LineEntry {
    /// An index into `documents_`.
    uint32_t document = 0;
    uint32_t line = 0;
    CodeAddress address = 0;
  };

  void addMarkers(ExpansionId innermost, uint32_t statement);
  void addSite(Site site, const Instruction& instruction);
  void measureBodies();
  void listLineEntries();
  void nameLabels();
  CodeAddress nextAddress() const { return static_cast<CodeAddress>(sites_.size()); }

  const LoweredProgram& program_;
  SourcePlace end_;
  Bytecode bytecode_;
  /// By `CodeAddress`.
  std::vector<Site> sites_;
  /// While sites are added: the expansions that hold the named labels since the last one.
  std::vector<ExpansionId> openLabels_;
  /// By `ExpansionId`. One that has made no instruction is all 0.
  std::vector<AddressRange> bodies_;
  std::vector<CodeAddress> numbered_;
  std::vector<const Document*> documents_;
  /// In order of document and line.
  std::vector<LineEntry> lineEntries_;
  /// By `LabelId`. A label without a name goes by the number of its instruction.
  std::vector<std::string> labelNames_;
};

/// The form in which the user is shown an instruction's number, such as `0x1f`.
std::string showInstructionNumber(size_t number);

}  // namespace polyasm::whitespace::debug
