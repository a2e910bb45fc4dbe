cmake_minimum_required(VERSION 3.22)
project(polyasm VERSION 0.1.0 LANGUAGES CXX)

option(POLYASM_TESTS "Build the tests" ON)
option(POLYASM_BENCH "Add the target bench to the tests" OFF)
option(POLYASM_WERROR "Treat compiler warnings as errors" OFF)
option(POLYASM_STATIC "Link the program with no shared library, for packages" OFF)
set(POLYASM_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion
                    -Wno-missing-field-initializers)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  # At -O3 it finds overlaps in the standard library's own joining of strings.
  add_compile_options(-Wno-restrict)
endif()
if(POLYASM_WERROR)
  add_compile_options(-Werror)
endif()
if(POLYASM_SANITIZE)
  add_compile_options(-fsanitize=${POLYASM_SANITIZE} -fno-sanitize-recover=all
                      -fno-omit-frame-pointer -D_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=${POLYASM_SANITIZE})
endif()

find_package(Boost 1.74 REQUIRED)
find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(spdlog REQUIRED)
find_package(tsl-robin-map REQUIRED)
find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
# Its headers alone: the package's own target links a shared library, and there is no static one.
find_path(TOMLPLUSPLUS_INCLUDE_DIR toml++/toml.h REQUIRED)
pkg_check_modules(utf8proc REQUIRED IMPORTED_TARGET libutf8proc)

include_directories(${PROJECT_SOURCE_DIR})
add_subdirectory(lexer)
add_subdirectory(analysis)
add_subdirectory(protocol)
add_subdirectory(server)

if(POLYASM_STATIC)
  include(cmake/static.cmake)
endif()
include(cmake/install.cmake)

if(POLYASM_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
