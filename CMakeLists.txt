cmake_minimum_required(VERSION 3.22)
project(polyasm VERSION 0.1.0 LANGUAGES CXX)

# The tests need Linux. They reach the other ports from there; see scripts/test-ports.
string(COMPARE EQUAL "${CMAKE_SYSTEM_NAME}" Linux is_linux)
option(POLYASM_TESTS "Build the tests" ${is_linux})
option(POLYASM_BENCH "Add the target bench to the tests" OFF)
option(POLYASM_WERROR "Treat compiler warnings as errors" OFF)
option(POLYASM_STATIC "Link the program with no shared library, for packages" OFF)
set(POLYASM_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")
set(POLYASM_LIBRARIES "" CACHE PATH
    "A folder with utf8proc.c and the libraries' include/, to use instead of installed packages")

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
  add_compile_definitions(POLYASM_SANITIZED)
  add_link_options(-fsanitize=${POLYASM_SANITIZE})
endif()

include(cmake/systems.cmake)
include(cmake/libraries.cmake)
include(cmake/unity.cmake)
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
