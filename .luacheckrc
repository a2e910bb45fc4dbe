std = "luajit"
max_line_length = 100
-- Options and variables are set by assigning to fields of these.
local writable = { read_only = false, other_fields = true }
read_globals = { vim = { other_fields = true, fields = { b = writable, bo = writable, wo = writable } } }
files["tests/editors/neovim/harness.lua"] = { globals = { "vim.notify" } }
