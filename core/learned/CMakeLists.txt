unbraid_layer(learned USES dsp)

foreach(network parts line)
    set(weights ${PROJECT_SOURCE_DIR}/resources/prior/${network}.weights)
    set(source ${CMAKE_CURRENT_BINARY_DIR}/${network}_weights.cpp)
    add_custom_command(OUTPUT ${source}
        COMMAND ${CMAKE_COMMAND} -DNAME=${network}Weights -DINPUT=${weights} -DOUTPUT=${source}
            -P ${CMAKE_CURRENT_SOURCE_DIR}/Embed.cmake
        DEPENDS ${weights} Embed.cmake
        VERBATIM)
    target_sources(unbraid_learned PRIVATE ${source})
endforeach()
