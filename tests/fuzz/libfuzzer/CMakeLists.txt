# The programs fuzz-paint and fuzz-project. tools/fuzz builds and runs them.
foreach(target Paint Project)
    string(TOLOWER fuzz-${target} name)
    add_executable(${name} entry.cpp ../targets.cpp)
    target_compile_definitions(${name} PRIVATE UNBRAID_FUZZ_TARGET=fuzz${target}
        UNBRAID_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
    target_link_libraries(${name} PRIVATE unbraid_project)
    target_link_options(${name} PRIVATE -fsanitize=fuzzer)
endforeach()
