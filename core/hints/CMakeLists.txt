unbraid_layer(hints USES align learned PUBLIC Qt6::Core PRIVATE PkgConfig::PORTSMF)
target_precompile_headers(unbraid_hints PRIVATE <Eigen/Core> <QCoreApplication> <QVariant> <functional> <map>)
unbraid_compile_by_folder(unbraid_hints)
