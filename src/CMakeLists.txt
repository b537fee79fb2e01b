file(GLOB library_sources CONFIGURE_DEPENDS core/*.c numeric/*.c)
file(GLOB program_sources CONFIGURE_DEPENDS commands/*.c engine/*.c io/*.c)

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

# All of the program but main, so that the tests can call its parts.
add_library(fbr_program STATIC ${program_sources})
target_include_directories(fbr_program PUBLIC .)
target_link_libraries(fbr_program PUBLIC fbr_library)

add_executable(fbr main.c)
target_link_libraries(fbr PRIVATE fbr_program)
set_target_properties(fbr PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
