file(GLOB commands CONFIGURE_DEPENDS commands/*.cpp)
add_executable(mrrepair_cli
  command.cpp command_line.cpp main.cpp mpi_ranks.cpp outputs.cpp shared_flags.cpp terminal.cpp
  ${commands})
set_target_properties(mrrepair_cli PROPERTIES
  OUTPUT_NAME mrrepair
  RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_include_directories(mrrepair_cli PRIVATE .)
target_compile_options(mrrepair_cli PRIVATE ${MRREPAIR_COLD})
set_source_files_properties(command_line.cpp PROPERTIES COMPILE_OPTIONS -O0)  # It holds CLI11.
mrrepair_face(mrrepair_cli)
target_link_libraries(mrrepair_cli PRIVATE CLI11::CLI11 ${CMAKE_DL_LIBS})

set(module_folder ${CMAKE_INSTALL_LIBDIR}/mrrepair)
file(RELATIVE_PATH from_program ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR}/mrrepair)
target_compile_definitions(mrrepair_cli PRIVATE
  MRREPAIR_VERSION="${PROJECT_VERSION}" MRREPAIR_MODULE_FOLDER="${from_program}")

if(MRREPAIR_MPI)
  set(MPI_CXX_SKIP_MPICXX ON)
  find_package(MPI COMPONENTS CXX)
endif()
if(MRREPAIR_MPI AND MPI_CXX_FOUND)
  add_library(mrrepair_mpi MODULE mpi_module.cpp)
  set_target_properties(mrrepair_mpi PROPERTIES
    PREFIX ""
    OUTPUT_NAME mrrepair-mpi
    LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
  target_link_libraries(mrrepair_mpi PRIVATE MPI::MPI_CXX)
  add_dependencies(mrrepair_cli mrrepair_mpi)
endif()

if(MRREPAIR_INSTALL)
  install(TARGETS mrrepair_cli)
  install(FILES ${PROJECT_SOURCE_DIR}/docs/mrrepair.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  if(TARGET mrrepair_mpi)
    install(TARGETS mrrepair_mpi DESTINATION ${module_folder})
  endif()
endif()
