unbraid_layer(dsp USES math PRIVATE PkgConfig::FFTW PkgConfig::SOXR)
