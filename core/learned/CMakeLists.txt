unbraid_layer(learned USES dsp PRIVATE Qt6::Core)
target_precompile_headers(unbraid_learned PRIVATE <Eigen/Core> <functional> <map>)
unbraid_embed(unbraid_learned network.safetensors core/learned/embedded.h unbraid::learned::embeddedWeights)
unbraid_compile_by_folder(unbraid_learned)
