import assert from "node:assert/strict";

import { session } from "./client.js";

/** Runs a text up to an `end` that is added. */
async function runThrough(client, text, launch) {
  await client.load(`${text}\nend\n`, launch);
  await client.breakAt([text.replace(/^\n/, "").split("\n").length + 1]);
  await client.begin();
}

const big = "1267650600228229401496703205376";

session("the stack has its top first, and the heap its addresses in order", async (client) => {
  await runThrough(
    client,
    `push 9 push 10 store push ${big} push 1 store push -3 push 128512 store
     push -1 push ${big} push 0 push 72`,
  );
  assert.deepEqual(await client.stack(), ["72 'H'", "0", big, "-1"]);
  assert.deepEqual(await client.heap(), ["-3: 128512 '😀'", "9: 10 '\\n'", `${big}: 1`]);
  const cells = await client.variables(await client.scope("Heap"));
  for (const { evaluateName, value } of cells) {
    assert.equal(await client.evaluate(evaluateName), value);
  }
});

session("a large stack or heap comes in pages", async (client) => {
  await runThrough(
    client,
    "push 1\nfill: dup dup store dup push 1 add dup push 25000 sub jn fill drop",
  );
  for (const [name, first, value] of [
    ["Stack", "24990", "9 '\\t'"],
    ["Heap", "24991", "24991 '憟'"],
  ]) {
    const scope = await client.scope(name);
    assert.equal(scope.indexedVariables, 24999);
    const page = await client.variables(scope, { filter: "indexed", start: 24990, count: 100 });
    assert.deepEqual([page.length, page[0].name, page[0].value], [9, first, value]);
    assert.deepEqual(await client.variables(scope, { filter: "named" }), []);

    const parts = await client.variables(scope);
    assert.deepEqual(
      parts.map((part) => part.name),
      ["[0..9999]", "[10000..19999]", "[20000..24998]"],
    );
    assert.deepEqual((await client.variables(parts[2])).slice(-9), page);
  }
});

session("values can be set", async (client) => {
  await runThrough(client, "push 1 push 2 store push 3 push 4");
  assert.equal(await client.set("Stack", "1", "'A'"), "65 'A'");
  assert.equal(await client.set("Stack", "0", "0x42 'A'"), "66 'B'");
  assert.equal(await client.set("Heap", "1", `-${big}`), `-${big}`);
  await client.ask("setExpression", { expression: "heap[stack[1]]", value: "stack[0]" });
  await assert.rejects(client.set("Stack", "2", "1"), /no stack\[2\]/);
  await assert.rejects(client.set("Stack", "0", "many"), /not a number/);
  await assert.rejects(client.set("Stack", "0", "1 2"), /expected the end/);
  assert.deepEqual(await client.stack(), ["66 'B'", "65 'A'"]);
  assert.deepEqual(await client.heap(), [`1: -${big}`, "65: 66 'B'"]);
});

session("hover and the console evaluate constants, items and cells", async (client) => {
  await runThrough(
    client,
    `
define SIZE 3
define LENGTH SIZE
define HUGE ${big}
define QUOTE '\\''
push SIZE push 7 store push 3 push 5`,
  );
  for (const context of ["hover", "repl", "watch"]) {
    for (const [expression, result] of [
      ["SIZE", "3"],
      ["LENGTH", "3"],
      ["HUGE", big],
      ["QUOTE", "39 '\\''"],
      ["stack[0]", "5"],
      [" heap [ SIZE ] ", "7"],
      ["heap[stack[1]]", "7"],
      ["heap[-9]", "0"],
      ["stack[0] >= heap[3]", "false"],
    ]) {
      assert.equal(await client.evaluate(expression, context), result, expression);
    }
  }
  for (const bad of ["", "push", "size", "stack[2]", "stack[-1]", "heap[", "heap[1]]", "'ab'"]) {
    await assert.rejects(client.evaluate(bad, "hover"), Error, bad);
  }
});

session("a variable has the value that holds at the frame's place", async (client) => {
  await client.load(
    `
valueinteger _n 1
valuestring _s "hi"
call f
exit
valueinteger _n 2
label f
ret
`,
    { flavour: "burghard" },
  );
  await client.breakAt([7]);
  await client.begin();
  const values = [];
  for (const { id } of await client.frames()) {
    values.push(await client.evaluate("_N", "hover", { frameId: id }));
  }
  assert.deepEqual([...values, await client.evaluate("_s")], ["2", "1", '"hi"']);
});

session("a huge address is shown by its size", async (client) => {
  await client.load(`push 2 ${"dup mul ".repeat(15)}\ndup push 1 store\nend\n`);
  await client.breakAt([3]);
  await client.begin();
  assert.deepEqual(await client.heap(), ["an integer of 32769 bits: 1"]);
  assert.equal(await client.evaluate("heap[stack[0]]"), "1");
  await assert.rejects(client.set("Stack", "0", "stack[0]"), /too large/);
  await assert.rejects(client.evaluate("stack[0] = 5"), /expected one of/);
  await assert.rejects(client.evaluate("stack[9] != 1"), /no such item/);
});
