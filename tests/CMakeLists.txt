find_path(CMOCKA_INCLUDE_DIR cmocka.h)
find_library(CMOCKA_LIBRARY cmocka)
if(NOT CMOCKA_INCLUDE_DIR OR NOT CMOCKA_LIBRARY)
  message(FATAL_ERROR "The tests need cmocka (on Debian, libcmocka-dev); tests/run installs it.")
endif()

add_library(fbr_test_support STATIC support.c random_cases.c)
target_include_directories(fbr_test_support SYSTEM PUBLIC ${CMOCKA_INCLUDE_DIR})
target_compile_definitions(fbr_test_support PUBLIC SOURCE_DIR="${PROJECT_SOURCE_DIR}")
# The tests' tables join command lines from pieces on purpose.
target_compile_options(fbr_test_support PUBLIC $<$<C_COMPILER_ID:Clang>:-Wno-string-concatenation>)
target_link_libraries(fbr_test_support PUBLIC fbr_program ${CMOCKA_LIBRARY})

# Each test has a folder of its own for the files that it writes.
function(add_fbr_test name)
  file(MAKE_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/${name}.files)
  add_test(NAME ${name} COMMAND ${ARGN} WORKING_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/${name}.files)
  set_tests_properties(${name} PROPERTIES TIMEOUT 900)
endfunction()

file(GLOB test_sources CONFIGURE_DEPENDS test_*.c)
foreach(source ${test_sources})
  get_filename_component(name ${source} NAME_WE)
  add_executable(${name} ${source})
  target_link_libraries(${name} PRIVATE fbr_test_support)
  add_fbr_test(${name} ${name})
endforeach()

file(GLOB textbook_cases CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}/examples/textbook
  ${PROJECT_SOURCE_DIR}/examples/textbook/*.ini)
list(JOIN textbook_cases " " textbook_cases)
target_compile_definitions(test_published PRIVATE TEXTBOOK_CASES="${textbook_cases}")

set(process_tests exit_statuses full_disk closed_pipe plot_through_a_link answers_in_a_pipe brief_in_a_terminal
  decimal_comma_locale)
if(NOT FBR_SANITIZE) # the sanitizers reserve far more memory than fbr uses
  list(APPEND process_tests constant_memory)
endif()
foreach(name ${process_tests})
  add_fbr_test(${name} ${CMAKE_CURRENT_SOURCE_DIR}/executable.sh $<TARGET_FILE:fbr> ${name})
endforeach()
add_fbr_test(floors ${CMAKE_CURRENT_SOURCE_DIR}/floors.sh ${PROJECT_SOURCE_DIR})
add_fbr_test(docs_and_examples ${CMAKE_CURRENT_SOURCE_DIR}/docs.sh $<TARGET_FILE:fbr> ${PROJECT_SOURCE_DIR})

add_executable(library_example ${PROJECT_SOURCE_DIR}/examples/library/example.c)
target_link_libraries(library_example PRIVATE fbr::fbr)
add_fbr_test(library_example library_example)
set_tests_properties(library_example PROPERTIES PASS_REGULAR_EXPRESSION "conversion 0.3186 in a bed 2.772 m tall")

add_executable(extremes benchmark/extremes.c)
target_link_libraries(extremes PRIVATE fbr_test_support)

file(GLOB releases CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/released released/*)
foreach(release ${releases})
  add_executable(program_of_${release} released/${release}/program.c)
  target_link_libraries(program_of_${release} PRIVATE fbr::fbr)
  # A released program may fill a struct in order, and leave out the fields that came later.
  target_compile_options(program_of_${release} PRIVATE $<$<C_COMPILER_ID:GNU,Clang>:-Wno-missing-field-initializers>)
  add_fbr_test(program_of_${release} program_of_${release})
endforeach()
