-- The :PolyasmRun command.

local M = {}

--- Starts `polyasm run` without a shell, in a new window that takes the user's keys.
---@param path string
---@param options string[]
---@param folder string? The working directory, in which includes are sought too.
local function open_terminal(path, options, folder)
  local arguments = vim.list_extend(vim.list_extend({ "run" }, options), { "--", path })
  local command = require("polyasm").command(arguments)
  if not command then
    return vim.notify("polyasm was not found; see :checkhealth polyasm", vim.log.levels.WARN)
  end
  vim.cmd("botright new")
  if vim.fn.has("nvim-0.11") == 1 then
    vim.fn.jobstart(command, { term = true, cwd = folder })
  else
    vim.fn.termopen(command, { cwd = folder or vim.fn.getcwd() })
  end
  vim.cmd("startinsert")
end

--- Writes the current buffer if it has changed, and runs it.
function M.start()
  local buffer = vim.api.nvim_get_current_buf()
  local path = vim.api.nvim_buf_get_name(buffer)
  if vim.bo.filetype ~= "wsa" and not vim.endswith(path, ".ws") then
    return vim.notify("Only Whitespace and its assembly can be run", vim.log.levels.WARN)
  end
  if path == "" then return vim.notify("Write the buffer to a file first", vim.log.levels.WARN) end
  vim.cmd("update")

  local client = require("polyasm").clients(buffer)[1]
  if not client then return open_terminal(path, {}) end
  -- The command line knows nothing of the editor's settings.
  require("polyasm.info").request(client, buffer, function(_, info)
    local options = info and info.flavourFromEditor and { "--flavour", info.flavour } or {}
    open_terminal(path, options, client.config.root_dir)
  end)
end

return M
