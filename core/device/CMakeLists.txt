unbraid_layer(device USES dsp PUBLIC Qt6::Core PRIVATE PkgConfig::PORTAUDIO ${CMAKE_DL_LIBS})
