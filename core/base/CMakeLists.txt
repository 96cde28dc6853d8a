unbraid_layer(base)
target_compile_options(unbraid_base PRIVATE $<$<CONFIG:Release>:-O3>) # Vectorizes the loops over samples.
