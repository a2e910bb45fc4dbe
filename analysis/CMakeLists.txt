file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(polyasm_analysis STATIC ${sources})
polyasm_group_by_folder(polyasm_analysis)
target_link_libraries(polyasm_analysis PUBLIC polyasm_lexer tsl::robin_map PRIVATE Boost::headers fmt::fmt)
