unbraid_layer(device USES dsp PUBLIC Qt6::Core PRIVATE PkgConfig::PORTAUDIO PkgConfig::PULSE ${CMAKE_DL_LIBS})
