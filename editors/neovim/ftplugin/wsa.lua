-- Flavours differ in what opens a comment, so the file's first comment line decides. In those with
-- an extension of their own, `;` opens none.
local extension = vim.fn.expand("%:e"):lower()
local opener = (extension == "wsf" or extension == "nsa") and "#" or ";"
for _, line in ipairs(vim.api.nvim_buf_get_lines(0, 0, 200, false)) do
  local own = line:match("^%s*([;#])%s") or line:match("^%s*(%-%-)%s") or line:match("^%s*(//)%s")
  if own then
    opener = own
    break
  end
end

require("polyasm.buffer").set_options({
  commentstring = opener .. " %s",
  comments = ":;,:#,:--,://",
  iskeyword = "@,48-57,_,.,$,-",
})

-- Only now, so that nvim-dap is not loaded for those who never open such a file.
require("polyasm.dap").register()
