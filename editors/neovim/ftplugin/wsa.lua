-- In the flavours with an extension of their own, `;` opens no comment.
local extension = vim.fn.expand("%:e")
local opener = (extension == "wsf" or extension == "nsa") and "#" or ";"

require("polyasm.buffer").set_options({
  commentstring = opener .. " %s",
  comments = ":;,:#,:--,://",
  iskeyword = "@,48-57,_,.,$,-",
})
