-- Tells nvim-dap how to debug Whitespace assembly.

local M = {}

---@param start fun(adapter: table)
local function adapter(start)
  local command = require("polyasm").command({ "debug" })
  if not command then
    return vim.notify("polyasm was not found; see :checkhealth polyasm", vim.log.levels.WARN)
  end
  local client = require("polyasm").clients(vim.api.nvim_get_current_buf())[1]
  start({
    type = "executable",
    command = command[1],
    args = vim.list_slice(command, 2),
    -- Includes are sought there too.
    options = { cwd = client and client.config.root_dir },
  })
end

--- Does nothing without nvim-dap, and leaves alone what the user has set up.
function M.register()
  local found, dap = pcall(require, "dap")
  if not found then return end
  dap.adapters.polyasm = dap.adapters.polyasm or adapter
  dap.configurations.wsa = dap.configurations.wsa
    or { { type = "polyasm", request = "launch", name = "Debug this file", program = "${file}" } }
end

return M
