vim.api.nvim_create_user_command("PolyasmInfo", function()
  require("polyasm.info").show()
end, { desc = "Show the dialect and flavour that polyasm chose for this buffer, and why" })
