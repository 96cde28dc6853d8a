# Built only by tools/screenshots.
add_executable(take-screenshots EXCLUDE_FROM_ALL take_screenshots.cpp ${PROJECT_SOURCE_DIR}/tests/ui/desk.cpp)
target_link_libraries(take-screenshots PRIVATE unbraid_ui test_support)
