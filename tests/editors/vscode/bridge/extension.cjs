// Runs the functions that editor.js posts to a socket in the test's private folder.
const { rmSync } = require("node:fs");
const { createServer } = require("node:http");
const { json } = require("node:stream/consumers");

const vscode = require("vscode");

exports.activate = () => {
  rmSync(process.env.BRIDGE_SOCKET, { force: true });
  createServer(async (request, response) => {
    try {
      const { source, values } = await json(request);
      const result = await new Function(`return ${source}`)()(vscode, ...values);
      response.end(JSON.stringify({ result }));
    } catch (error) {
      response.end(JSON.stringify({ error: String(error) }));
    }
  }).listen(process.env.BRIDGE_SOCKET);
};
