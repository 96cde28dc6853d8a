foreach(layer base math dsp factor learned separate media device project)
    add_subdirectory(${layer})
endforeach()
