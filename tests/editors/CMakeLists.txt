# Adds a test that drives an editor with the runner in a folder. Its name is the one that
# scripts/install-editor takes.
function(polyasm_editor_test name folder)
  add_test(NAME ${name}
           COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/${folder}/run $<TARGET_FILE:polyasm> ${name})
  set_tests_properties(${name} PROPERTIES LABELS editor SKIP_RETURN_CODE 77 TIMEOUT 600)
endfunction()

polyasm_editor_test(vscode vscode)
polyasm_editor_test(emacs emacs)
polyasm_editor_test(neovim neovim)
polyasm_editor_test(neovim-recent neovim)
polyasm_editor_test(neovim-0.10 neovim)
polyasm_editor_test(emacs-30 emacs)
polyasm_editor_test(helix helix)
