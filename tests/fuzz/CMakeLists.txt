# Only Clang can link these; scripts/fuzz builds them.
foreach(target framing configuration reading edits)
  add_executable(fuzz_${target} EXCLUDE_FROM_ALL ${target}.cpp fuzz.cpp)
  target_link_options(fuzz_${target} PRIVATE -fsanitize=fuzzer)
endforeach()
target_link_libraries(fuzz_framing PRIVATE polyasm_protocol)
target_link_libraries(fuzz_configuration PRIVATE polyasm_server)
target_link_libraries(fuzz_reading PRIVATE polyasm_analysis)
target_link_libraries(fuzz_edits PRIVATE polyasm_analysis)
