file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(polyasm_analysis STATIC ${sources})
polyasm_group_by_folder(polyasm_analysis)
target_link_libraries(polyasm_analysis PUBLIC polyasm_lexer tsl::robin_map PRIVATE Boost::headers fmt::fmt)

if(POLYASM_SANITIZE AND CMAKE_CXX_COMPILER_ID STREQUAL "Clang"
   AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 15)
  # It cannot compile coroutines with this check.
  list(FILTER sources INCLUDE REGEX "/flow/[^/]*$")
  set_source_files_properties(${sources} PROPERTIES COMPILE_OPTIONS -fno-sanitize=function)
endif()
