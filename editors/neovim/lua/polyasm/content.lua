-- Tells our files from the many others that end in .asm or .a. In doubt, a file is not ours.
-- The rules are those of docs/editors.md, and the same in every editor.

local M = {}

--- How many lines from the top decide.
M.lines_read = 200

---@param words string
---@return table<string, true>
local function set_of(words)
  local set = {}
  for word in words:gmatch("%S+") do set[word] = true end
  return set
end

local filetype_of_dialect = {
  dauug36 = "dauug36",
  nuvm = "nuvm",
  whitespace = "wsa",
  ["asm-sexp"] = "asm-sexp",
  monogram = "monogram",
}

local declarations = set_of("unsigned signed u. s.")
local whitespace_words = set_of([[
  printc printi readc readi readn outc outn outchar outnum putc putn getc getn
  ichr inum ochr onum pchr pnum retrieve retrive]])
local machine_words = set_of([[
  section segment global globl extern org orig bits text data model
  db dw mov lea int syscall lda sta li la]])

---@param lines string[]
---@return string? filetype
local function declared(lines)
  for number = 1, math.min(#lines, 5) do
    local dialect = lines[number]:match("polyasm:.-%f[%w]dialect=([%w-]*%w)")
    if dialect then return filetype_of_dialect[dialect] end
  end
end

---@param lines string[]
---@return boolean
local function is_dauug36(lines)
  if vim.startswith(lines[1] or "", "!<arch>") then return false end
  local declares, uses = false, false
  for _, line in ipairs(lines) do
    -- In a buffer's lines, a NUL byte may appear as a line feed.
    if line:find("[%z\n]") or line:find("^[^;(]*%b()%s*{%s*$") then return false end
    local word, rest = line:match("^%s*([%w_.':]+)%s*(.*)")
    declares = declares or (declarations[word] and rest:find("^[%w_.']") ~= nil)
    uses = uses or word == "keep" or (word ~= nil and vim.startswith(rest, "="))
  end
  return declares and uses or false
end

---@param lines string[]
---@return boolean
local function is_asm_sexp(lines)
  for _, line in ipairs(lines) do
    local first = line:match("%S")
    if first and first ~= "#" then
      -- Neither a label of Hack assembly, nor a comment of Pascal's kind.
      return first == "(" and not line:find("^%s*%([%w_.$:]+%)") and not line:find("^%s*%(%*")
    end
  end
  return false
end

--- The statements of some lines, in lower case and without labels. A slash separates two.
---@param lines string[]
---@return string[]
local function statements_of(lines)
  local statements = {}
  for _, line in ipairs(lines) do
    local code = line:lower():gsub("[;#].*", ""):gsub("//.*", "")
    for part in code:gmatch("[^/]+") do
      table.insert(statements, (part:gsub("^%s*[%w_.]+:", ""):gsub("^%s*rep%s", "")))
    end
  end
  return statements
end

---@param lines string[]
---@return boolean
local function is_whitespace(lines)
  local found = false
  for _, statement in ipairs(statements_of(lines)) do
    local sigil, word = statement:match("^%s*([.%%[]?)([%w_]+)")
    local has_two_operands = statement:find("^%s*[%w_]+%s+[%w_$%%()%[%]]+,")
    if sigil == "%" or machine_words[word] or has_two_operands then return false end
    found = found or (sigil == "" and whitespace_words[word] ~= nil)
  end
  return found
end

--- The file type of a file that is ours, and otherwise nil.
---@param extension "asm"|"a"
---@param lines string[] The top of the file.
---@return string? filetype
function M.detect(extension, lines)
  local filetype = declared(lines)
  if filetype then return filetype end
  if extension == "a" then return is_dauug36(lines) and "dauug36" or nil end
  if is_asm_sexp(lines) then return "asm-sexp" end
  return is_whitespace(lines) and "wsa" or nil
end

return M
