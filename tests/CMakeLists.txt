find_package(doctest REQUIRED)

# A test program exits with this status if it skipped a test and none failed.
set(skipped_status 77)
set(test_properties SKIP_RETURN_CODE ${skipped_status} TIMEOUT 900)

add_library(doctest_main STATIC doctest_main.cpp)
target_link_libraries(doctest_main PUBLIC doctest::doctest)
target_compile_definitions(doctest_main PUBLIC
  DOCTEST_CONFIG_SUPER_FAST_ASSERTS
  POLYASM_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_compile_definitions(doctest_main PRIVATE POLYASM_SKIPPED_STATUS=${skipped_status})

# Builds the sources of a folder into one doctest program, linked with the remaining arguments.
function(polyasm_test folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  add_executable(${folder}_tests ${sources})
  polyasm_group_by_folder(${folder}_tests)
  # Test bodies gain nothing from optimisation, and compile three times as fast without it.
  target_compile_options(${folder}_tests PRIVATE -O0)
  target_link_libraries(${folder}_tests PRIVATE doctest_main ${ARGN})
  add_test(NAME ${folder} COMMAND ${folder}_tests)
  set_tests_properties(${folder} PROPERTIES ${test_properties})
endfunction()

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
add_library(test_support STATIC ${support_sources})
polyasm_group_by_folder(test_support)
target_compile_options(test_support PRIVATE -O1)
target_link_libraries(test_support PUBLIC polyasm_server doctest_main fmt::fmt)

polyasm_test(unit test_support)
polyasm_test(property test_support)
polyasm_test(corpus test_support)

# These run the built program.
file(GLOB harness_sources CONFIGURE_DEPENDS harness/*.cpp)
add_library(test_harness STATIC ${harness_sources})
polyasm_group_by_folder(test_harness)
target_compile_options(test_harness PRIVATE -O0)
target_compile_definitions(test_harness PUBLIC POLYASM_PROGRAM="$<TARGET_FILE:polyasm>")
target_link_libraries(test_harness PUBLIC test_support nlohmann_json::nlohmann_json)
add_dependencies(test_harness polyasm)

polyasm_test(protocol test_harness)
polyasm_test(cli test_harness)
# A sanitizer cannot start under the cap on memory that these set.
polyasm_test(limits test_harness)
set_tests_properties(limits PROPERTIES LABELS capped)

add_test(NAME install COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/packaging/install ${PROJECT_BINARY_DIR})
set_tests_properties(install PROPERTIES TIMEOUT 120)

add_executable(outcomes_sample outcomes/sample.cpp)
target_link_libraries(outcomes_sample PRIVATE doctest_main)
add_test(NAME outcomes COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/outcomes/run ${CMAKE_CTEST_COMMAND}
                               $<TARGET_FILE:outcomes_sample> ${test_properties})

add_test(NAME dap COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/dap/run $<TARGET_FILE:polyasm>)
set_tests_properties(dap PROPERTIES ${test_properties})

add_test(NAME layers COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/layers/run)

add_subdirectory(editors)
add_subdirectory(fuzz)

if(POLYASM_BENCH)
  add_subdirectory(bench)
endif()
