# unbraid_layer(NAME [USES layer...] [PUBLIC library...] [PRIVATE library...])
#
# Makes the static library unbraid_NAME from the sources in the calling folder. Configuring fails if one of them
# includes a header of a layer that it does not use, directly or through another, so includes point one way.
function(unbraid_layer name)
    cmake_parse_arguments(PARSE_ARGV 1 ARG "" "" "USES;PUBLIC;PRIVATE")
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
    add_library(unbraid_${name} STATIC ${sources})
    target_include_directories(unbraid_${name} PUBLIC ${PROJECT_SOURCE_DIR})
    target_link_libraries(unbraid_${name} PUBLIC ${ARG_PUBLIC} PRIVATE ${ARG_PRIVATE})

    set(reachable ${name})
    foreach(layer IN LISTS ARG_USES)
        target_link_libraries(unbraid_${name} PUBLIC unbraid_${layer})
        get_target_property(below unbraid_${layer} UNBRAID_REACHABLE)
        list(APPEND reachable ${below})
    endforeach()
    set_target_properties(unbraid_${name} PROPERTIES UNBRAID_REACHABLE "${reachable}")

    foreach(source IN LISTS sources)
        file(STRINGS ${source} includes REGEX "^#include \"(core|ui|app)/")
        foreach(line IN LISTS includes)
            string(REGEX REPLACE "^#include \"(core/)?([a-z]+)/.*" "\\2" layer "${line}")
            if(NOT layer IN_LIST reachable)
                message(SEND_ERROR "${source}: the layer '${name}' may not use '${layer}' (${line})")
            endif()
        endforeach()
    endforeach()
endfunction()

# unbraid_compile_by_folder(TARGET)
#
# Compiles the sources of each folder as one unit. For code on Qt Widgets or Eigen, where most of a small file's time goes into
# the templates of its headers, that is several times as fast.
function(unbraid_compile_by_folder target)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    get_target_property(sources ${target} SOURCES)
    foreach(source IN LISTS sources)
        if(source MATCHES "([^/]+)/[^/]+\\.cpp$")
            set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${CMAKE_MATCH_1})
        endif()
    endforeach()
endfunction()

# unbraid_embed(TARGET FILE HEADER FUNCTION)
#
# Defines FUNCTION, which HEADER declares, to return a file of resources/.
function(unbraid_embed target file header function)
    get_filename_component(name ${file} NAME_WE)
    set(input ${PROJECT_SOURCE_DIR}/resources/${file})
    set(script ${PROJECT_SOURCE_DIR}/cmake/Embed.cmake)
    set(source ${CMAKE_CURRENT_BINARY_DIR}/${name}_embedded.cpp)
    add_custom_command(OUTPUT ${source}
        COMMAND ${CMAKE_COMMAND} -DINPUT=${input} -DOUTPUT=${source} -DHEADER=${header} -DNAME=${function} -P ${script}
        DEPENDS ${input} ${script}
        VERBATIM)
    target_sources(${target} PRIVATE ${source})
    set_source_files_properties(${source} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON SKIP_PRECOMPILE_HEADERS ON)
endfunction()
