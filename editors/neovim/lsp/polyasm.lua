---@brief
---
--- A language server for Dauug|36 assembly, nuvm assembly, Whitespace assembly, the S-expression
--- language ASM, and Monogram. It needs `polyasm` on the `PATH`, and works on single files too.
---
--- Neovim does not detect these file types by itself; polyasm's plugin folder adds them.

---@type vim.lsp.Config
return {
  cmd = { "polyasm", "--stdio" },
  filetypes = { "dauug36", "nuvm", "wsa", "asm-sexp", "monogram" },
  root_markers = { ".polyasm.toml", ".git" },
}
