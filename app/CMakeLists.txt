add_subdirectory(cli)

if(UNBRAID_WINDOW)
    add_executable(unbraid main.cpp)
    target_link_libraries(unbraid PRIVATE unbraid_ui)
    target_compile_definitions(unbraid PRIVATE UNBRAID_VERSION="${PROJECT_VERSION}")
endif()
