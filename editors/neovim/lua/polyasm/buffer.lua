-- What the files in ftplugin/ share.

local M = {}

--- Sets options in the current buffer, to be undone when its file type changes.
---@param options table<string, string|boolean>
function M.set_options(options)
  if vim.b.did_ftplugin then return end
  vim.b.did_ftplugin = 1
  local undo = "setlocal"
  for name, value in pairs(options) do
    vim.bo[name] = value
    undo = undo .. " " .. name .. "<"
  end
  vim.b.undo_ftplugin = undo
end

return M
