# Built only by ./run bench.
add_executable(bench-factor EXCLUDE_FROM_ALL factor.cpp)
target_link_libraries(bench-factor PRIVATE unbraid_factor hwy::hwy)
if(UNBRAID_WINDOW AND EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/window.cpp)
    add_executable(bench-window EXCLUDE_FROM_ALL window.cpp)
    target_link_libraries(bench-window PRIVATE unbraid_ui Qt6::Test)
endif()
