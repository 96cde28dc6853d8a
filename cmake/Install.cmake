# What `cmake --install` installs, as the components "library" and "programs". The latter is the Debian package.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(config_dir ${CMAKE_INSTALL_LIBDIR}/cmake/Unbraid)
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME library)
install(TARGETS unbraid_api EXPORT Unbraid INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(EXPORT Unbraid FILE UnbraidConfig.cmake NAMESPACE Unbraid:: DESTINATION ${config_dir})
write_basic_package_version_file(UnbraidConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES ${PROJECT_BINARY_DIR}/UnbraidConfigVersion.cmake DESTINATION ${config_dir})

if(NOT UNBRAID_PROGRAMS)
    return()
endif()
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME programs)
set(doc_dir ${CMAKE_INSTALL_DATADIR}/doc/unbraid)

# Debian wants manual pages and the change log compressed, with no date inside.
function(install_gzipped source destination)
    get_filename_component(name ${source} NAME)
    set(gzipped ${PROJECT_BINARY_DIR}/${name}.gz)
    execute_process(COMMAND gzip -9n INPUT_FILE ${source} OUTPUT_FILE ${gzipped} COMMAND_ERROR_IS_FATAL ANY)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${source})
    install(FILES ${gzipped} DESTINATION ${destination})
endfunction()

install(TARGETS unbraid-cli)
install_gzipped(${PROJECT_SOURCE_DIR}/packaging/unbraid-cli.1 ${CMAKE_INSTALL_MANDIR}/man1)
install_gzipped(${PROJECT_SOURCE_DIR}/packaging/changelog ${doc_dir})
install(FILES packaging/copyright DESTINATION ${doc_dir})
install(FILES README.md DESTINATION ${doc_dir} OPTIONAL)
install(DIRECTORY docs DESTINATION ${doc_dir})

if(TARGET unbraid)
    set(id org.unbraid.Unbraid)
    install(TARGETS unbraid)
    install_gzipped(${PROJECT_SOURCE_DIR}/packaging/unbraid.1 ${CMAKE_INSTALL_MANDIR}/man1)
    install(FILES packaging/${id}.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
    install(FILES packaging/${id}.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
    install(FILES packaging/${id}.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
    install(FILES resources/icons/unbraid.svg RENAME ${id}.svg
        DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
endif()
