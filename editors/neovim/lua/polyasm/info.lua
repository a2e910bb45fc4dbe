-- Asks the server how it reads a buffer, and tells the user for :PolyasmInfo.

local M = {}

--- The answer to `polyasm/documentInfo`. A null field is absent or `vim.NIL`.
---@class polyasm.DocumentInfo
---@field dialect? string
---@field dialectReason string
---@field flavour? string
---@field flavourReason? string
---@field flavourFromEditor? boolean
---@field configurationFile? string

---@param info polyasm.DocumentInfo
---@return string
local function describe(info)
  local lines = {}
  local function add(title, value, reason)
    if type(value) ~= "string" then return end
    local because = type(reason) == "string" and " (" .. reason .. ")" or ""
    table.insert(lines, title .. ": " .. value .. because)
  end
  add("Dialect", type(info.dialect) == "string" and info.dialect or "none", info.dialectReason)
  add("Flavour", info.flavour, info.flavourReason)
  add("Configuration", info.configurationFile)
  return table.concat(lines, "\n")
end

---@param client vim.lsp.Client
---@param buffer integer
---@param handler fun(failure: lsp.ResponseError?, info: polyasm.DocumentInfo?)
function M.request(client, buffer, handler)
  local method = "polyasm/documentInfo"
  local parameters = { textDocument = { uri = vim.uri_from_bufnr(buffer) } }
  if vim.fn.has("nvim-0.11") == 1 then
    client:request(method, parameters, handler, buffer)
  else
    client.request(method, parameters, handler, buffer)
  end
end

--- Tells the user how the server reads the current buffer.
function M.show()
  local buffer = vim.api.nvim_get_current_buf()
  local client = require("polyasm").clients(buffer)[1]
  if not client then
    vim.notify("polyasm does not serve this buffer; see :checkhealth polyasm", vim.log.levels.WARN)
    return
  end
  M.request(client, buffer, function(failure, info)
    if failure or not info then
      local reason = failure and failure.message or "this buffer is not open in the server"
      vim.notify("polyasm: " .. reason, vim.log.levels.WARN)
    else
      vim.notify(describe(info))
    end
  end)
end

return M
