-- What the plugin does without a running server: file types, buffer options and syntax colours.

local t = require("harness")

local baseline = vim.json.decode(vim.fn.readfile("baseline.json")[1])
for _, row in ipairs(t.read_table("detection.json")) do
  t.test("detects " .. row.file, function()
    t.open(row)
    t.equal(vim.bo.filetype, row.language == vim.NIL and baseline[row.file] or row.language)
  end)
end

local languages = t.read_table("../../editors/languages.json")

t.test("serves the languages of languages.json", function()
  local ids = vim.tbl_map(function(language) return language.id end, languages)
  t.equal(require("polyasm").config().filetypes, ids)
end)

for _, language in ipairs(languages) do
  t.test("knows the extensions of " .. language.id, function()
    for _, extension in ipairs(language.extensions) do
      t.open({ file = "named" .. extension, lines = { "" } })
      t.equal(vim.bo.filetype, language.id)
    end
    for _, extension in ipairs(language.sharedExtensions) do
      t.open({ file = language.id .. extension, lines = { "# polyasm: dialect=nuvm" } })
      t.equal(vim.bo.filetype, "nuvm")
    end
  end)
end

for _, row in ipairs({
  { file = "word.a36", lines = { "a.b'+1" }, word = "a.b'", comment = "; %s" },
  { file = "word.nuvm", lines = { "a-b:" }, word = "a-b", comment = "# %s" },
  { file = "word.wsa", lines = { "a.b_2:" }, word = "a.b_2", comment = "; %s" },
  { file = "hash.wsa", lines = { "a:", "# note" }, word = "a", comment = "# %s" },
  { file = "word.wsf", lines = { "a.b_2:" }, word = "a.b_2", comment = "# %s" },
  { file = "word.asm", lines = { "(str->num? x)" }, word = "str->num?", comment = "# %s" },
  { file = "word.mg", lines = { "é_2-b" }, word = "é_2", comment = "# %s" },
}) do
  t.test("knows the words and comments of " .. row.file, function()
    t.open(row)
    t.equal({ vim.fn.expand("<cword>"), vim.bo.commentstring }, { row.word, row.comment })
  end)
end

local mark_of_group = {
  Comment = "c", String = "s", SpecialChar = "s", Number = "n",
  Keyword = "k", PreProc = "d", Function = "l",
}

--- Follows the links from the syntax group at a position to a standard group.
---@return string
local function mark_at(line, byte)
  local group = vim.fn.synIDattr(vim.fn.synID(line, byte, true), "name")
  while group and group ~= "" and not mark_of_group[group] do
    group = vim.fn.execute("highlight " .. group):match("links to (%S+)")
  end
  return mark_of_group[group] or "."
end

for number, entry in ipairs(t.read_lines("colours.txt")) do
  local kind, rest = entry:sub(1, 1), entry:sub(3)
  if kind == "@" then
    vim.cmd("hide enew | setlocal buftype=nofile filetype=" .. rest)
  elseif kind == ">" then
    vim.fn.append(vim.fn.line("$"), rest)
  elseif kind == "=" then
    t.test("colours.txt:" .. number, function()
      local line = vim.fn.line("$")
      t.equal(rest:gsub("()%S", function(column)
        return mark_at(line, vim.fn.byteidx(vim.fn.getline(line), column - 1) + 1)
      end), rest)
    end)
  end
end
