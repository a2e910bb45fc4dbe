-- The report of :checkhealth polyasm.

local M = {}

--- The module moved in Neovim 0.8, and its functions were renamed in 0.10.
---@param kind "start"|"ok"|"info"|"warn"|"error"
---@param message string
---@param advice string[]?
local function report(kind, message, advice)
  local health = vim.fn.has("nvim-0.8") == 1 and vim.health or require("health")
  local write = health[kind] or health["report_" .. kind]
  if advice then write(message, advice) else write(message) end
end

---@param program string
local function check_program(program)
  if vim.fn.executable(program) == 0 then
    return report("error", program .. " was not found", {
      "Install polyasm and put it on the PATH.",
      "Or name it: require('polyasm').setup({ cmd = { '/path/to/polyasm', '--stdio' } })",
    })
  end
  local path = vim.fn.exepath(program)
  local version = vim.trim(vim.fn.system(require("polyasm").command({ "--version" })))
  if vim.v.shell_error == 0 then
    report("ok", version .. " at " .. path)
  else
    report("error", path .. " does not run: " .. version)
  end
end

local function check_clients()
  local clients = require("polyasm").clients()
  for _, client in ipairs(clients) do
    report("ok", "Running for " .. (client.config.root_dir or "files outside a project"))
  end
  if #clients == 0 then
    report("info", "No server is running. One starts with the first file of its languages, "
      .. "once require('polyasm').setup() has been called.")
  end
end

function M.check()
  report("start", "polyasm")
  local command = require("polyasm").config().cmd
  if type(command) == "table" then check_program(command[1]) end
  check_clients()
  if vim.fn.has("nvim-0.9") == 0 then
    report("info", "Colours come from syntax files alone: semantic tokens need Neovim 0.9.")
  end
end

return M
