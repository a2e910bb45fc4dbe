-- Asks the polyasm program which of our languages a buffer is in. No server need be running.

local M = {}

local lines_sent = 100000
local timeout_ms = 10000

--- Runs `polyasm detect` on the text of a buffer.
---@param path string
---@param buffer integer
---@return string? filetype Empty if the buffer is none of ours, and nil if the program fails.
function M.ask(path, buffer)
  local command = require("polyasm").command({ "detect", "--", path })
  if not command then return nil end
  local answer
  local job = vim.fn.jobstart(command, {
    stdout_buffered = true,
    on_stdout = function(_, lines) answer = lines[1] end,
  })
  if job <= 0 then return nil end
  local lines = vim.fn.getbufline(buffer, 1, lines_sent)
  table.insert(lines, "")
  -- A program that has already quit is reported by its status.
  pcall(vim.fn.chansend, job, lines)
  pcall(vim.fn.chanclose, job, "stdin")
  local status = vim.fn.jobwait({ job }, timeout_ms)[1]
  if status == -1 then vim.fn.jobstop(job) end
  return status == 0 and answer or nil
end

return M
