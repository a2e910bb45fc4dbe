// A test program with one case of each outcome. The script beside it picks which of them run.
#include <doctest/doctest.h>

#include "tests/skipping.h"

TEST_CASE("passes") {}

TEST_CASE("skips") { polyasm::test::reportSkipped("on purpose"); }

TEST_CASE("fails") { FAIL("on purpose"); }
