// Leaves VS Code's API where launch-web.js finds it.
exports.activate = () => {
  globalThis.bridgedVscode = require("vscode");
};
