-- A person works on a program of two files, and runs a program.

local t = require("harness")

local programs = t.read_table("programs.json")

require("polyasm").setup({
  settings = {
    polyasm = {
      codeLens = { references = true },
      files = { { glob = "declared.wsa", flavour = "wconrad" } },
    },
  },
})

local includer

--- Waits until the includer's diagnostics are on these lines, one on each.
---@param expected integer[]
local function await_marked_lines(expected)
  local function marked()
    local lines = vim.tbl_map(function(each) return each.lnum + 1 end, vim.diagnostic.get(includer))
    table.sort(lines)
    return lines
  end
  pcall(t.await, "the diagnostics", function() return vim.deep_equal(marked(), expected) end)
  t.equal(marked(), expected)
end

t.test("an error goes when the included file is mended in another buffer", function()
  t.write(programs.broken)
  t.open(programs.includer)
  includer = vim.api.nvim_get_current_buf()
  await_marked_lines({ 2, 3 })
  vim.cmd("silent hide edit " .. programs.broken.file)
  t.await_server()
  vim.api.nvim_buf_set_lines(0, 0, -1, true, programs.mended.lines)
  await_marked_lines({ 3 })
end)

t.test("it is back when that change is discarded", function()
  vim.cmd("silent bdelete!")
  await_marked_lines({ 2, 3 })
end)

t.test("it goes when the file is mended on disk", function()
  t.write(programs.mended)
  await_marked_lines({ 3 })
end)

t.test("a code lens lists the references", function()
  t.open(programs.mended)
  t.await_server()
  if vim.lsp.codelens.enable then vim.lsp.codelens.enable() else vim.lsp.codelens.refresh() end
  local filter = vim.lsp.codelens.enable and { bufnr = 0 } or vim.api.nvim_get_current_buf()
  t.await("the lens", function() return #vim.lsp.codelens.get(filter) > 0 end)
  vim.lsp.codelens.run()
  t.await("the list", function() return #vim.fn.getqflist() > 0 end)
  t.equal(vim.tbl_map(function(each) return { each.bufnr, each.lnum } end, vim.fn.getqflist()),
    { { includer, 2 } })
  vim.cmd("cclose")
end)

--- The terminal breaks long lines, so they are joined.
---@param expected string
local function await_output(expected)
  local function shows()
    return vim.bo.buftype == "terminal" and t.text():gsub("\n", ""):find(expected, 1, true)
  end
  assert(pcall(t.await, expected, shows), "no " .. expected .. " in:\n" .. t.text())
end

---@return integer status
local function await_status()
  t.await("the program to end", function() return vim.b.status end)
  return vim.b.status
end
vim.cmd("autocmd TermClose * call setbufvar(str2nr(expand('<abuf>')), 'status', v:event.status)")

t.test(":PolyasmRun writes the buffer, and runs it with input", function()
  t.open({ file = programs.doubler.file, lines = { "end" } })
  t.await_server()
  vim.api.nvim_buf_set_lines(0, 0, -1, true, programs.doubler.lines)
  vim.cmd("silent PolyasmRun")
  await_output("?")
  vim.api.nvim_chan_send(vim.bo.channel, "617\r")
  await_output("1234")
  t.equal(await_status(), 0)
  vim.cmd("bwipeout!")
end)

t.test(":PolyasmRun keeps to the flavour of the settings", function()
  t.open({ file = "declared.wsa", lines = programs.doubler.lines })
  t.await_server()
  vim.cmd("PolyasmRun")
  await_output("wconrad")
  t.equal(await_status(), 1)
  vim.cmd("bwipeout!")
end)

t.test(":PolyasmRun refuses another language", function()
  t.open({ file = "other.a36", lines = { "nop" } })
  local messages = t.notifications()
  vim.cmd("PolyasmRun")
  t.equal(messages, { "Only Whitespace and its assembly can be run" })
end)
