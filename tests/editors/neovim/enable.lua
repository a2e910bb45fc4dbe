-- The route of Neovim 0.11 and later, which needs no call into the plugin.

local t = require("harness")

if vim.fn.has("nvim-0.11") == 1 then
  t.test("vim.lsp.enable() is enough", function()
    vim.lsp.enable("polyasm")
    t.open({ file = "enabled.a36", lines = { "jump nowhere" } })
    t.await("the diagnostic", function() return #vim.diagnostic.get(0) > 0 end)
    t.equal(vim.diagnostic.get(0)[1].code, "undefined-label")
  end)
end
