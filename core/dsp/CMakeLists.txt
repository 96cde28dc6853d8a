unbraid_layer(dsp USES math PRIVATE PkgConfig::FFTW PkgConfig::SOXR PkgConfig::RUBBERBAND)
unbraid_compile_by_folder(unbraid_dsp)
