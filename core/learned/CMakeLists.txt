unbraid_layer(learned USES dsp)
set_target_properties(unbraid_learned PROPERTIES LINKER_LANGUAGE CXX)
