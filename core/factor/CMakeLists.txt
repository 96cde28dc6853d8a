unbraid_layer(factor USES math)
unbraid_compile_by_folder(unbraid_factor)
