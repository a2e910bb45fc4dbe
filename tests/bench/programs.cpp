#include "tests/bench/programs.h"

#include <algorithm>

namespace polyasm::bench {

const std::array<Recipe, 5> kRecipes = {
    Recipe{.dialect = "dauug36",
           .extension = "a36",
           .head = "step0::\n    return\n",
           .block = "step§::                 ; sums the numbers below a limit\n"
                    "    unsigned count total\n    count = 1_000\nagain:\n    total = total + "
                    "count\n    count = count - 1\n"
                    "    jump > again          ; until it reaches zero\n    count = total lsl "
                    "111111`t\n    call step¶\n    return\n",
           .scopeHead = "main::\n    unsigned count total\nstep0:\n",
           .scopeBlock = "step§:                  ; sums the numbers below a limit\n"
                         "    total = 0\n    count = 1_000\n    total = total + count\n    count = "
                         "count - 1\n    cmp count - total\n"
                         "    jump > step¶          ; until it reaches zero\n    count = total lsl "
                         "111111`t\n    total = count & ff`h\n    nop\n",
           .error = "    jump nowhere\n",
           .opener = "(((",
           .piece = "(a note) "},
    Recipe{
        .dialect = "nuvm",
        .extension = "nuvm",
        .head = ".version 0 0 1\n.entry-point 0\n.globals-count 2\n.constants\n    .procedure "
                "@step0 3\n    .int32 1\n    .int32 1000\n.code\nstep0:\n    jump @step1\n",
        .block = "step§:                  # sums the numbers below a limit\n"
                 "    move L:0 C:1\n    move L:1 C:2\n    add L:0 L:0 L:1\n    sub L:1 L:1 "
                 "C:1\n    le L:2 L:1 C:1\n"
                 "    jump-if L:2 @step¶    # until it reaches zero\n    mul L:0 L:0 L:1\n    "
                 "global-set G:0 L:0\n    return L:0\n",
        .error = "    jump @nowhere\n",
        .flip = "move L:0 L:1\n",
        .flipBlock = "step§:\n    add 0 0 1\n    sub 1 1 2\n    add 0 0 1\n    sub 1 1 2\n    le 2 "
                     "1 0\n    jump-if 2 @step¶\n    mul 0 0 1\n    add 0 0 1\n    return 0\n",
        .piece = "move L:0 L:1 "},
    Recipe{.dialect = "whitespace",
           .extension = "wsa",
           .head = "step0:\n    end\n",
           .block = "step§:                  # sums the numbers below a limit\n"
                    "    push 1000\n    retrieve\n    push 1\n    sub\n    dup\n"
                    "    jz step¶              # until it reaches zero\n    push 'A'\n    printc\n "
                    "   ret\n",
           .error = "    jz nowhere\n",
           .opener = "/*",
           .flip = "# polyasm: flavour=whitelips\n",
           .piece = "push 1 "},
    Recipe{.dialect = "asm-sexp",
           .extension = "asm",
           .head = "(function step0 (limit)\n  limit)\n",
           .block =
               "## Sums the numbers below a limit.\n(function step§ (limit)\n  (do (var total 0)\n "
               "     (var count 1000)\n"
               "      (when (> count limit)\n        (set! total (+ total count))  # until it "
               "reaches zero\n"
               "        (write \"total: \" total))\n      (step¶ (- count 1))\n      total))\n\n",
           .scopeHead = "(package all\n(function step0 (limit)\n  limit)\n",
           .scopeTail = ")\n",
           .error = "(write \"\\q\")\n",
           .opener = "\"",
           .piece = "(f x 1) "},
    Recipe{.dialect = "monogram",
           .extension = "mg",
           .head = "def step0(limit):\n    limit\nenddef\n",
           .block = "# Sums the numbers below a limit.\ndef step§(limit):\n    total := 1000\n    "
                    "if limit > 0 then:\n"
                    "        total = total + limit  # until it reaches zero\n    else:\n        "
                    "print(\"total\", total)\n    endif\n"
                    "    step¶(total - 1)\nenddef\n",
           .scopeHead = "class All:\ndef step0(limit):\n    limit\nenddef\n",
           .scopeTail = "endclass\n",
           .error = "print(0b12)\n",
           .opener = "\"\"\"\n",
           .flip = "endprint\n",
           .piece = "f(x, 1) "},
};

const Recipe kMotorola{.dialect = "m68k",
                       .extension = "s",
                       .head = "step0:\n    rts\n",
                       .block =
                           "step§:                  ; sums the numbers below a limit\n    moveq "
                           "#0,d0\n    move.w #1000,d1\n    add.l d1,d0\n    subq.w #1,d1\n"
                           "    tst.w d1\n    bne step¶             ; until it reaches zero\n    "
                           "lsl.l #1,d0\n    move.l d0,(a0)+\n    rts\n"};

namespace {

constexpr uint32_t kBlockLines = 10;
constexpr uint32_t kErrors = 1000;

void appendBlock(std::string& text, std::string_view pattern, uint32_t number) {
  constexpr char kLeadByte = '\xC2';
  for (size_t mark = pattern.find(kLeadByte); mark != std::string_view::npos;
       mark = pattern.find(kLeadByte)) {
    text += pattern.substr(0, mark);
    text += std::to_string(pattern.substr(mark, 2) == "§" ? number : number - 1);
    pattern.remove_prefix(mark + 2);
  }
  text += pattern;
}

/// Just after the first or last `name` that nothing continues.
Position after(const std::string& text, const std::string& name, bool first) {
  const size_t end = (first ? text.find(name) : text.rfind(name)) + name.size();
  const std::string_view before(text.data(), end);
  return {static_cast<uint32_t>(std::ranges::count(before, '\n')),
          static_cast<uint32_t>(end - before.rfind('\n') - 1)};
}

}  // namespace

Program generate(const Recipe& recipe, uint32_t lines, Shape shape) {
  const bool scoped = shape == Shape::OneScope && !recipe.scopeHead.empty();
  const std::string_view own = scoped                      ? recipe.scopeBlock
                               : shape == Shape::Flippable ? recipe.flipBlock
                                                           : "";
  const std::string_view block = own.empty() ? recipe.block : own;
  Program program{std::string(scoped ? recipe.scopeHead : recipe.head)};
  const uint32_t blocks = lines / kBlockLines;
  for (uint32_t number = 1; number <= blocks; ++number) {
    appendBlock(program.text, block, number);
    const uint32_t errors = shape == Shape::ThousandErrors
                                ? number * kErrors / blocks - (number - 1) * kErrors / blocks
                                : 0;
    for (uint32_t i = 0; i < errors; ++i) program.text += recipe.error;
    if (number != blocks / 2) continue;
    program.definition = after(program.text, "step" + std::to_string(number), true);
    program.use = after(program.text, "step" + std::to_string(number - 1), false);
    --program.use.column;
  }
  if (scoped) program.text += recipe.scopeTail;
  return program;
}

}  // namespace polyasm::bench
