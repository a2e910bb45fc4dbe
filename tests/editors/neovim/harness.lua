-- Runs a suite, and gives it the shared tables and a user's hands.

local M = {}

local failures = 0

---@param name string
---@param body fun()
function M.test(name, body)
  local passed, failure = xpcall(body, debug.traceback)
  io.stdout:write(passed and "ok: " or "FAILED: ", name, "\n", passed and "" or failure .. "\n")
  if not passed then failures = failures + 1 end
end

--- Quits with the verdict, since Neovim exits with 0 after a Lua error.
---@param suite string
function M.run(suite)
  local loaded, failure = xpcall(require, debug.traceback, suite)
  if not loaded then io.stdout:write("FAILED: ", failure, "\n") end
  vim.cmd(loaded and failures == 0 and "qall!" or "cquit 1")
end

function M.equal(actual, expected)
  if not vim.deep_equal(actual, expected) then
    error("expected " .. vim.inspect(expected) .. ", got " .. vim.inspect(actual), 2)
  end
end

---@param what string
---@param condition fun(): any
function M.await(what, condition)
  assert(vim.wait(20000, function() return condition() and true or false end, 5),
    "timed out waiting for " .. what)
end

---@param name string A file in tests/editors/.
---@return string[]
function M.read_lines(name)
  return vim.fn.readfile(vim.env.POLYASM_ROOT .. "/tests/editors/" .. name)
end

---@param name string A JSON file in tests/editors/.
---@return table[]
function M.read_table(name)
  return vim.json.decode(table.concat(M.read_lines(name), "\n"))
end

---@param row { file: string, lines: string[], header: string? }
function M.write(row)
  local header = row.header and vim.fn["repeat"]({ row.header }, 2000) or {}
  vim.fn.mkdir(vim.fn.fnamemodify(row.file, ":h"), "p")
  vim.fn.writefile(vim.list_extend(header, row.lines), row.file)
end

--- Writes the file of a row, and edits it.
---@param row { file: string, lines: string[], header: string? }
function M.open(row)
  M.write(row)
  vim.cmd("silent hide edit " .. vim.fn.fnameescape(row.file))
end

---@return string
function M.text()
  return table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, true), "\n")
end

---@param marked string
---@return string
function M.unmarked(marked)
  return (marked:gsub("‸", ""))
end

--- Finds a place in the current buffer.
---@param marked string
---@return integer[] cursor The line from 1, and the byte from 0.
function M.place(marked)
  local text = M.text()
  local start = assert(text:find(M.unmarked(marked), 1, true), "no place like " .. marked)
  local above = vim.split(text:sub(1, start + marked:find("‸") - 2), "\n")
  return { #above, #above[#above] }
end

---@param keys string
function M.type_keys(keys)
  vim.api.nvim_feedkeys(vim.api.nvim_replace_termcodes(keys, true, false, true), "ntx", false)
end

function M.await_server()
  M.await("the server", function()
    local client = require("polyasm").clients(vim.api.nvim_get_current_buf())[1]
    return client and client.initialized
  end)
end

--- The text of :checkhealth polyasm.
---@return string
function M.health()
  vim.cmd("silent checkhealth polyasm")
  M.await("the report", function() return vim.bo.filetype == "checkhealth" end)
  local report = M.text()
  vim.cmd("bwipeout!")
  return report
end

--- Collects what vim.notify() is given from now on.
---@return string[]
function M.notifications()
  local messages = {}
  vim.notify = function(message) table.insert(messages, message) end
  return messages
end

return M
