#include "tests/bench/programs.h"

#include <algorithm>

namespace polyasm::bench {

const std::array<Recipe, 5> kRecipes = {
    Recipe{.dialect = "dauug36",
           .extension = "a36",
           .head = "step0::\n    return\n",
           .block = R"code(step§::                 ; sums the numbers below a limit
    unsigned count total
    count = 1_000
again:
    total = total + count
    count = count - 1
    jump > again          ; until it reaches zero
    count = total lsl 111111`t
    call step¶
    return
)code",
           .scopeHead = "main::\n    unsigned count total\nstep0:\n",
           .scopeBlock = R"code(step§:                  ; sums the numbers below a limit
    total = 0
    count = 1_000
    total = total + count
    count = count - 1
    cmp count - total
    jump > step¶          ; until it reaches zero
    count = total lsl 111111`t
    total = count & ff`h
    nop
)code",
           .error = "    jump nowhere\n",
           .opener = "(((",
           .piece = "(a note) ",
           .reachedTail = "last::\n    return\n"},
    Recipe{.dialect = "nuvm",
           .extension = "nuvm",
           .head = R"code(.version 0 0 1
.entry-point 0
.globals-count 2
.constants
    .procedure @step0 3
    .int32 1
    .int32 1000
.code
step0:
    jump @step1
)code",
           .block = R"code(step§:                  # sums the numbers below a limit
    move L:0 C:1
    move L:1 C:2
    add L:0 L:0 L:1
    sub L:1 L:1 C:1
    le L:2 L:1 C:1
    jump-if L:2 @step¶    # until it reaches zero
    mul L:0 L:0 L:1
    global-set G:0 L:0
    return L:0
)code",
           .error = "    jump @nowhere\n",
           .flip = "move L:0 L:1\n",
           .flipBlock = R"code(step§:
    add 0 0 1
    sub 1 1 2
    add 0 0 1
    sub 1 1 2
    le 2 1 0
    jump-if 2 @step¶
    mul 0 0 1
    add 0 0 1
    return 0
)code",
           .piece = "move L:0 L:1 ",
           .reachedBlock = R"code(step§:                  # sums the numbers below a limit
    move L:0 C:1
    move L:1 C:2
    add L:0 L:0 L:1
    sub L:1 L:1 C:1
    le L:2 L:1 C:1
    jump-if L:2 @step¶    # until it reaches zero
    mul L:0 L:0 L:1
    global-set G:0 L:0
    global-ref L:1 G:1
)code",
           .reachedTail = "    return L:0\n"},
    Recipe{.dialect = "whitespace",
           .extension = "wsa",
           .head = "step0:\n    end\n",
           .block = R"code(step§:                  # sums the numbers below a limit
    push 1000
    retrieve
    push 1
    sub
    dup
    jz step¶              # until it reaches zero
    push 'A'
    printc
    ret
)code",
           .error = "    jz nowhere\n",
           .opener = "/*",
           .flip = "# polyasm: flavour=whitelips\n",
           .piece = "push 1 ",
           .reachedHead = "    push 0\nstep0:\n",
           .reachedBlock = R"code(step§:                  # sums the numbers below a limit
    push §
    retrieve
    call lower
    dup
    jz step¶              # until it reaches zero
    push 'A'
    printc
    dup
    drop
)code",
           .reachedTail = "    end\nlower:\n    sub\n    ret\n"},
    Recipe{.dialect = "asm-sexp",
           .extension = "asm",
           .head = "(function step0 (limit)\n  limit)\n",
           .block =
               R"code(## Sums the numbers below a limit.
(function step§ (limit)
  (do (var total 0)
      (var count 1000)
      (when (> count limit)
        (set! total (+ total count))  # until it reaches zero
        (write "total: " total))
      (step¶ (- count 1))
      total))

)code",
           .scopeHead = "(package all\n(function step0 (limit)\n  limit)\n",
           .scopeTail = ")\n",
           .error = "(write \"\\q\")\n",
           .opener = "\"",
           .piece = "(f x 1) "},
    Recipe{.dialect = "monogram",
           .extension = "mg",
           .head = "def step0(limit):\n    limit\nenddef\n",
           .block = R"code(# Sums the numbers below a limit.
def step§(limit):
    total := 1000
    if limit > 0 then:
        total = total + limit  # until it reaches zero
    else:
        print("total", total)
    endif
    step¶(total - 1)
enddef
)code",
           .scopeHead = "class All:\ndef step0(limit):\n    limit\nenddef\n",
           .scopeTail = "endclass\n",
           .error = "print(0b12)\n",
           .opener = "\"\"\"\n",
           .flip = "endprint\n",
           .piece = "f(x, 1) ",
           .denseBlock = R"code(def step§(count):
    if count > 0 then:
        while count > 1 do:
            count = count - 1
        endwhile
    else:
        step¶(count)
    endif
    count
enddef
)code"},
};

const Recipe kMotorola{.dialect = "m68k",
                       .extension = "s",
                       .head = "step0:\n    rts\n",
                       .block =
                           R"code(step§:                  ; sums the numbers below a limit
    moveq #0,d0
    move.w #1000,d1
    add.l d1,d0
    subq.w #1,d1
    tst.w d1
    bne step¶             ; until it reaches zero
    lsl.l #1,d0
    move.l d0,(a0)+
    rts
)code"};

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
                               : shape == Shape::Reached   ? recipe.reachedBlock
                               : shape == Shape::Dense     ? recipe.denseBlock
                                                           : "";
  const std::string_view block = own.empty() ? recipe.block : own;
  Program program{std::string(scoped ? recipe.scopeHead : recipe.head)};
  if (shape == Shape::Reached && !recipe.reachedHead.empty()) program.text = recipe.reachedHead;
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
  if (shape == Shape::Reached) program.text += recipe.reachedTail;
  return program;
}

}  // namespace polyasm::bench
