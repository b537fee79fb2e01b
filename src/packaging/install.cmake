# Installation, and the .deb and .tar.gz packages.
include(CMakePackageConfigHelpers)

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/fbr)
set(generated ${PROJECT_BINARY_DIR}/generated)
file(MAKE_DIRECTORY ${generated})

install(TARGETS fbr)
install(TARGETS fbr_library EXPORT fbr)
install(DIRECTORY include/fbr TYPE INCLUDE)
install(FILES README.md LICENSE TYPE DOC)
install(DIRECTORY docs examples TYPE DOC USE_SOURCE_PERMISSIONS)

install(EXPORT fbr NAMESPACE fbr:: FILE fbrConfig.cmake DESTINATION ${package_dir})
write_basic_package_version_file(${generated}/fbrConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${generated}/fbrConfigVersion.cmake DESTINATION ${package_dir})

# fbr.pc finds the prefix from its own place, so it holds for `cmake --install --prefix` and for a moved archive.
file(RELATIVE_PATH pc_to_prefix ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_PREFIX})
file(RELATIVE_PATH pc_to_headers ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(${CMAKE_CURRENT_LIST_DIR}/fbr.pc.in ${generated}/fbr.pc @ONLY)
install(FILES ${generated}/fbr.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

# The executable writes its own manual page and completions, which a cross build cannot ask it to do.
if(NOT CMAKE_CROSSCOMPILING)
  add_custom_command(OUTPUT ${generated}/fbr.1 ${generated}/fbr.bash ${generated}/_fbr DEPENDS fbr VERBATIM
    COMMAND fbr --manual > ${generated}/fbr.1
    COMMAND fbr --completion bash > ${generated}/fbr.bash
    COMMAND fbr --completion zsh > ${generated}/_fbr)
  add_custom_target(fbr_manual ALL DEPENDS ${generated}/fbr.1)
  install(FILES ${generated}/fbr.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  install(FILES ${generated}/fbr.bash DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions RENAME fbr)
  install(FILES ${generated}/_fbr DESTINATION ${CMAKE_INSTALL_DATADIR}/zsh/site-functions)
endif()

if(is_top_level AND CMAKE_VERSION VERSION_GREATER_EQUAL 3.19)
  set(CPACK_GENERATOR TGZ)
  find_program(DPKG dpkg)
  find_program(DPKG_SHLIBDEPS dpkg-shlibdeps)
  if(DPKG AND NOT CMAKE_CROSSCOMPILING)
    list(APPEND CPACK_GENERATOR DEB)
  endif()
  set(CPACK_PACKAGE_CONTACT "The fbr authors <maintainers@fbr.example>" CACHE STRING "Whom a package names as its maintainer")
  set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "calculator and C library for fluidized bed design")
  set(CPACK_PACKAGE_DESCRIPTION "From the bed, the gas and the kinetics, fbr works out conversion, bed height
and catalyst weight, and sizes the plate, tubes, freeboard and cyclones.")
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION science)
  if(DPKG_SHLIBDEPS)
    set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  else()
    set(CPACK_DEBIAN_PACKAGE_DEPENDS libc6)
  endif()
  set(CPACK_STRIP_FILES ON)
  set(CPACK_VERBATIM_VARIABLES ON)
  set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_LIST_DIR}/stage.cmake)
  set(CPACK_FBR_STRIP ${CMAKE_STRIP})
  if(TARGET fbr_dynamic)
    set(CPACK_FBR_DYNAMIC ${PROJECT_BINARY_DIR}/src/fbr_dynamic${CMAKE_EXECUTABLE_SUFFIX})
  endif()
  include(CPack)
endif()
