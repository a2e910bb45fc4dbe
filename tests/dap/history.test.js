// Going back, faults, and the input and output that have to follow.
import assert from "node:assert/strict";

import { session } from "./client.js";
import { countdown, endless, loadIncluder } from "./programs.js";

session("step back undoes steps, and else goes to the statement before", async (client) => {
  await loadIncluder(client, { stopOnEntry: true });
  await client.begin();
  await client.visits("next", [4, 5, 6]);
  await client.visits("stepBack", [5, 4, 3, 3]);
  assert.deepEqual(await client.stack(), []);
  await client.breakAt([5]);
  await client.move("continue");
  await client.visits("stepBack", [12, 11, 11, 10, 3, 2, 7]);
  assert.deepEqual(await client.callStack(), ["twice show.wsa:7", "start main.wsa:4"]);
  await client.move("continue");
  assert.deepEqual(await client.move("continue"), ["exit", 0]);
  assert.equal(client.printed, "7 7 ok");
});

session("running back stops at breakpoints, and at last at the start", async (client) => {
  await client.load(countdown);
  await client.breakAt([15]);
  await client.begin();
  await client.breakAt([{ line: 5, condition: "stack[0] != 2" }]);
  assert.deepEqual(await client.move("reverseContinue"), ["breakpoint", 5]);
  assert.deepEqual([await client.stack(), await client.heap()], [["1", "1"], ["5: 2"]]);
  await client.move("reverseContinue");
  assert.deepEqual([await client.stack(), await client.heap()], [["3", "3"], []]);
  assert.deepEqual(await client.move("reverseContinue"), ["entry", 1]);
});

session("hits are counted back too", async (client) => {
  await client.load(countdown);
  await client.breakAt([{ line: 5, hitCondition: "2" }]);
  await client.begin();
  await client.move("reverseContinue");
  assert.deepEqual(await client.move("continue"), ["breakpoint", 5]);
  assert.deepEqual(await client.stack(), ["2", "2"]);
});

session("the history has its limit, which the console states", async (client) => {
  const rounds = 36_000_000;
  await client.load(`
    push 0
loop: push 1 add dup push ${rounds} sub jn loop
    end
`);
  await client.breakAt([3]);
  await client.begin();
  assert.deepEqual(await client.move("reverseContinue"), ["step", 2]);
  assert.match(client.said, /last 100 million instructions/);
  const instructions = 6 * (rounds - parseInt((await client.stack()).at(-1)));
  assert.ok(instructions > 99_999_900 && instructions < 103_000_000, String(instructions));
});

session("running back can be paused", async (client) => {
  await client.load(endless);
  await client.breakAt([{ line: 3, hitCondition: "500000" }]);
  await client.begin();
  // The two requests arrive together, and counting the hits again takes many slices.
  client.process.stdin.cork();
  const both = Promise.all([client.move("reverseContinue"), client.pauseRequest({ threadId: 1 })]);
  client.process.stdin.uncork();
  assert.equal((await both)[0][0], "pause");
  assert.deepEqual(await client.move("reverseContinue"), ["entry", 1]);
});

const echo = `
    push 0 readi
    push 1 readc
    push 0 retrieve printi
    push 1 retrieve printc
    end
`;

session("input is replayed, and output is not printed twice", async (client) => {
  await client.load(echo, { input: "12\né" });
  await client.breakAt([5]);
  await client.begin();
  await client.move("reverseContinue");
  await client.move("continue");
  assert.deepEqual(await client.heap(), ["0: 12", "1: 233 'é'"]);
  assert.equal(client.printed, "12é");
});

session("input comes from a file", async (client) => {
  client.write("input.txt", "-5\nx");
  await client.load(echo, { inputFile: client.path("input.txt") });
  assert.deepEqual(await client.begin(), ["exit", 0]);
  assert.equal(client.printed, "-5x");
});

session("input comes from the console, and is not asked for twice", async (client) => {
  await client.load(`push '?' printc ${echo.trimStart()}`);
  await client.breakAt([5]);
  const halt = client.begin();
  await client.awaitsInput();
  assert.equal(client.printed, "?");
  await assert.rejects(client.nextRequest({ threadId: 1 }), /waits for input/);
  assert.equal(await client.evaluate("stack[0]", "watch"), "0");
  await client.evaluate("617");
  await client.awaitsInput();
  await client.evaluate("stack[0]");
  assert.deepEqual(await halt, ["breakpoint", 5]);
  await client.move("reverseContinue");
  await client.move("continue");
  assert.deepEqual([client.printed, client.said], ["?617s", ""]);
});

session("a step waits for input, and can be paused while it does", async (client) => {
  await client.load("push 0\nreadi\nend\n");
  await client.breakAt([2]);
  await client.begin();
  await client.nextRequest({ threadId: 1 });
  await client.awaitsInput();
  assert.deepEqual(await client.move("pause"), ["pause", 2]);
  assert.equal(await client.evaluate("heap[0]"), "0");
  const halt = client.move("next");
  await client.awaitsInput();
  await client.evaluate("4");
  assert.deepEqual(await halt, ["step", 3]);
});

const readOne = "push 0 push 7 store push 0 readc push 0 retrieve printi";

for (const [eof, printed] of [
  ["stop", ""],
  ["keep", "7"],
  ["0", "0"],
  [-1, "-1"],
]) {
  session(`at the end of input, eof ${eof}`, async (client) => {
    await client.load(readOne, { input: "", eof });
    assert.deepEqual(await client.begin(), ["exit", 0]);
    assert.equal(client.printed, printed);
    assert.equal(client.said.includes("end of input"), eof === "stop");
  });
}

session("^D ends the console's input, and the flavour says what follows", async (client) => {
  await client.load(readOne, { flavour: "whitelips" });
  const halt = client.begin();
  await client.awaitsInput();
  await client.evaluate("^D");
  assert.deepEqual([await halt, client.printed], [["exit", 0], "7"]);
});

const dividing = `
    push 8
    call divide
    printi
    end
divide:
    push 0
    div
    ret
`;

session("a fault stops on its line, with all state, and one can step back", async (client) => {
  await client.load(dividing);
  assert.deepEqual(await client.begin(), ["exception", 7]);
  assert.equal(client.lastStop.text, "division by zero");
  const { exceptionId, description } = await client.ask("exceptionInfo", { threadId: 1 });
  assert.deepEqual([exceptionId, description], ["division-by-zero", "division by zero"]);
  assert.deepEqual(await client.callStack(), ["divide main.wsa:7", "main main.wsa:2"]);
  assert.deepEqual(await client.stack(), ["0", "8"]);
  assert.deepEqual(await client.move("stepBack"), ["step", 6]);
  assert.deepEqual(await client.stack(), ["8"]);
  await assert.rejects(client.ask("exceptionInfo", { threadId: 1 }), /not at a fault/);
  assert.deepEqual(await client.move("continue"), ["exception", 7]);
  assert.deepEqual(await client.move("continue"), ["exit", 3]);
  assert.match(client.said, /main.wsa:7: division by zero/);
});

session("a changed value mends a fault, and lasts until one goes back past it", async (client) => {
  await client.load(dividing);
  await client.breakAt([4]);
  await client.begin();
  await client.set("Stack", "0", "2");
  assert.deepEqual(await client.move("continue"), ["breakpoint", 4]);
  await client.visits("stepBack", [3, 8, 7]);
  assert.deepEqual(await client.stack(), ["2", "8"]);
  await client.set("Stack", "0", "4");
  await client.move("continue");
  assert.equal(client.printed, "42");
  await client.move("reverseContinue");
  assert.deepEqual(await client.move("continue"), ["exception", 7]);
});

session("a bad line of input is the same fault each time", async (client) => {
  await client.load("push 0 readi\npush 0 readi\nend", { input: "1\nx\n2\n" });
  assert.deepEqual(await client.begin(), ["exception", 2]);
  assert.deepEqual(await client.move("continue"), ["exit", 3]);
});

session("a line that is no number can be typed again", async (client) => {
  await client.load("push 0 readi\npush 0 retrieve printi\nend\n");
  let halt = client.begin();
  for (const line of ["12x", "x12"]) {
    await client.awaitsInput();
    await client.evaluate(line);
    assert.deepEqual(await halt, ["exception", 1]);
    halt = client.move("continue");
  }
  await client.awaitsInput();
  await client.evaluate("12");
  assert.deepEqual(await halt, ["exit", 0]);
  assert.equal(client.printed, "12");
});
