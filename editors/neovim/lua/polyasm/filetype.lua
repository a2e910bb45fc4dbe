-- Teaches Neovim our file types.

local M = {}

local filetype_of_extension = {
  a36 = "dauug36",
  nuvm = "nuvm",
  wsa = "wsa",
  wsf = "wsa",
  nsa = "wsa",
  wsasm = "wsa",
  wsm = "wsa",
  mg = "monogram",
}

---@param path string
---@param buffer integer? Absent when Neovim asks about a name alone.
---@return string? filetype
local function by_content(path, buffer)
  if not (buffer and vim.api.nvim_buf_is_valid(buffer)) then return nil end
  local content = require("polyasm.content")
  local lines = vim.api.nvim_buf_get_lines(buffer, 0, content.lines_read, false)
  return content.detect(path:match("[^.]*$"):lower(), lines)
end

--- A pattern for an extension in either case, which suits both Lua and autocommands.
---@param extension string
---@return string
local function any_case(extension)
  return (extension:gsub("%l", function(letter) return "[" .. letter .. letter:upper() .. "]" end))
end

--- Neovim 0.7 ignores vim.filetype.add() by default.
local function register_autocommand()
  local patterns = { "*." .. any_case("asm"), "*." .. any_case("a") }
  for extension in pairs(filetype_of_extension) do
    table.insert(patterns, "*." .. any_case(extension))
  end
  vim.api.nvim_create_autocmd({ "BufRead", "BufNewFile" }, {
    group = vim.api.nvim_create_augroup("polyasm.filetype", {}),
    pattern = patterns,
    callback = function(event)
      local filetype = filetype_of_extension[event.file:match("[^.]*$"):lower()]
        or by_content(event.file, event.buf)
      if not filetype then return end
      -- Neovim has set its own type by now, and its plugin for `asm` does not give way by itself.
      vim.cmd("unlet! b:did_ftplugin")
      vim.bo[event.buf].filetype = filetype
    end,
  })
end

--- May be called more than once.
function M.register()
  if vim.fn.has("nvim-0.8") == 0 then return register_autocommand() end
  -- Patterns, since one that answers nil leaves Neovim's own rule in force; and with a priority,
  -- since up to 0.10 Neovim has patterns of its own for .a, .mg and .wsf.
  local function rule(filetype) return { filetype, { priority = 1 } } end
  local patterns = {
    [".*%." .. any_case("asm")] = rule(by_content),
    [".*%." .. any_case("a")] = rule(by_content),
  }
  for extension, filetype in pairs(filetype_of_extension) do
    patterns[".*%." .. any_case(extension)] = rule(filetype)
  end
  vim.filetype.add({ pattern = patterns })
end

return M
