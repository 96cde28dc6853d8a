unbraid_layer(separate USES factor hints)
target_precompile_headers(unbraid_separate REUSE_FROM unbraid_hints)
unbraid_compile_by_folder(unbraid_separate)
foreach(network parts line)
    unbraid_embed(unbraid_separate prior/${network}.weights core/separate/interim/embedded.h
        unbraid::interim::${network}Weights)
endforeach()
