#include "analysis/incremental/reparsed_unit.h"

namespace polyasm {

ReparsedUnit::ReparsedUnit(const SourceText& text, const Frontend& frontend,
                           const ParsedLines& lines, const NameIndex& names, uint32_t line)
    : frontend_(frontend),
      lines_(lines),
      names_(names),
      pipeline_(text, frontend, lines, names, *this, Skipping::Never) {
  moveTo(line);
}

void ReparsedUnit::moveTo(uint32_t line) { pipeline_.parse(lines_.unitStart(line)); }

bool ReparsedUnit::next() {
  if (lastLine() + 1 == lines_.lineCount()) return false;
  pipeline_.parse(lastLine() + 1);
  return true;
}

UnitOutline& ReparsedUnit::bindOutline() {
  pipeline_.bind(lines_.stateBefore(firstLine()));
  return pipeline_.outline;
}

const NameEntry& ReparsedUnit::entryOf(NameId id) const {
  static const NameEntry kAbsent;
  return id == NameId::None ? kAbsent : names_[id];
}

}  // namespace polyasm
