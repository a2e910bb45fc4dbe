// Wraps a few lines of nuvm in a valid module, so that a test shows only what it is about.
#pragma once

#include <fmt/core.h>

#include <string>

#include "tests/support/reading.h"

namespace polyasm::test::nuvm {

inline constexpr Reading kNuvm{"nuvm"};
inline const std::string kHead = R"(.version 0 0 1
.entry-point 0
.globals-count 65535
)";

/// A module with `constants` after its one procedure, whose body starts with `code`.
inline std::string module(const std::string& constants, const std::string& code) {
  return kHead + fmt::format(R"(.constants
.procedure @main 65535
{}
.code
main:
{}
jump @main
)",
                             constants, code);
}

inline void expectConstants(std::initializer_list<std::string> constants) {
  for (const std::string& constant : constants) kNuvm.expect(module(constant, ""));
}

inline void expectCode(std::initializer_list<std::string> lines) {
  for (const std::string& line : lines) kNuvm.expect(module(".int32 1", line));
}

}  // namespace polyasm::test::nuvm
