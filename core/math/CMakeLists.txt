unbraid_layer(math USES base PUBLIC Eigen3::Eigen PRIVATE hwy::hwy TBB::tbb)
# The kernels keep vectors in arrays, which the sizeless ones of ARM's SVE cannot be. NEON serves there.
target_compile_definitions(unbraid_math PUBLIC "HWY_DISABLED_TARGETS=(HWY_SVE|HWY_SVE2|HWY_SVE_256|HWY_SVE2_128)")
