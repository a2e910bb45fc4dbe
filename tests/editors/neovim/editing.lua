-- A person edits a file of each dialect, after require("polyasm").setup().

local t = require("harness")

require("polyasm").setup({
  settings = { polyasm = { severity = { ["unused-register"] = "error" } } },
})

local function errors()
  return vim.diagnostic.get(0, { severity = vim.diagnostic.severity.ERROR })
end

local function move_to(marked)
  vim.api.nvim_win_set_cursor(0, t.place(marked))
end

local function mistake_shows_and_clears(mistake)
  -- Lets the cursor stand after the end of a line.
  vim.wo.virtualedit = "onemore"
  move_to(mistake.at)
  t.type_keys("i" .. t.unmarked(mistake.typed) .. "<Esc>")
  t.await("the diagnostic", function() return #errors() > 0 end)
  local found = vim.tbl_map(function(each) return { each.code, { each.lnum + 1, each.col } } end,
    errors())
  t.equal(found, { { mistake.code, t.place(mistake.typed) } })

  move_to(mistake.typed)
  t.type_keys("r" .. mistake.mend)
  t.await("the diagnostic to go", function() return #errors() == 0 end)
end

local function definition_jumps(row)
  move_to(row.use)
  vim.lsp.buf.definition()
  t.await("the jump", function()
    return not vim.deep_equal(vim.api.nvim_win_get_cursor(0), t.place(row.use))
  end)
  t.equal(vim.api.nvim_win_get_cursor(0), t.place(row.definition))
end

local function info_names_dialect(row)
  local messages = t.notifications()
  vim.cmd("PolyasmInfo")
  t.await("the answer", function() return #messages > 0 end)
  t.equal(messages[1]:match("^Dialect: (%S+) %(.-%)"), row.dialect)
end

local function hover_answers(row)
  move_to(row.use)
  vim.lsp.buf.hover()
  local function float()
    return vim.tbl_filter(function(window)
      return vim.api.nvim_win_get_config(window).relative ~= ""
    end, vim.api.nvim_list_wins())[1]
  end
  t.await("the hover", float)
  local lines = vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(float()), 0, -1, true)
  vim.api.nvim_win_close(float(), true)
  assert(table.concat(lines):find(row.name, 1, true), vim.inspect(lines))
end

local function rename_edits(row)
  local before = t.text()
  move_to(row.use)
  vim.lsp.buf.rename("renamed")
  t.await("the edit", function() return t.text() ~= before end)
  t.equal(t.text(), (before:gsub(vim.pesc(row.name), "renamed")))
end

local function token_is_coloured(row)
  local line, byte = unpack(t.place(row.use))
  local function token() return (vim.lsp.semantic_tokens.get_at_pos(0, line - 1, byte) or {})[1] end
  t.await("semantic tokens", token)
  t.equal(token().type, row.token)
end

for _, row in ipairs(t.read_table("dialects.json")) do
  local function test(name, body) t.test(row.language .. ": " .. name, body) end
  test("is detected and served", function()
    t.open(row)
    t.equal(vim.bo.filetype, row.language)
    t.await_server()
  end)
  if vim.fn.has("nvim-0.9") == 1 then
    test("has semantic tokens", function() token_is_coloured(row) end)
  end
  test(":PolyasmInfo names the dialect", function() info_names_dialect(row) end)
  test("a mistake shows and clears", function() mistake_shows_and_clears(row.mistake) end)
  test("definition jumps", function() definition_jumps(row) end)
  test("hover answers", function() hover_answers(row) end)
  test("rename edits the buffer", function() rename_edits(row) end)
end

t.test("settings reach the server", function()
  t.open({ file = "unused.a36", lines = { "unsigned spare" } })
  t.await("the diagnostic", function() return #errors() > 0 end)
  t.equal(errors()[1].code, "unused-register")
end)

t.test("a change of file type reaches the server", function()
  t.open({ file = "misnamed.nuvm", lines = { "jump nowhere" } })
  t.await("a diagnostic", function() return #errors() > 0 end)
  vim.bo.filetype = "text"
  t.await("none", function() return #errors() == 0 end)
  vim.bo.filetype = "dauug36"
  t.await("that of Dauug|36", function()
    return #errors() == 1 and errors()[1].code == "undefined-label"
  end)
end)

t.test("files outside a project share one server", function()
  t.equal(#require("polyasm").clients(), 1)
end)

t.test("a project gets a server of its own", function()
  vim.fn.mkdir("project/source", "p")
  vim.fn.writefile({}, "project/.polyasm.toml")
  t.open({ file = "project/source/empty.a36", lines = { "" } })
  t.await_server()
  local client = require("polyasm").clients(vim.api.nvim_get_current_buf())[1]
  t.equal(client.config.root_dir, vim.fn.getcwd() .. "/project")
end)

t.test("NASM is not served", function()
  t.open({ file = "served.asm", lines = { "section .text", "    mov eax, 1" } })
  t.equal(vim.bo.filetype, "asm")
  local messages = t.notifications()
  vim.cmd("PolyasmInfo")
  t.equal(messages, { "polyasm does not serve this buffer; see :checkhealth polyasm" })
end)

t.test(":checkhealth finds the server", function()
  local report = t.health()
  assert(report:find("OK:? polyasm %d+%.%d+%.%d+ at /"), report)
  assert(report:find("Running for files outside a project"), report)
end)
