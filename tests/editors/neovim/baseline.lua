-- Runs without the plugin, and records the file types that Neovim gives by itself.

local t = require("harness")

local filetypes = {}
for _, row in ipairs(t.read_table("detection.json")) do
  t.open(row)
  filetypes[row.file] = vim.bo.filetype
end
vim.fn.writefile({ vim.json.encode(filetypes) }, "baseline.json")
