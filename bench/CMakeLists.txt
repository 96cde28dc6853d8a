# Built only by ./run bench.
add_executable(bench-factor EXCLUDE_FROM_ALL factor.cpp)
target_link_libraries(bench-factor PRIVATE unbraid_factor hwy::hwy)
add_executable(bench-placing EXCLUDE_FROM_ALL placing.cpp)
target_link_libraries(bench-placing PRIVATE unbraid_project)
if(UNBRAID_WINDOW)
    add_executable(bench-window EXCLUDE_FROM_ALL window.cpp)
    target_link_libraries(bench-window PRIVATE unbraid_ui Qt6::Test)
endif()
