// Tells the user, on standard error, where a program went wrong.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>

#include "server/cli/whitespace/program_places.h"

namespace polyasm {

/// Shows an error at an instruction, and then the `calls` that led there, which are given outermost
/// first. A call that repeats is shown once, and of very many only those at both ends are.
void reportAtInstruction(const ProgramPlaces& places, size_t instruction, std::string_view message,
                         std::span<const uint32_t> calls = {});

}  // namespace polyasm
