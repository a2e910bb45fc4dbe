// All that a run reads and changes.
#pragma once

#include <cstdint>

#include "analysis/dialects/whitespace/machine/big_integers.h"
#include "analysis/dialects/whitespace/machine/bounded_stack.h"
#include "analysis/dialects/whitespace/machine/console.h"
#include "analysis/dialects/whitespace/machine/heap.h"
#include "analysis/dialects/whitespace/machine/linked_program.h"
#include "analysis/dialects/whitespace/machine/options.h"
#include "analysis/dialects/whitespace/machine/traps.h"

namespace polyasm::whitespace {

struct MachineState {
  MachineState(const Bytecode& bytecode, InputStream& input, OutputStream& output,
               const MachineOptions& chosen)
      : options(chosen),
        integers(options.limits),
        program(link(bytecode, integers)),
        traps(program),
        stack(options.limits.stackItems),
        returns(options.limits.callDepth),
        heap(integers, options.limits.sparseCells),
        console(input, output, options.flushesLines) {}

  const MachineOptions options;
  BigIntegers integers;
  const LinkedProgram program;
  /// Only `Machine::setTraps` may change them.
  Traps traps;

  CodeAddress next = 0;
  /// How many instructions have been executed.
  uint64_t steps = 0;
  /// How many of them were `shuffle`.
  uint64_t shuffles = 0;
  bool finished = false;
  BoundedStack<Value> stack;
  /// For each call in progress, the address after it.
  BoundedStack<CodeAddress> returns;
  Heap heap;
  Console console;
};

}  // namespace polyasm::whitespace
