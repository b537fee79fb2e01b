file(GLOB library_sources CONFIGURE_DEPENDS core/*/*.c numeric/*.c)
file(GLOB program_sources CONFIGURE_DEPENDS base/*.c units/*.c tables/*.c size_tables/*.c drawing/*.c kinetics/*.c
  case/*.c commands/*.c commands/*/*.c study/*.c report/*.c report/*/*.c run/*.c)

add_library(fbr_library STATIC ${library_sources})
add_library(fbr::fbr ALIAS fbr_library)
set_target_properties(fbr_library PROPERTIES
  OUTPUT_NAME fbr EXPORT_NAME fbr POSITION_INDEPENDENT_CODE ON ARCHIVE_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_include_directories(fbr_library
  PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
  PRIVATE .)
if(NOT MSVC)
  target_link_libraries(fbr_library PUBLIC m)
endif()

# C11's threads are optional. They are used where libc itself has them with stacks of the usual size, as glibc 2.34 does.
include(CheckCSourceCompiles)
set(CMAKE_REQUIRED_QUIET ON)
check_c_source_compiles("#include <threads.h>\nint main(void) { return thrd_join(thrd_current(), 0) + __GLIBC__; }" FBR_HAS_THREADS)
if(FBR_HAS_THREADS AND NOT FBR_BUILD_FUZZERS)
  set_source_files_properties(base/threads.c run/thread_pool.c PROPERTIES COMPILE_DEFINITIONS FBR_HAS_THREADS)
endif()

# All of the program but main, so that the tests can call its parts.
add_library(fbr_program STATIC EXCLUDE_FROM_ALL ${program_sources})
target_include_directories(fbr_program PUBLIC .)
target_link_libraries(fbr_program PUBLIC fbr_library)

# Where the compiler can, the executable is optimised as a whole, which makes a sweep about a quarter faster.
# It then has objects of its own, so that the installed library suits any compiler.
if(CMAKE_BUILD_TYPE STREQUAL "Release" AND NOT FBR_SANITIZE AND NOT FBR_BUILD_FUZZERS)
  include(CheckIPOSupported)
  check_ipo_supported(RESULT can_optimise_whole)
endif()
if(can_optimise_whole)
  add_library(fbr_whole OBJECT main.c ${program_sources} ${library_sources})
  target_include_directories(fbr_whole PRIVATE . ${PROJECT_SOURCE_DIR}/include)
  target_link_libraries(fbr_whole PUBLIC $<$<NOT:$<C_COMPILER_ID:MSVC>>:m>)
  set_target_properties(fbr_whole PROPERTIES INTERPROCEDURAL_OPTIMIZATION ON)
else()
  add_library(fbr_whole OBJECT main.c)
  target_link_libraries(fbr_whole PUBLIC fbr_program)
endif()

function(add_fbr_executable name)
  add_executable(${name})
  target_link_libraries(${name} PRIVATE fbr_whole)
  set_target_properties(${name} PROPERTIES LINKER_LANGUAGE C INTERPROCEDURAL_OPTIMIZATION "${can_optimise_whole}")
endfunction()

add_fbr_executable(fbr)
set_target_properties(fbr PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

if(FBR_STATIC AND NOT FBR_SANITIZE AND NOT FBR_BUILD_FUZZERS AND NOT CMAKE_C_FLAGS MATCHES "sanitize")
  set(CMAKE_REQUIRED_LIBRARIES -static m)
  check_c_source_compiles("#include <math.h>\nint main(int n, char **v) { return v && exp(n) < 0; }" FBR_CAN_LINK_STATIC)
  if(FBR_CAN_LINK_STATIC)
    target_link_options(fbr PRIVATE -static)
    if(FBR_INSTALL AND is_top_level) # A package must not embed the C library, whose licence is not fbr's.
      add_fbr_executable(fbr_dynamic)
    endif()
  endif()
endif()
