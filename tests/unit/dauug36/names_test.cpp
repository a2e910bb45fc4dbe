#include <doctest/doctest.h>
#include <fmt/core.h>

#include <string>

#include "tests/unit/dauug36/reading.h"

namespace polyasm::test {
namespace {

std::string registers(const std::string& prefix, int count) {
  std::string names;
  for (int i = 0; i < count; ++i) names += " " + prefix + std::to_string(i);
  return names;
}

}  // namespace

TEST_CASE("Dauug|36: definition follows scopes, from anywhere in or just after a name") {
  kDauug.expectDefinition(R"(
f::
loop:
g::
jump ‸lo‸op‸
⟦‸loop⟧:
)");
  kDauug.expectDefinition(R"(
f::
u. a
g::
u. ⟦a⟧
keep ‸a
‸a = ‸a+1
f::a = g :: ‸a
)");
  kDauug.expectDefinition(R"(
call ‸f
x = ‸f::r
⟦f⟧::
)");
  kDauug.expectDefinition(R"(
jump f::‸l
f::
⟦l⟧:
)");
  kDauug.expectDefinition(R"(
loop:
nop ; ‸loop
(‸loop)
‸jump ‸Loop
)");
  kDauug.expectDefinition(R"(
u. t
l: jump +‸t l
emit ‸t 0 0 0
)");
}

TEST_CASE("Dauug|36: a jump prefers a label, and a call a scope") {
  kDauug.expectDefinition(R"(
f::
⟦f⟧:
jump ‸f
)");
  kDauug.expectDefinition(R"(
⟦f⟧::
f:
call ‸f
)");
  kDauug.expect(R"(
f::
u. f
f: f = f
jump f
call f
)");
}

TEST_CASE("Dauug|36: a duplicate points to the first") {
  kDauug.expect(R"(
⟦related¦l⟧:
⟦error duplicate-label¦l⟧:
f::
l:
)");
  kDauug.expect(R"(
⟦related¦f⟧::
u. a
⟦error duplicate-scope¦f⟧::
a = 1
)");
  kDauug.expect(R"(
u. ⟦related¦a⟧
s. ⟦warning duplicate-register¦a⟧
)");
}

TEST_CASE("Dauug|36: a register must be declared in its scope") {
  kDauug.expect(
      R"(
f::
u. a
a = 1
g::
⟦error undeclared-register¦a⟧ = ⟦error undeclared-register¦A⟧
)");
  kDauug.expect(R"(
⟦warning use-before-declaration¦a⟧ = 1
u. ⟦related¦a⟧
)");
  kDauug.expect(R"(
keep a ⟦warning undeclared-register¦b⟧
u. a
)");
  kDauug.expect(R"(
u. a
f::
⟦warning out-of-scope¦a⟧ = 1
)");
  kDauug.expect(R"(
f::
u. a
l: a = l
a = f
⟦warning undeclared-register¦l⟧ = a
)");
}

TEST_CASE("Dauug|36: from outside, a register must be kept") {
  kDauug.expect(R"(
f::
u. a b
keep a
f::b = 1
g::
f::a = f::⟦error not-kept¦b⟧
)");
  kDauug.expect(R"(
f::⟦error undeclared-register¦a⟧ = ⟦error undefined-scope¦g⟧::a
f::
)");
}

TEST_CASE("Dauug|36: a target must exist somewhere") {
  kDauug.expect(R"(
jump ⟦error undefined-label¦l⟧
call ⟦error undefined-label¦f⟧
)");
  kDauug.expect(R"(
f::
l:
g::
jump ⟦warning out-of-scope¦l⟧
)");
  kDauug.expectDefinition(R"(
f::
⟦l⟧:
g::
jump ‸l
)");
  kDauug.expect(R"(
f::
jump f::⟦error undefined-label¦l⟧
)");
}

TEST_CASE("Dauug|36: a constant should suit its destination") {
  kDauug.expect(
      R"(
u. u
s. s
u = ⟦warning signedness-mismatch¦~1⟧
s = ⟦warning signedness-mismatch¦w00000`t⟧
u = ~0
u = -1
s = v.....`t
cmp u - 10
)");
}

TEST_CASE("Dauug|36: unused names are hints, but scopes and globals are never unused") {
  kDauug.expect(
      R"(
u. ⟦hint unused-register¦a⟧
⟦hint unused-label¦l⟧:
empty::
globals::
u. g
keep g
)");
  kDauug.expect(R"(
u. ⟦warning never-written¦a⟧ b k
keep k
b = a + k
)");
}

TEST_CASE("Dauug|36: there are 512 registers") {
  const std::string kept = fmt::format(R"(
g::
u.{0}
keep{0}
)",
                                       registers("k", 500));
  const std::string twelve = registers("r", 12);
  kDauug.expect(kept + fmt::format(R"(
f::
u.{0}
h::
u.{0}
)",
                                   twelve));
  kDauug.expect(kept + fmt::format(R"(
f::
u.{0} ⟦warning too-many-registers¦more⟧ yet
)",
                                   twelve));
  kDauug.expect(kept + fmt::format(R"(
f::
u.{0} ⟦warning too-many-registers¦more⟧
keep more{0}
)",
                                   twelve));
}

}  // namespace polyasm::test
