file(GLOB sources CONFIGURE_DEPENDS *.cpp *.h)
add_executable(unbraid-cli ${sources})
target_link_libraries(unbraid-cli PRIVATE unbraid_project unbraid_language)
target_compile_definitions(unbraid-cli PRIVATE UNBRAID_VERSION="${PROJECT_VERSION}")
