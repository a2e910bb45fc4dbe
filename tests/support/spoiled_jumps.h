// Misspells a jump's target in a valid program, to see that the mistake is reported.
#pragma once

#include "tests/support/on_disk.h"

namespace polyasm::test {

enum class Spoiling : uint8_t { NoJump, Reported, NotReported };

/// Misspells the target of the file's first jump or call that has a definition. It is reported if
/// the errors and warnings grow by just one, an undefined label at that place.
Spoiling spoilOneJump(OnDisk& file);

}  // namespace polyasm::test
