unbraid_layer(project USES separate media PRIVATE PkgConfig::LIBZIP)
target_precompile_headers(unbraid_project REUSE_FROM unbraid_separate)
qt_add_resources(unbraid_project examples BASE ${PROJECT_SOURCE_DIR}/resources PREFIX /
    FILES ${PROJECT_SOURCE_DIR}/resources/examples/drums.ogg)
unbraid_compile_by_folder(unbraid_project)
