#include <doctest/doctest.h>

#include "tests/support/editing.h"

namespace polyasm::test {
namespace {

constexpr Editing kEditing{{"whitespace"}};

}  // namespace

TEST_CASE("Whitespace: references and rename follow the flavour's rules") {
  constexpr Editing kBurghard{{"whitespace", "burghard"}};
  constexpr Editing kPalaiologos{{"whitespace", "palaiologos"}};
  kPalaiologos.expectRename("@‸a\njmp %a", "%b", "@b\njmp %b");
  kBurghard.expectRename("valueinteger ‸_a 1\npush _a", "_b", "valueinteger _b 1\npush _b");
  kEditing.expectReferences("⟦a⟧:\n jz ⟦read¦‸a⟧ # a\n call ⟦a⟧");
  kEditing.expectRename("a:\n.l: jmp .‸l\nb:\n.l: jmp .l", "m", "a:\n.m: jmp .m\nb:\n.l: jmp .l");
  kBurghard.expectRename("label Loop\njump ‸LOOP", "again", "label again\njump again");
  kBurghard.expectRefusal("label a\nlabel b\njump ‸a", "B", "collide");
  kPalaiologos.expectRename("@a\njmp %‸a", "b", "@b\njmp %b");
  kEditing.expectRefusal("‸a:\n jmp a", "x#y", "would not be read");
}

TEST_CASE("Whitespace: hover") {
  kEditing.expectHover("push 1\n‸dup", {"Stack:", "SLS"});
  kEditing.expectHover("push ‸65", {"0x41", "STSSSSST", "'A'"});
  kEditing.expectHover("# Prints all.\nshow:\n call ‸show", {"show:", "Prints all."});
}

TEST_CASE("Whitespace: completion prefers the file's own spellings") {
  kEditing.expectCompletions("push 1\noutchar\n⟦out‸⟧", {"outchar"});
  kEditing.expectCompletions("done:\n jmp ⟦d‸⟧", {"done"}, {"dup"});
  kEditing.expectSignature("push 1\ncopy ‸", "copy ⟦n⟧");
}

TEST_CASE("Whitespace: quick fixes and refactorings") {
  kEditing.expectFix("push ‸‘a’", "push 'a'");
  kEditing.expectFix("push 0b1‸2", "push 12");
  kEditing.expectFix("loop:\n jmp ‸lopp", "loop:\n jmp loop");
  kEditing.expectFix("push 1\npush 2\n‸swpa\nadd", "push 1\npush 2\nswap\nadd");
  kEditing.expectFix("push 1\npush 2\npush 3\n‸PUSH 4", "push 1\npush 2\npush 3\npush 4");
  kEditing.expectFix("push 1\n‸/* note\nend", "push 1\n/* note */\nend");
  kEditing.expectRefactoring("push 2‸55", "push 0xff");
}

TEST_CASE("Whitespace: structure and formatting") {
  kEditing.expectOutline("a:\n.l:\n ret\nb:\n end", "a(.l) b");
  kEditing.expectFolds("⟦comment¦/* one\n two */⟧\n⟦a:\n dup\n ret⟧\n\nb:");
  kEditing.expectSelections("⟦a:\n ⟦push ⟦‸1⟧⟧⟧\nb:");
  kEditing.expectCalls(
      "main:\n call a\n end\n‸a:\n jz done\n call b\ndone:\n call b\n ret\nb:\n ret", "main×1",
      "b×2");
  kEditing.expectHints("push 72⟦'H'¦⟧\nprintc\npush 0xff⟦= 255¦⟧\nprinti");
  kEditing.expectFormatted("  a:\npush 1 # one\n        ret\n", "a:\n    push 1  # one\n    ret\n");
}

}  // namespace polyasm::test
