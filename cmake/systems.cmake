# What each system and standard library needs. It sets `platform_folders` to the folders of
# server/platform/ that are built, and `program_options` to the options for linking the program.

include(CheckCXXSymbolExists)

if(EMSCRIPTEN)
  set(platform_folders wasm)
  add_compile_options(-fwasm-exceptions)
  # polyasm.wasm then needs none of Emscripten's JavaScript. Its host calls `main`, and goes on.
  set(program_options -fwasm-exceptions -sSTANDALONE_WASM --no-entry -Wl,--export=__main_argc_argv
                      -sALLOW_MEMORY_GROWTH -sINITIAL_MEMORY=32MB
                      # The host supplies the functions of platform/wasm/host.cpp.
                      -sERROR_ON_UNDEFINED_SYMBOLS=0 -sWARN_ON_UNDEFINED_SYMBOLS=0
                      # An overflow then traps, instead of overwriting data.
                      -sSTACK_SIZE=16MB -Wl,--stack-first)
elseif(WIN32)
  set(platform_folders native windows)
  enable_language(RC)
  add_compile_definitions(_WIN32_WINNT=0x0A00 WIN32_LEAN_AND_MEAN)
  # Bit-fields of different types must share their bytes, as they do elsewhere.
  add_compile_options(-mno-ms-bitfields -Wa,-mbig-obj)
  # Every thread gets this stack, which deep nesting needs.
  set(program_options -Wl,--stack,67108864)
else()
  set(platform_folders native posix)
endif()

if(CMAKE_CXX_COMPILER_ID MATCHES "Clang")
  check_cxx_symbol_exists(_LIBCPP_VERSION version POLYASM_HAS_LIBCXX)
endif()
if(POLYASM_HAS_LIBCXX)
  # Older versions of Boost use what libc++ has removed.
  add_compile_definitions(BOOST_NO_CXX98_FUNCTION_BASE= BOOST_ASIO_HAS_STD_INVOKE_RESULT)
endif()
