find_package(benchmark REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(bench EXCLUDE_FROM_ALL ${sources} ../harness/child_process.cpp
                                      ../harness/port.cpp ../support/listing.cpp)
polyasm_group_by_folder(bench)
target_compile_definitions(bench PRIVATE POLYASM_PROGRAM="$<TARGET_FILE:polyasm>")
target_link_libraries(bench PRIVATE polyasm_server benchmark::benchmark fmt::fmt)
add_dependencies(bench polyasm)
