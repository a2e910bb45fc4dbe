-- The plugin is installed, but the server is not.

local t = require("harness")

require("polyasm").setup({ cmd = { vim.fn.getcwd() .. "/absent" } })

t.test("a file opens without the server", function()
  t.notifications()
  t.open({ file = "alone.a36", lines = { "nop" } })
  t.equal(vim.bo.filetype, "dauug36")
  t.equal(require("polyasm").clients(), {})
end)

t.test("the name alone decides without the program", function()
  t.open({ file = "alone.mg", lines = { "x" } })
  t.equal(vim.bo.filetype, "monogram")
  t.open({ file = "alone.asm", lines = { "(write 1)" } })
  t.equal(vim.bo.filetype, "asm")
end)

t.test(":checkhealth says what to do", function()
  local report = t.health()
  assert(report:find("absent was not found") and report:find("put it on the PATH"), report)
end)

t.test("the batch file of npm on Windows gives way to its script", function()
  local folder = vim.fn.getcwd() .. "/npm"
  local script = folder .. "/node_modules/polyasm/polyasm.cjs"
  vim.fn.mkdir(vim.fn.fnamemodify(script, ":h"), "p")
  vim.fn.writefile({}, script)
  rawset(vim.fn, "exepath", function() return folder .. "/polyasm.CMD" end)
  local config = dofile(vim.env.POLYASM_ROOT .. "/editors/neovim/lsp/polyasm.lua")
  rawset(vim.fn, "exepath", nil)
  t.equal(config.cmd, { "node", script, "--stdio" })
end)
