# Makes the program depend on no shared library. Debian has no static fmt or spdlog, so their
# header-only forms take their place. To be included after the program's targets.

if(APPLE)
  message(FATAL_ERROR "macOS has no static C library; leave POLYASM_STATIC off")
endif()
target_link_options(polyasm PRIVATE -static)
if(POLYASM_LIBRARIES)
  return()
endif()

# Replaces an imported library among all that a target links.
function(polyasm_replace_library target from to)
  foreach(property LINK_LIBRARIES INTERFACE_LINK_LIBRARIES)
    get_target_property(libraries ${target} ${property})
    if(libraries)
      # A private dependency appears as $<LINK_ONLY:name>.
      list(TRANSFORM libraries REPLACE "${from}(>?)$" "${to}\\1")
      set_target_properties(${target} PROPERTIES ${property} "${libraries}")
    endif()
  endforeach()
endfunction()

foreach(target polyasm_lexer polyasm_analysis polyasm_protocol polyasm_server polyasm
               spdlog::spdlog_header_only)
  polyasm_replace_library(${target} fmt::fmt fmt::fmt-header-only)
  polyasm_replace_library(${target} spdlog::spdlog spdlog::spdlog_header_only)
endforeach()

# By name instead of by path, so that the linker takes the archive.
set_target_properties(PkgConfig::utf8proc PROPERTIES INTERFACE_LINK_LIBRARIES utf8proc)
