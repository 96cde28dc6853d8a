# Built only by ./run train.
add_library(training-kernels MODULE EXCLUDE_FROM_ALL kernels.cpp)
target_link_libraries(training-kernels PRIVATE unbraid_math)
set_target_properties(training-kernels PROPERTIES PREFIX "" LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
