unbraid_layer(align USES dsp)
unbraid_compile_by_folder(unbraid_align)
