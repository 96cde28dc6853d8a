unbraid_layer(media USES base PUBLIC Qt6::Core PRIVATE PkgConfig::SNDFILE PkgConfig::LIBAV)
set_target_properties(unbraid_media PROPERTIES LINKER_LANGUAGE CXX)
