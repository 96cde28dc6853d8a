cmake_minimum_required(VERSION 3.25)
project(Karaoke LANGUAGES CXX)

set(UNBRAID_GIT "" CACHE STRING "The git URL to fetch Unbraid from. If it is empty, the installed one is used.")
if(UNBRAID_GIT)
    include(FetchContent)
    FetchContent_Declare(Unbraid GIT_REPOSITORY ${UNBRAID_GIT} GIT_TAG origin/HEAD)
    FetchContent_MakeAvailable(Unbraid)
else()
    find_package(Unbraid 0.1 REQUIRED)
endif()

add_executable(karaoke main.cpp)
target_link_libraries(karaoke PRIVATE Unbraid::core)
