# Builds against an installed fbr, or fetches it: cmake -B build -DFBR_GIT_URL=...
cmake_minimum_required(VERSION 3.16)
project(example LANGUAGES C)

if(FBR_GIT_URL)
  include(FetchContent)
  FetchContent_Declare(fbr GIT_REPOSITORY ${FBR_GIT_URL} GIT_TAG main)
  FetchContent_MakeAvailable(fbr)
else()
  find_package(fbr REQUIRED)
endif()

add_executable(example example.c)
target_link_libraries(example PRIVATE fbr::fbr)
