import assert from "node:assert/strict";

import { session } from "./client.js";
import { endless, loadIncluder } from "./programs.js";

const byInstruction = { granularity: "instruction" };

session("step over passes macros and calls", async (client) => {
  await loadIncluder(client, { stopOnEntry: true });
  assert.deepEqual(await client.begin(), ["entry", 3]);
  assert.deepEqual(await client.move("next"), ["step", 4]);
  await client.visits("next", [5, 6]);
  assert.equal(client.printed, "7 7 ok");
  assert.deepEqual(await client.move("next"), ["exit", 0]);
});

session("step in enters macros and routines, and step out leaves one at a time", async (client) => {
  await loadIncluder(client, { stopOnEntry: true });
  await client.begin();
  await client.visits("stepIn", [4, 6, 2, 3, 10, 11]);
  await client.visits("stepOut", [7]);
  assert.deepEqual(await client.callStack(), ["twice show.wsa:7", "start main.wsa:4"]);
  await client.visits("stepIn", [2]);
  await client.visits("stepOut", [5]);
  await client.visits("stepIn", [8]);
  assert.deepEqual(await client.callStack(), ["finish main.wsa:8", "start main.wsa:5"]);
  await client.visits("stepOut", [6]);
  assert.deepEqual(await client.move("stepOut"), ["exit", 0]);
});

session("a step over a call stops at a breakpoint within it", async (client) => {
  await loadIncluder(client);
  await client.breakAt([5, 9]);
  await client.begin();
  assert.deepEqual(await client.move("next"), ["breakpoint", 9]);
});

session("a step over a recursive call ends in the frame where it began", async (client) => {
  await client.load(`
push 20000 call down end
down: dup jz bottom
    push 1 sub
    call down
    push 1 add
bottom: ret
`);
  await client.breakAt([4]);
  await client.begin();
  await client.breakAt([6]);
  await client.move("next");
  const { stackFrames, totalFrames } = await client.ask("stackTrace", {
    threadId: 1,
    startFrame: 20000,
    levels: 5,
  });
  assert.deepEqual([totalFrames, stackFrames.map(({ name }) => name)], [20002, ["down", "main"]]);

  await client.breakAt([4]);
  await client.move("reverseContinue");
  await client.breakAt([]);
  await client.move("reverseContinue");
  await client.visits("stepIn", [1, 2, 2, 3, 3, 4]);
  await client.visits("next", [5]);
  assert.deepEqual(await client.callStack(), ["down main.wsa:5", "main main.wsa:1"]);
  assert.equal(parseInt((await client.stack())[0]), 19999);
});

session("statements on one line differ by column, in the client's numbering", async (client) => {
  client.write("main.wsa", "push '😀' push 2\n");
  await client.initializeRequest({ linesStartAt1: false, columnsStartAt1: false });
  await client.launchRequest({ program: client.path("main.wsa") });
  assert.equal((await client.breakAt([0]))[0].line, 0);
  await client.begin();
  await client.move("next");
  const [{ line, column, endColumn }] = await client.frames();
  assert.deepEqual([line, column, endColumn], [0, 10, 16]);
});

session("the disassembly view steps by instruction, both ways", async (client) => {
  await loadIncluder(client, { stopOnEntry: true });
  await client.begin();
  const address = async () => (await client.frames())[0].instructionPointerReference;
  const { instructions } = await client.ask("disassemble", {
    memoryReference: await address(),
    instructionOffset: -1,
    instructionCount: 30,
  });
  assert.equal(instructions.length, 30);
  assert.deepEqual(
    instructions.map((each) => Number(each.address)),
    instructions.map((_, index) => index - 1),
  );
  assert.deepEqual(
    instructions.slice(1, 4).map((each) => [each.instruction, each.location.name, each.line]),
    [
      ["push 7", "main.wsa", 3],
      ["dup", "show.wsa", 2],
      ["call print_number", "show.wsa", 3],
    ],
  );
  assert.equal(instructions[1].symbol, "start");
  assert.equal(instructions.at(-1).presentationHint, "invalid");

  const texts = [];
  for (const command of "stepIn stepIn next next stepIn stepIn stepIn stepBack".split(" ")) {
    await client.move(command, byInstruction);
    const here = await address();
    texts.push(instructions.find((each) => each.address === here).instruction);
  }
  const call = "call print_number";
  assert.deepEqual(texts, ["dup", call, "dup", call, "printi", "push 32", "printc", "push 32"]);

  const { address: inner } = instructions.find(({ instruction }) => instruction === "push 107");
  const breakpoints = [{ instructionReference: inner, offset: 1 }];
  await client.ask("setInstructionBreakpoints", { breakpoints });
  assert.deepEqual(await client.move("continue"), ["breakpoint", 9]);
  assert.deepEqual(await client.stack(), ["107 'k'", "7"]);
  await client.visits("stepBack", [9, 8], byInstruction);
});

session("an endless loop can be paused, and goes on", async (client) => {
  await client.load(endless);
  await client.configurationDoneRequest();
  await assert.rejects(client.frames(), /running/);
  const counts = [];
  for (let round = 0; round < 2; round++) {
    assert.equal((await client.move("pause"))[0], "pause");
    counts.push(parseInt((await client.stack()).at(-1)));
    await client.continueRequest({ threadId: 1 });
  }
  assert.ok(counts[0] > 0 && counts[1] > counts[0]);
});

for (const [what, text] of [
  ["a call that never returns", "call spin\nspin: jmp spin"],
  ["endless output", "call spin\nspin: push 65 printc jmp spin"],
  [
    "slow arithmetic",
    `call spin\nspin: push 3 ${"dup mul ".repeat(15)}\nagain: dup dup mul drop jmp again`,
  ],
]) {
  session(`a step over ${what} can be paused`, async (client) => {
    await client.load(text, { stopOnEntry: true });
    await client.begin();
    await client.nextRequest({ threadId: 1 });
    assert.equal((await client.move("pause"))[0], "pause");
    assert.equal((await client.frames())[0].name, "spin");
  });
}

session("a macro with a loop is stepped over, whichever way it is left", async (client) => {
  const spin = "push 1000 $1: sub 1 dup jz $2 call idle jmp $1 $2: drop";
  const text = `
macro plain: ${spin} $$
macro jumping: ${spin} jmp out $$
macro returning: ${spin} ret $$
    call f
    end
f:  plain
    jumping
    push 1
out: returning
idle: ret
`;
  await client.load(text, { flavour: "whitelips", stopOnEntry: true });
  await client.begin();
  await client.visits("stepIn", [6]);
  await client.visits("next", [7, 9, 5]);
});
