---@brief
---
--- A language server for Dauug|36 assembly, nuvm assembly, Whitespace assembly, the S-expression
--- language ASM, and Monogram. It needs `polyasm` on the `PATH`, and works on single files too.
---
--- Neovim does not detect these file types by itself; polyasm's plugin folder adds them.

--- When told to refresh, Neovim 0.12 asks only for the workspace's diagnostics, and drops those of
--- open buffers. An error would stay after the included file is mended, so they are pulled too.
---@type lsp.Handler
local function refresh_diagnostics(failure, parameters, context)
  local client = vim.lsp.get_client_by_id(context.client_id)
  for buffer in pairs(client and client.attached_buffers or {}) do
    local document = { uri = vim.uri_from_bufnr(buffer) }
    client:request("textDocument/diagnostic", { textDocument = document }, nil, buffer)
  end
  return vim.lsp.handlers[context.method](failure, parameters, context)
end

--- On Windows, npm installs a batch file. Not every Neovim can start one, and it would interpret
--- the characters of a file's name, so Node.js is given the package's script instead.
---@return string[]
local function command_line()
  local found = vim.fn.exepath("polyasm")
  local script = vim.fn.fnamemodify(found, ":h") .. "/node_modules/polyasm/polyasm.cjs"
  if found:lower():match("%.cmd$") and vim.fn.filereadable(script) == 1 then
    return { "node", script, "--stdio" }
  end
  return { "polyasm", "--stdio" }
end

---@type vim.lsp.Config
return {
  cmd = command_line(),
  filetypes = { "dauug36", "nuvm", "wsa", "asm-sexp", "monogram" },
  root_markers = { ".polyasm.toml", ".git" },
  handlers = { ["workspace/diagnostic/refresh"] = refresh_diagnostics },
  -- Without this word, the server would not offer Neovim the workspace's diagnostics.
  before_init = function(parameters)
    local capabilities = parameters.capabilities
    capabilities.experimental =
      vim.tbl_extend("force", capabilities.experimental or {}, { refreshesOpenDocuments = true })
  end,
  commands = {
    ["polyasm.showReferences"] = function(...) require("polyasm.references").show(...) end,
  },
}
