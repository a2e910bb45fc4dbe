file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(polyasm_protocol STATIC ${sources})
polyasm_group_by_folder(polyasm_protocol)
target_link_libraries(polyasm_protocol
  PUBLIC nlohmann_json::nlohmann_json
  PRIVATE PkgConfig::utf8proc fmt::fmt)
