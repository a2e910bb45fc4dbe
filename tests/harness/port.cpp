#include "tests/harness/port.h"

#include <cstdlib>

namespace polyasm::test {
namespace {

/// As in `Z:/`; empty if there is none.
std::string testDrive() {
  const char* letter = std::getenv("POLYASM_TEST_DRIVE");
  return letter == nullptr ? "" : letter + std::string(":/");
}

void replaceEach(std::string& text, std::string_view old, std::string_view fresh) {
  for (size_t at = 0; (at = text.find(old, at)) != std::string::npos; at += fresh.size())
    text.replace(at, old.size(), fresh);
}

}  // namespace

std::string programUnderTest() {
  const char* chosen = std::getenv("POLYASM_TEST_PROGRAM");
  return chosen == nullptr ? POLYASM_PROGRAM : chosen;
}

std::string withDrive(std::string_view json) {
  constexpr std::string_view kStart = "\"file:///";
  std::string text(json);
  const std::string drive = testDrive();
  for (size_t at = 0; !drive.empty() && (at = text.find(kStart, at)) != std::string::npos;) {
    at += kStart.size();
    const std::string start = text.substr(at, 2);
    if (!start.ends_with(':') && !start.ends_with('%')) text.insert(at, drive);
  }
  return text;
}

std::string withoutDrive(std::string text) {
  const std::string drive = testDrive();
  if (drive.empty()) return text;
  replaceEach(text, "///" + drive, "///");
  replaceEach(text, drive, "/");
  return text;
}

}  // namespace polyasm::test
