add_subdirectory(cli)

