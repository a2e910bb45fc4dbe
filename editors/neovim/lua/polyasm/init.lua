-- Starts polyasm for the buffers of its languages, in Neovim 0.7 and later.

local M = {}

--- Any other field of vim.lsp.ClientConfig, such as `on_attach`, is passed on.
---@class polyasm.Options
---@field cmd? string[] The server's command line; by default `{ "polyasm", "--stdio" }`.
---@field settings? { polyasm: table } The keys of `.polyasm.toml`, under `polyasm`.

---@return vim.lsp.Config
local function defaults()
  local plugin = vim.fn.fnamemodify(debug.getinfo(1, "S").source:sub(2), ":p:h:h:h")
  return dofile(plugin .. "/lsp/polyasm.lua")
end

---@type polyasm.Options
local chosen = {}

--- The configuration in force.
---@return vim.lsp.Config
function M.config()
  if vim.fn.has("nvim-0.11") == 1 then return vim.lsp.config.polyasm end
  return vim.tbl_extend("force", defaults(), chosen)
end

--- The configured command line with more arguments. Nil if it cannot be run.
---@param arguments string[]
---@return string[]?
function M.command(arguments)
  local command = M.config().cmd
  if type(command) ~= "table" or vim.fn.executable(command[1]) == 0 then return nil end
  return vim.list_extend(vim.deepcopy(command), arguments)
end

--- The running servers: all of them, or those of one buffer.
---@param buffer integer?
---@return vim.lsp.Client[]
function M.clients(buffer)
  return vim.tbl_filter(function(client)
    return client.name == "polyasm" and (not buffer or vim.lsp.buf_is_attached(buffer, client.id))
  end, (vim.lsp.get_clients or vim.lsp.get_active_clients)())
end

--- Detects our file types and serves their buffers, those already open included.
---@param options polyasm.Options?
function M.setup(options)
  chosen = vim.deepcopy(options or {})
  -- Given at the start too, settings hold for the very first answer.
  chosen.init_options = chosen.init_options or (chosen.settings or {}).polyasm
  require("polyasm.filetype").register()
  if vim.fn.has("nvim-0.11") == 1 then
    vim.lsp.config("polyasm", chosen)
    vim.lsp.enable("polyasm")
  else
    require("polyasm.autostart").enable(M.config())
  end
end

return M
