unbraid_layer(project USES separate media PRIVATE PkgConfig::LIBZIP)
target_precompile_headers(unbraid_project REUSE_FROM unbraid_separate)
