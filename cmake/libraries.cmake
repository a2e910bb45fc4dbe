# Finds the libraries, as installed packages or else in the folder POLYASM_LIBRARIES.

if(EMSCRIPTEN)
  add_library(Threads::Threads INTERFACE IMPORTED)  # It has none.
else()
  find_package(Threads REQUIRED)
endif()

if(NOT POLYASM_LIBRARIES)
  find_package(Boost 1.74 REQUIRED)
  find_package(CLI11 REQUIRED)
  find_package(fmt REQUIRED)
  if(fmt_VERSION VERSION_GREATER_EQUAL 12.2)
    add_compile_definitions(FMT_DEPRECATED_HEAVY_CORE)  # Keeps `fmt::format` in <fmt/core.h>.
  endif()
  find_package(nlohmann_json REQUIRED)
  find_package(spdlog REQUIRED)
  find_package(tsl-robin-map REQUIRED)
  find_package(PkgConfig REQUIRED)
  # Its headers alone: the package's own target links a shared library, and there is no static one.
  find_path(TOMLPLUSPLUS_INCLUDE_DIR toml++/toml.h REQUIRED)
  pkg_check_modules(utf8proc REQUIRED IMPORTED_TARGET libutf8proc)
  return()
endif()

# Another system has no packages here, so each library is used in its header-only form.
set(TOMLPLUSPLUS_INCLUDE_DIR ${POLYASM_LIBRARIES}/include)
foreach(name Boost::headers CLI11::CLI11 fmt::fmt nlohmann_json::nlohmann_json spdlog::spdlog
             tsl::robin_map)
  add_library(${name} INTERFACE IMPORTED)
  target_include_directories(${name} INTERFACE ${POLYASM_LIBRARIES}/include)
endforeach()
target_compile_definitions(fmt::fmt INTERFACE FMT_HEADER_ONLY)
target_compile_definitions(spdlog::spdlog INTERFACE SPDLOG_FMT_EXTERNAL)

enable_language(C)
add_library(utf8proc STATIC ${POLYASM_LIBRARIES}/utf8proc.c)
add_library(PkgConfig::utf8proc ALIAS utf8proc)
target_compile_definitions(utf8proc PUBLIC UTF8PROC_STATIC)
target_compile_options(utf8proc PRIVATE -w)
target_include_directories(utf8proc SYSTEM PUBLIC ${POLYASM_LIBRARIES}/include)
