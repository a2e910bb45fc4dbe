#include <doctest/doctest.h>

#include "tests/support/editing.h"
#include "tests/unit/nuvm/module.h"

namespace polyasm::test {
namespace {

constexpr Editing kEditing{{"nuvm"}};

}  // namespace

using nuvm::module;

TEST_CASE("nuvm: references tell reads from writes") {
  kEditing.expectReferences(module("", "⟦l:⟧ jump ⟦read¦@‸l⟧ # l"));
  kEditing.expectReferences(module("", R"(
move ⟦write¦‸L:1⟧ L:2
move L:2 ⟦read¦L:1⟧
)"));
}

TEST_CASE("nuvm: rename keeps the sigil") {
  kEditing.expectRename(module("", "‸l: jump @l"), "@next", module("", "next: jump @next"));
  kEditing.expectRename(module("", "l: jump @‸l"), "@next", module("", "next: jump @next"));
  kEditing.expectRefusal(module("", "l: jump @‸l"), "main", "collide");
  kEditing.expectRefusal(module("", "l: jump @‸l"), "a$b", "would not be read");
  kEditing.expectRefusal(module("", "move L:0 ‸C:0"), "x", "not a name");
}

TEST_CASE("nuvm: hover") {
  kEditing.expectHover(module("", "‸add L:0 L:1 L:2"), {"add "});
  kEditing.expectHover(module(".int32 42 # the answer", "move L:0 ‸C:1"),
                       {".int32 42", "the answer"});
  kEditing.expectHover(module(".int32 ‸255", ""), {"0xff"});
}

TEST_CASE("nuvm: completion") {
  kEditing.expectCompletions(module("", "⟦jum‸⟧"), {"jump"}, {".int32"});
  kEditing.expectCompletions(module("", "loop: jump ⟦@l‸⟧"), {"@loop"}, {"le"});
  kEditing.expectCompletions(module("⟦.in‸⟧", ""), {".int32"});
}

TEST_CASE("nuvm: signature help") {
  kEditing.expectSignature(module("", "jump-if L:0 ‸"), "jump-if condition ⟦target⟧");
}

TEST_CASE("nuvm: quick fixes") {
  kEditing.expectFix(module("", "jump ‸@mian"), module("", "jump @main"));
  kEditing.expectFix(module("", "‸mvoe L:0 L:1"), module("", "move L:0 L:1"));
}

TEST_CASE("nuvm: outline") {
  kEditing.expectOutline(module(".int32 1", "l:"), ".constants(C:0 C:1) .code(main(l))");
}

TEST_CASE("nuvm: folds") {
  kEditing.expectFolds(R"(
⟦comment¦# one
# two⟧
⟦.code
⟦a:
 jump @a⟧
⟦b:
 jump @b⟧⟧
)");
}

TEST_CASE("nuvm: selection ranges") { kEditing.expectSelections(module("", "⟦move ⟦‸L:0⟧ L:1⟧")); }

TEST_CASE("nuvm: inlay hints show the index and the value of a constant") {
  kEditing.expectHints(
      R"(
.entry-point 0⟦= @a¦⟧
.constants
⟦C:0¦⟧.procedure @a 1
⟦C:1¦⟧.int32 7
.code
a: move L:0 C:1⟦= 7¦⟧
)");
}

TEST_CASE("nuvm: formatting") {
  kEditing.expectFormatted(R"(
  .code
 a:
jump @a # again
)",
                           R"(
.code
a:
    jump @a  # again
)");
}

}  // namespace polyasm::test
