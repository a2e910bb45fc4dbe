-- Carries out the command of the server's code lenses.

local M = {}

--- Moves to the name of a lens, and lists its uses as vim.lsp.buf.references() does.
---@param command lsp.Command Its arguments are a URI and a position.
---@param context { client_id: integer }
function M.show(command, context)
  local uri, position = unpack(command.arguments)
  local jump = vim.lsp.util.show_document or vim.lsp.util.jump_to_location
  jump({ uri = uri, range = { start = position, ["end"] = position } },
    vim.lsp.get_client_by_id(context.client_id).offset_encoding)
  vim.lsp.buf.references({ includeDeclaration = false })
end

return M
