#include "tests/fuzz/fuzz.h"

#include <cstdio>
#include <cstdlib>

void polyasm::fuzz::require(bool holds, std::string_view what) {
  if (holds) return;
  std::fprintf(stderr, "does not hold: %.*s\n", static_cast<int>(what.size()), what.data());
  std::abort();
}

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer looks it up.
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  polyasm::fuzz::tryInput({reinterpret_cast<const char*>(data), size});
  return 0;
}
