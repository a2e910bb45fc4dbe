# What `cmake --install` puts in place for WebAssembly: a folder that `npm pack` takes.

configure_file(packaging/npm/package.json.in package.json @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/polyasm.wasm DESTINATION .)
install(DIRECTORY server/platform/wasm/host/ DESTINATION . USE_SOURCE_PERMISSIONS
        REGEX "/(worker|memory-files)[.]cjs$" EXCLUDE)
install(FILES ${PROJECT_BINARY_DIR}/package.json packaging/npm/README.md LICENSE DESTINATION .)
install(DIRECTORY editors/neovim editors/helix DESTINATION editors)
install(FILES ${PROJECT_BINARY_DIR}/polyasm.el DESTINATION editors/emacs)
if(POLYASM_NOTICES)
  install(DIRECTORY ${POLYASM_NOTICES}/ DESTINATION third-party)
endif()
