set(CMAKE_AUTOMOC ON)
unbraid_layer(ui USES project device language music
    PUBLIC Qt6::Widgets
    PRIVATE Qt6::Concurrent Qt6::PrintSupport Qt6::Svg QCustomPlotQt6::QCustomPlotQt6)
target_precompile_headers(unbraid_ui PRIVATE <Eigen/Core> <QtWidgets> <complex> <set> <span> <stop_token>
    ${PROJECT_SOURCE_DIR}/core/project/project.h)
unbraid_compile_by_folder(unbraid_ui)

file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
qt_add_resources(unbraid_ui look BASE ${PROJECT_SOURCE_DIR}/resources PREFIX /
    FILES ${icons} ${PROJECT_SOURCE_DIR}/resources/window.qss)
file(GLOB pages CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md)
qt_add_resources(unbraid_ui manual BASE ${PROJECT_SOURCE_DIR} PREFIX / FILES ${pages} ${PROJECT_SOURCE_DIR}/LICENSE)
