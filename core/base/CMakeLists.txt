unbraid_layer(base PRIVATE Qt6::Core) # Private, so that the numeric layers do not see Qt.
target_compile_options(unbraid_base PRIVATE $<$<CONFIG:Release>:-O3>) # Vectorizes the loops over samples.
