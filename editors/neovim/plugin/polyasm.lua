vim.api.nvim_create_user_command("PolyasmInfo", function()
  require("polyasm.info").show()
end, { desc = "Show the dialect and flavour that polyasm chose for this buffer, and why" })

vim.api.nvim_create_user_command("PolyasmRun", function()
  require("polyasm.run").start()
end, { desc = "Write this Whitespace program, and run it in a terminal window" })
