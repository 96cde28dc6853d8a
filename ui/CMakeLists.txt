set(CMAKE_AUTOMOC ON)
unbraid_layer(ui USES project device
    PUBLIC Qt6::Widgets
    PRIVATE Qt6::Concurrent Qt6::PrintSupport Qt6::Svg QCustomPlotQt6::QCustomPlotQt6)
target_precompile_headers(unbraid_ui PRIVATE <Eigen/Core> <QtWidgets> <complex> <set> <span> <stop_token>)
