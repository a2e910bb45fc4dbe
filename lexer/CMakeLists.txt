file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(polyasm_lexer STATIC ${sources})
polyasm_group_by_folder(polyasm_lexer)
target_link_libraries(polyasm_lexer PRIVATE PkgConfig::utf8proc Boost::headers fmt::fmt)
