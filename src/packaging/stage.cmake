# Run by cpack on the installed tree, before it is packed.
set(root ${CPACK_TEMPORARY_DIRECTORY}${CPACK_PACKAGING_INSTALL_PREFIX})

if(CPACK_FBR_DYNAMIC)
  file(GLOB executable ${root}/bin/fbr*)
  execute_process(COMMAND ${CPACK_FBR_STRIP} -R .comment -o ${executable} ${CPACK_FBR_DYNAMIC} COMMAND_ERROR_IS_FATAL ANY)
endif()

if(CPACK_GENERATOR STREQUAL DEB)
  set(docs ${root}/share/doc/fbr)
  file(RENAME ${root}/share/zsh/site-functions ${root}/share/zsh/vendor-completions)
  file(READ ${docs}/LICENSE licence)
  file(WRITE ${docs}/copyright "${licence}")
  file(CREATE_LINK copyright ${docs}/LICENSE SYMBOLIC)
  string(TIMESTAMP today "%a, %d %b %Y %H:%M:%S +0000" UTC)
  file(WRITE ${docs}/changelog "fbr (${CPACK_PACKAGE_VERSION}) unstable; urgency=medium

  * docs/upgrading.md lists the results that have changed.

 -- ${CPACK_PACKAGE_CONTACT}  ${today}
")
  execute_process(COMMAND gzip -9n ${docs}/changelog ${root}/share/man/man1/fbr.1 COMMAND_ERROR_IS_FATAL ANY)
endif()
