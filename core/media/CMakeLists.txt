unbraid_layer(media USES dsp PUBLIC Qt6::Core PRIVATE PkgConfig::SNDFILE PkgConfig::LIBAV)
target_precompile_headers(unbraid_media PRIVATE <QCoreApplication> <QDir> <QMap> <cmath>)
unbraid_compile_by_folder(unbraid_media)
