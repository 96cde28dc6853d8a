# The Debian package that `./run package` builds. dpkg-shlibdeps finds the libraries; plug-ins are listed by hand.
set(CPACK_PACKAGE_CONTACT "Unbraid maintainers <maintainers@unbraid.example>" CACHE STRING "The package's maintainer")
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME unbraid)
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "pulls out of a song whatever you can point at")
set(CPACK_PACKAGE_DESCRIPTION
"Unbraid divides a song into stems. Sing along with a part, play an example
of it or paint it on the spectrogram, then listen, correct and export.
It also finds vocals, drums and bass by itself.

This package holds the desktop program and its command line.")
set(CPACK_INSTALL_CMAKE_PROJECTS "${PROJECT_BINARY_DIR};${PROJECT_NAME};programs;/")
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_STRIP_FILES ON)

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_SECTION sound)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-svg-plugins | libqt6svg6 (<< 6.5), qt6-qpa-plugins")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qt6-translations-l10n, fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "fonts-noto-cjk, qt6-wayland")
include(CPack)
