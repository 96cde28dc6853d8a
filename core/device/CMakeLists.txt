unbraid_layer(device USES dsp PUBLIC Qt6::Core PRIVATE PkgConfig::PORTAUDIO)
set_target_properties(unbraid_device PROPERTIES LINKER_LANGUAGE CXX)
