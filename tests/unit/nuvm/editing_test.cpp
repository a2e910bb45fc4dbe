#include <doctest/doctest.h>

#include "tests/support/editing.h"
#include "tests/unit/nuvm/module.h"

namespace polyasm::test {
namespace {

constexpr Editing kEditing{{"nuvm"}};

}  // namespace

using nuvm::module;

TEST_CASE("nuvm: references and rename keep the sigil") {
  kEditing.expectRename(module("", "‸l: jump @l"), "@next", module("", "next: jump @next"));
  kEditing.expectReferences(module("", "⟦l:⟧ jump ⟦read¦@‸l⟧ # l"));
  kEditing.expectReferences(module("", "move ⟦write¦‸L:1⟧ L:2\nmove L:2 ⟦read¦L:1⟧"));
  kEditing.expectRename(module("", "l: jump @‸l"), "@next", module("", "next: jump @next"));
  kEditing.expectRefusal(module("", "l: jump @‸l"), "main", "collide");
  kEditing.expectRefusal(module("", "l: jump @‸l"), "a$b", "would not be read");
  kEditing.expectRefusal(module("", "move L:0 ‸C:0"), "x", "not a name");
}

TEST_CASE("nuvm: hover, completion and signatures") {
  kEditing.expectHover(module("", "‸add L:0 L:1 L:2"), {"add "});
  kEditing.expectHover(module(".int32 42 # the answer", "move L:0 ‸C:1"),
                       {".int32 42", "the answer"});
  kEditing.expectHover(module(".int32 ‸255", ""), {"0xff"});
  kEditing.expectCompletions(module("", "⟦jum‸⟧"), {"jump"}, {".int32"});
  kEditing.expectCompletions(module("", "loop: jump ⟦@l‸⟧"), {"@loop"}, {"le"});
  kEditing.expectCompletions(module("⟦.in‸⟧", ""), {".int32"});
  kEditing.expectSignature(module("", "jump-if L:0 ‸"), "jump-if condition ⟦target⟧");
}

TEST_CASE("nuvm: quick fixes") {
  kEditing.expectFix(module("", "jump ‸@mian"), module("", "jump @main"));
  kEditing.expectFix(module("", "‸mvoe L:0 L:1"), module("", "move L:0 L:1"));
}

TEST_CASE("nuvm: structure and formatting") {
  kEditing.expectOutline(module(".int32 1", "l:"), ".constants(C:0 C:1) .code(main(l))");
  kEditing.expectFolds("⟦comment¦# one\n# two⟧\n⟦.code\n⟦a:\n jump @a⟧\n⟦b:\n jump @b⟧⟧");
  kEditing.expectSelections(module("", "⟦move ⟦‸L:0⟧ L:1⟧"));
  kEditing.expectHints(
      ".entry-point 0⟦= @a¦⟧\n.constants\n⟦C:0¦⟧.procedure @a 1\n⟦C:1¦⟧.int32 7\n.code\na: move "
      "L:0 C:1⟦= 7¦⟧");
  kEditing.expectFormatted("  .code\n a:\njump @a # again\n", ".code\na:\n    jump @a  # again\n");
}

}  // namespace polyasm::test
