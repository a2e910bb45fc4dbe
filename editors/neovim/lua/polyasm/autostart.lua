-- Does the work of vim.lsp.enable() before Neovim 0.11: one server for each project, and one for
-- all files outside a project.

local M = {}

--- The nearest folder above a file that holds the first marker, or else the second, and so on.
---@param path string
---@param markers string[]
---@return string?
local function find_root(path, markers)
  for _, marker in ipairs(markers) do
    local folder, below = vim.fn.fnamemodify(path, ":p:h"), nil
    while folder ~= below do
      if vim.loop.fs_stat(folder .. "/" .. marker) then return folder end
      folder, below = vim.fn.fnamemodify(folder, ":h"), folder
    end
  end
end

--- Client ids by root folder, which is "" outside a project.
---@type table<string, integer>
local started = {}
local warned = false

---@param config vim.lsp.Config
---@param root string?
---@return integer? id
local function client_for(config, root)
  local client = vim.lsp.get_client_by_id(started[root or ""] or -1)
  if client and not client.is_stopped() then return client.id end
  if type(config.cmd) == "table" and vim.fn.executable(config.cmd[1]) == 0 then
    if not warned then
      vim.notify(config.cmd[1] .. " was not found; see :checkhealth polyasm", vim.log.levels.WARN)
    end
    warned = true
    return nil
  end
  local id = vim.lsp.start_client(vim.tbl_extend("keep", config, {
    name = "polyasm",
    root_dir = root,
  }))
  started[root or ""] = id
  return id
end

---@param config vim.lsp.Config
---@param buffer integer
local function attach(config, buffer)
  local path = vim.api.nvim_buf_get_name(buffer)
  local filetype = vim.bo[buffer].filetype
  -- The server hears of a file type only when a document is opened.
  if vim.b[buffer].polyasm_filetype ~= filetype then
    for _, id in pairs(started) do
      if vim.lsp.buf_is_attached(buffer, id) then vim.lsp.buf_detach_client(buffer, id) end
    end
  end
  if path == "" or vim.bo[buffer].buftype ~= "" then return end
  if not vim.tbl_contains(config.filetypes, filetype) then return end
  vim.b[buffer].polyasm_filetype = filetype
  local id = client_for(config, find_root(path, config.root_markers))
  if id then vim.lsp.buf_attach_client(buffer, id) end
end

---@param config vim.lsp.Config
function M.enable(config)
  vim.api.nvim_create_autocmd({ "FileType", "BufWritePost" }, {
    group = vim.api.nvim_create_augroup("polyasm.autostart", {}),
    callback = function(event) attach(config, event.buf) end,
  })
  for _, buffer in ipairs(vim.api.nvim_list_bufs()) do
    if vim.api.nvim_buf_is_loaded(buffer) then attach(config, buffer) end
  end
end

return M
