// Lets the tests run against another build of the program, as tests/ports/run does.
#pragma once

#include <string>
#include <string_view>

namespace polyasm::test {

/// `$POLYASM_TEST_PROGRAM`, or else the program of this build.
std::string programUnderTest();

// Under Wine, this machine's root is the drive that `$POLYASM_TEST_DRIVE` names. Without that
// variable, these two change nothing.

/// Puts the drive into each `file:` URI of a JSON text that has none.
std::string withDrive(std::string_view json);
/// Takes the drive out of each URI and path.
std::string withoutDrive(std::string text);

}  // namespace polyasm::test
