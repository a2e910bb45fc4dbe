file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(REMOVE_ITEM sources ${CMAKE_CURRENT_SOURCE_DIR}/main.cpp)
# Of the folders in platform/, only those for this system are built.
list(FILTER sources EXCLUDE REGEX "/server/platform/[^/]+/[^/]+$")
foreach(folder IN LISTS platform_folders)
  file(GLOB own_sources CONFIGURE_DEPENDS platform/${folder}/*.cpp)
  list(APPEND sources ${own_sources})
endforeach()
add_library(polyasm_server STATIC ${sources})
polyasm_group_by_folder(polyasm_server)
target_compile_definitions(polyasm_server PUBLIC POLYASM_VERSION="${PROJECT_VERSION}")
target_include_directories(polyasm_server SYSTEM PRIVATE ${TOMLPLUSPLUS_INCLUDE_DIR})
target_link_libraries(polyasm_server
  PUBLIC polyasm_analysis polyasm_protocol
  PRIVATE Boost::headers CLI11::CLI11 fmt::fmt spdlog::spdlog Threads::Threads)

add_executable(polyasm main.cpp)
target_link_libraries(polyasm PRIVATE polyasm_server fmt::fmt)
target_link_options(polyasm PRIVATE ${program_options})
if(WIN32)
  target_sources(polyasm PRIVATE platform/windows/polyasm.rc)
  target_link_libraries(polyasm_server PRIVATE ws2_32)
endif()
set_target_properties(polyasm PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
