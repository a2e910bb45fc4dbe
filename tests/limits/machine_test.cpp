// Programs that would take all the memory there is, within 2 GB.
#include <doctest/doctest.h>

#include "analysis/dialects/whitespace/machine/encoder.h"
#include "tests/harness/run.h"
#include "tests/limits/limits.h"
#include "tests/support/listing.h"

namespace polyasm::test {
namespace {

void expectFault(const std::string& listing, std::string_view message, size_t memory = kMemoryCap) {
  const ScratchFolder folder;
  folder.write("a.ws", whitespace::encode(bytecodeOf(listing)));
  const Outcome outcome =
      run({.arguments = {"run", "a.ws"}, .folder = folder.path(), .memory = memory});
  CHECK(outcome.status == 3);
  CHECK_MESSAGE(outcome.complainsOf(message), outcome.errors);
}

TEST_CASE("run: each limit of the machine is a fault") {
  expectFault("push 1 a: dup jmp a", "limit of 33554432 items");
  expectFault("a: call a", "called from here, 16777216 times");
  expectFault("push 0 a: push 1 sub dup dup store jmp a", "limit of 4194304 cells");
  expectFault("push 2 a: dup mul jmp a", "limit of 4194304 bits");
  expectFault("push 2 " + times("dup mul ", 16) + "a: dup push 1 add jmp a",
              "limit of 268435456 bytes");
}

TEST_CASE("run: running out of memory before a limit is a fault too") {
  expectFault("push 0 a: push 2048 add dup dup store jmp a", "error: out of memory", 300U << 20U);
}

}  // namespace
}  // namespace polyasm::test
