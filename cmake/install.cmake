# What `cmake --install` puts in place, and the packages that CPack makes of it.

set(POLYASM_NOTICES "" CACHE PATH "A folder of the libraries' licences, to install with the docs")

# The project's version is the only one: the editors' sources carry 0.0.0 until they are packaged.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS editors/emacs/polyasm.el)
file(READ editors/emacs/polyasm.el lisp)
string(REPLACE ";; Version: 0.0.0" ";; Version: ${PROJECT_VERSION}" lisp "${lisp}")
file(WRITE ${PROJECT_BINARY_DIR}/polyasm.el "${lisp}")

if(EMSCRIPTEN)
  include(cmake/npm.cmake)
  return()
endif()

include(GNUInstallDirs)

install(TARGETS polyasm)

configure_file(packaging/polyasm.1.in polyasm.1 @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/polyasm.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES LICENSE README.md CONTRIBUTING.md TYPE DOC)
install(DIRECTORY docs examples TYPE DOC)

# Under /usr and /usr/local, each editor searches these folders by itself.
install(FILES ${PROJECT_BINARY_DIR}/polyasm.el DESTINATION ${CMAKE_INSTALL_DATADIR}/emacs/site-lisp)
install(DIRECTORY editors/neovim/
        DESTINATION ${CMAKE_INSTALL_DATADIR}/nvim/site/pack/polyasm/start/polyasm)
# Helix searches no such folder; its users copy the file.
install(DIRECTORY editors/helix DESTINATION ${CMAKE_INSTALL_DATADIR}/polyasm)

if(POLYASM_NOTICES)
  install(DIRECTORY ${POLYASM_NOTICES}/ DESTINATION ${CMAKE_INSTALL_DOCDIR}/third-party)
endif()

string(TOLOWER "${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR}" platform)
set(CPACK_PACKAGE_FILE_NAME polyasm-${PROJECT_VERSION}-${platform})
set(CPACK_PACKAGE_CONTACT "The polyasm authors")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "language server for five little-served languages")
set(CPACK_PACKAGE_DESCRIPTION "\
It reads Dauug|36 assembly, nuvm assembly, Whitespace assembly, the
S-expression language ASM, and Monogram. The Neovim plugin and the Emacs modes
are included.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
if(WIN32)
  set(CPACK_GENERATOR ZIP)
elseif(CMAKE_CROSSCOMPILING OR NOT is_linux)
  set(CPACK_GENERATOR TGZ)
elseif(POLYASM_STATIC)
  set(CPACK_GENERATOR DEB TGZ)
else()
  # A tarball has no way to ask for shared libraries.
  set(CPACK_GENERATOR DEB)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
endif()
include(CPack)
