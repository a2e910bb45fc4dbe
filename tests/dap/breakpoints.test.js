import assert from "node:assert/strict";
import { once } from "node:events";
import { symlinkSync } from "node:fs";

import { session } from "./client.js";
import { countdown, endless, loadIncluder } from "./programs.js";

session("a breakpoint moves to the next line with code, and says so", async (client) => {
  await client.load(countdown);
  const set = await client.breakAt([2, 15, 16]);
  assert.deepEqual(
    set.map(({ verified, line }) => [verified, line]),
    [
      [true, 4],
      [true, 15],
      [false, 16],
    ],
  );
  assert.match(set[2].message, /no code/);
  assert.deepEqual(await client.begin(), ["breakpoint", 4]);
  assert.deepEqual(client.lastStop.hitBreakpointIds, [set[0].id]);
  await client.visits("continue", [4, 4, 15]);
  assert.deepEqual(await client.move("continue"), ["exit", 0]);
  assert.equal(client.printed, "321");
});

session("the client library's own sequence hits the very first line", async (client) => {
  client.write("main.wsa", countdown);
  client.defaultTimeout = 60_000;
  const path = client.path("main.wsa");
  await client.hitBreakpoint({ program: path }, { path, line: 1 });
});

session("a breakpoint that is set before the launch is verified after it", async (client) => {
  client.write("main.wsa", countdown);
  await client.initializeRequest();
  const [pending] = await client.breakAt([3]);
  assert.equal(pending.verified, false);
  await client.configurationDoneRequest();
  const changed = once(client, "breakpoint");
  const halt = await client.move("launch", { program: client.path("main.wsa") });
  const [{ body }] = await changed;
  const { id, verified, line } = body.breakpoint;
  assert.deepEqual([id, verified, line, halt], [pending.id, true, 4, ["breakpoint", 4]]);
});

session("breakpoints in an included file, a macro's body and a macro's call", async (client) => {
  await loadIncluder(client);
  await client.breakAt([4]);
  await client.breakAt([1, 11], "lib/show.wsa");
  assert.deepEqual(await client.begin(), ["breakpoint", 4]);
  assert.deepEqual(await client.callStack(), ["start main.wsa:4"]);
  await client.visits("continue", [2, 11, 2, 11]);
  assert.deepEqual(await client.callStack(), [
    "print_number show.wsa:11",
    "show show.wsa:3",
    "twice show.wsa:7",
    "start main.wsa:4",
  ]);
  await client.breakAt([], "lib/show.wsa");
  assert.deepEqual(await client.move("continue"), ["exit", 0]);
  assert.equal(client.printed, "7 7 ok");
});

session("a line is hit once, whatever it holds, and also at a label within it", async (client) => {
  await client.load(`
macro drain: $1: dup jz $2 push 1 sub jmp $1 $2: $$
push 2 push 3
drain drop
dup again: push 1 sub dup jz done jmp again
done: end
`);
  await client.breakAt([2, 3, 4]);
  assert.deepEqual(await client.begin(), ["breakpoint", 2]);
  await client.visits("continue", [3, 4, 4, 4]);
  assert.deepEqual(await client.move("continue"), ["exit", 0]);
});

session("a file is known by any link to it, and another file is refused", async (client) => {
  await client.load(countdown);
  symlinkSync(client.path("main.wsa"), client.path("link.wsa"));
  assert.equal((await client.breakAt([1], "other.wsa"))[0].verified, false);
  await client.breakAt([5], "link.wsa");
  assert.deepEqual(await client.begin(), ["breakpoint", 5]);
});

for (const [breakpoint, tops] of [
  [{ hitCondition: "5" }, ["4"]],
  [{ hitCondition: ">= 3" }, ["2", "3", "4"]],
  [{ hitCondition: "% 100000" }, ["99999", "199999"]],
  [{ condition: "stack[0] == 200000" }, ["200000"]],
  [{ condition: "7<stack[0]", hitCondition: "== 1" }, ["8"]],
]) {
  session(`a breakpoint with ${JSON.stringify(breakpoint)}`, async (client) => {
    await client.load(endless);
    await client.breakAt([{ line: 3, ...breakpoint }]);
    for (const top of tops) {
      await (top === tops[0] ? client.begin() : client.move("continue"));
      assert.equal(parseInt(await client.evaluate("stack[0]")), Number(top));
    }
  });
}

session("a breakpoint keeps its count when another is added", async (client) => {
  await client.load(countdown);
  const third = { line: 4, hitCondition: "3" };
  await client.breakAt([third, 13]);
  await client.begin();
  await client.breakAt([1, third]);
  await client.move("continue");
  assert.deepEqual(await client.stack(), ["1"]);
});

session("conditions on the heap, on big integers and on a missing item", async (client) => {
  await client.load(`
define LAST 2
    push 4
loop:
    push 1 sub
    push -100000000000000000000 copy 1 push 100000000000000000000 mul store
    push 5 copy 1 store
    dup jn done
    jmp loop
done: end
`);
  await client.breakAt([
    { line: 4, condition: "stack[1] != 9" },
    { line: 7, condition: "heap[5] == LAST" },
    { line: 8, condition: "heap[-100000000000000000000] < 100000000000000000000" },
  ]);
  assert.deepEqual(await client.begin(), ["breakpoint", 7]);
  assert.deepEqual(await client.stack(), ["2"]);
  assert.deepEqual(await client.move("continue"), ["breakpoint", 8]);
  assert.deepEqual(await client.stack(), ["0"]);
});

session("a bad condition or hit count is not verified, and never stops", async (client) => {
  await client.load(countdown);
  const set = await client.breakAt([
    { line: 4, condition: "stack[0]" },
    { line: 4, condition: "stack[0 > 1" },
    { line: 4, condition: "nobody == 1" },
    { line: 4, hitCondition: "% 0" },
    { line: 4, hitCondition: "often" },
  ]);
  for (const { verified, message } of set) assert.ok(!verified && message);
  assert.deepEqual(await client.begin(), ["exit", 0]);
});

session("a watch stops after each write to its cell, and before it going back", async (client) => {
  await client.load(countdown);
  await client.breakAt([9]);
  await client.begin();
  await client.breakAt([]);
  const info = async (scope, name) => {
    const { variablesReference } = await client.scope(scope);
    return client.ask("dataBreakpointInfo", { variablesReference, name });
  };
  assert.equal((await info("Stack", "0")).dataId, null);
  const { dataId } = await info("Heap", "5");
  assert.equal((await client.ask("dataBreakpointInfo", { name: "heap[2]" })).dataId, "heap[2]");
  await client.ask("setDataBreakpoints", { breakpoints: [{ dataId }, { dataId: "heap[2]" }] });
  for (const [command, line, cell] of [
    ["continue", 9, "5: 2"],
    ["continue", 9, "5: 1"],
    ["reverseContinue", 8, "5: 2"],
    ["reverseContinue", 8, "5: 3"],
  ]) {
    assert.deepEqual(await client.move(command), ["data breakpoint", line]);
    assert.deepEqual(await client.heap(), [cell]);
  }
});

session("a watch sees a read, takes a condition, and stops at the very end", async (client) => {
  await client.load("push 1 readc\npush 1 readc\npush 1 readi", { input: "ab99\n" });
  const breakpoints = [{ dataId: "heap[1]", condition: "heap[1] > 'a'" }];
  await client.ask("setDataBreakpoints", { breakpoints });
  assert.deepEqual(await client.begin(), ["data breakpoint", 3]);
  assert.equal((await client.move("continue"))[0], "data breakpoint");
  assert.deepEqual(await client.heap(), ["1: 99 'c'"]);
  assert.deepEqual(await client.move("continue"), ["exit", 0]);
});

session("a breakpoint can be set while the program runs", async (client) => {
  await client.load(endless);
  await client.configurationDoneRequest();
  const [halt] = await Promise.all([client.halt(), client.breakAt([4])]);
  assert.deepEqual(halt, ["breakpoint", 4]);
});

session("the instruction dbg is a breakpoint", async (client) => {
  await client.load("push 1\ndbg\nend\n", { extensions: true });
  assert.deepEqual(await client.begin(), ["breakpoint", 2]);
});
