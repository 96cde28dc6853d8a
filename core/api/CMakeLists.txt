# libunbraid: the layers behind one header. It is shared, so that a user needs none of their libraries' headers.
add_library(unbraid_api SHARED unbraid.cpp)
add_library(Unbraid::core ALIAS unbraid_api)
target_include_directories(unbraid_api PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
target_compile_features(unbraid_api INTERFACE cxx_std_17)
target_link_libraries(unbraid_api PRIVATE unbraid_project)
if(CMAKE_EXECUTABLE_FORMAT STREQUAL ELF)
    target_link_options(unbraid_api PRIVATE LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
endif()
set_target_properties(unbraid_api PROPERTIES OUTPUT_NAME unbraid EXPORT_NAME core
    PUBLIC_HEADER ${CMAKE_CURRENT_SOURCE_DIR}/include/unbraid.h
    VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR} LINK_DEPENDS ${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
