-- Teaches Neovim our file types. The extensions are those of editors/languages.json.

local M = {}

--- A file so named is ours, unless the extension is shared and the content says otherwise.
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

--- Other languages use these too, so the polyasm program is asked about the content.
local is_shared = { a = true, asm = true, mg = true, wsf = true }

--- What Neovim calls a file that it knows nothing about.
local is_plain = { [""] = true, text = true, conf = true }

---@param path string
---@return string
local function extension_of(path)
  return (path:match("%.([^./\\]*)$") or ""):lower()
end

--- Without an answer from the program, the name alone decides.
---@param path string
---@param buffer integer? Absent when Neovim asks about a name alone.
---@return string? filetype
local function by_content(path, buffer)
  local answer
  if buffer and vim.api.nvim_buf_is_valid(buffer) then
    -- Neovim passes `a.asm` for the backup `a.asm~`, so the buffer's own name is preferred.
    local name = vim.api.nvim_buf_get_name(buffer)
    answer = require("polyasm.detect").ask(name ~= "" and name or path, buffer)
  end
  if not answer then return filetype_of_extension[extension_of(path)] end
  return vim.tbl_contains(require("polyasm").config().filetypes, answer) and answer or nil
end

---@param buffer integer
---@return boolean
local function may_have_directive(buffer)
  local top = table.concat(vim.api.nvim_buf_get_lines(buffer, 0, 5, false), "\n")
  return top:find("polyasm:", 1, true) ~= nil
end

--- Chooses for a file that no pattern of ours has been applied to.
---@param path string
---@param buffer integer
---@return string? filetype
local function choose(path, buffer)
  local extension = extension_of(path)
  if is_shared[extension] or filetype_of_extension[extension] then
    -- Neovim 0.7 ignores vim.filetype.add() by default.
    if vim.fn.has("nvim-0.8") == 1 then return nil end
    if not is_shared[extension] then return filetype_of_extension[extension] end
  elseif not (is_plain[vim.bo[buffer].filetype] or may_have_directive(buffer)) then
    return nil
  end
  return by_content(path, buffer)
end

local function register_autocommand()
  vim.api.nvim_create_autocmd({ "BufRead", "BufNewFile" }, {
    group = vim.api.nvim_create_augroup("polyasm.filetype", {}),
    callback = function(event)
      local filetype = vim.bo[event.buf].buftype == "" and choose(event.file, event.buf)
      if not filetype then return end
      -- Neovim has set its own type by now, and its plugin for `asm` does not give way by itself.
      vim.cmd("unlet! b:did_ftplugin")
      vim.bo[event.buf].filetype = filetype
    end,
  })
end

--- A Lua pattern for the names with an extension, in either case. The dot is a class, since with
--- `%.` the pattern for .a would be spelled like Neovim 0.10's own, and replace it.
---@param extension string
---@return string
local function pattern_for(extension)
  local function either_case(letter) return "[" .. letter .. letter:upper() .. "]" end
  return ".*[.]" .. extension:gsub("%l", either_case)
end

--- May be called more than once.
function M.register()
  register_autocommand()
  if vim.fn.has("nvim-0.8") == 0 then return end
  -- Patterns, since one that answers nil leaves Neovim's own rule in force; and with a priority,
  -- since up to 0.10 Neovim has patterns of its own for .a, .mg and .wsf.
  local patterns = {}
  for extension, filetype in pairs(filetype_of_extension) do
    patterns[pattern_for(extension)] = { filetype, { priority = 1 } }
  end
  for extension in pairs(is_shared) do
    patterns[pattern_for(extension)] = { by_content, { priority = 1 } }
  end
  vim.filetype.add({ pattern = patterns })
end

return M
