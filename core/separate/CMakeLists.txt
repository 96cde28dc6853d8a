unbraid_layer(separate USES dsp factor learned PUBLIC Qt6::Core)
target_precompile_headers(unbraid_separate PRIVATE <Eigen/Core> <QCoreApplication> <QVariant> <functional> <map>)
