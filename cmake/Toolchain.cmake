# Compiler and linker settings. No -march flag: Highway picks the instruction set at run time.
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)

if(PROJECT_IS_TOP_LEVEL)
    if(NOT CMAKE_BUILD_TYPE)
        set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
    endif()
    # The hot loops are vectorized by hand, so -O3 would only slow the build.
    string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
    set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
    set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

    find_program(CCACHE ccache)
    if(CCACHE)
        set(CMAKE_CXX_COMPILER_LAUNCHER env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} CCACHE_NOHASHDIR=1
            CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime ${CCACHE})
    endif()
    find_program(MOLD mold)
    if(MOLD AND on_linux)
        add_link_options(-fuse-ld=mold)
    endif()
elseif(NOT CMAKE_BUILD_TYPE)
    add_compile_options(-O2 -DNDEBUG) # Unoptimized, a fit would take minutes.
endif()

# Matrices start on a cache line, for the widest vectors that may be picked.
add_compile_definitions(EIGEN_MAX_ALIGN_BYTES=64 EIGEN_MAX_STATIC_ALIGN_BYTES=16)

add_compile_options(-Wall -Wextra -Wpedantic -Wnon-virtual-dtor -Woverloaded-virtual -fno-math-errno
    -Wno-missing-field-initializers # Designated initializers leave the other fields at their defaults.
    $<$<BOOL:${UNBRAID_WERROR}>:-Werror>)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # g++ 12 raises the first two falsely inside Eigen and std::string; ccache needs the last for precompiled headers.
    add_compile_options(-Wno-maybe-uninitialized -Wno-restrict -fpch-preprocess)
else()
    add_compile_options(-Wno-deprecated-declarations) # Clang 19 raises it inside std::stable_sort of libstdc++ 12.
endif()
if(UNBRAID_SANITIZE)
    add_compile_options(-fsanitize=${UNBRAID_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer -g1)
    add_link_options(-fsanitize=${UNBRAID_SANITIZE})
endif()
