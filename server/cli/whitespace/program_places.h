// Ties a program's instructions to the places that the user knows them by.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "server/cli/text_entry.h"

namespace polyasm {

struct PlacedNote {
  ShownPlace place;
  std::string message;
};

struct InstructionPlace {
  ShownPlace place;
  /// How the instruction came to be there, such as the macro calls that it was expanded from.
  std::vector<PlacedNote> notes;

  std::string showNotes(bool coloured) const {
    std::string text;
    for (const PlacedNote& note : notes) text += showNote(note.place, note.message, coloured);
    return text;
  }
};

class ProgramPlaces {
 public:
  virtual ~ProgramPlaces() = default;
  /// `instruction` is an index in the `Bytecode`, or that of its undecodable tail.
  virtual InstructionPlace placeOf(size_t instruction) const = 0;
};

}  // namespace polyasm
