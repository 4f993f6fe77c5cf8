# The program looks for its data in share/radconv, beside itself in a build folder and one level up in a prefix.
set(data cases meshes studies validation)
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/share/radconv)
foreach(folder ${data})
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${folder} ${PROJECT_BINARY_DIR}/share/radconv/${folder} SYMBOLIC)
endforeach()

# A site's libraries lie outside the system's paths.
set_target_properties(radconv PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
install(TARGETS radconv DESTINATION bin)
install(DIRECTORY ${data} DESTINATION share/radconv)
install(FILES scripts/job.slurm DESTINATION share/radconv)
install(DIRECTORY docs DESTINATION share/doc/radconv)
install(FILES README.md LICENSE CITATION.cff DESTINATION share/doc/radconv)

# The program prints these from its own declarations.
function(install_printed command file folder)
  install(CODE "execute_process(COMMAND \"$<TARGET_FILE:radconv>\" ${command}
                                OUTPUT_FILE \"${PROJECT_BINARY_DIR}/share/${file}\" COMMAND_ERROR_IS_FATAL ANY)")
  install(FILES ${PROJECT_BINARY_DIR}/share/${file} DESTINATION ${folder} ${ARGN})
endfunction()
install_printed(manual radconv.1 share/man/man1)
install_printed(completion radconv.bash share/bash-completion/completions RENAME radconv)
install_printed(schema case.schema.json share/radconv)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The radconv developers")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "solver for natural convection in radiating gases")
set(CPACK_PACKAGE_DESCRIPTION "It is built for a portable processor, so a build from source is faster.")
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "openmpi-bin, libopenblas0-serial | libopenblas0-pthread | libopenblas0-openmp")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "gnuplot-nox | gnuplot")
set(CPACK_STRIP_FILES ON)
if(NOT RADCONV_PORTABLE)
  set(CPACK_PACKAGE_DESCRIPTION "It is tuned for the processor that built it, and may not run on another.")
endif()
include(CPack)
