cmake_minimum_required(VERSION 3.25)
project(mrrepair
  VERSION 1.1.0
  DESCRIPTION "Checks the claims of the MR-RePair paper, and validates grammar compressors"
  LANGUAGES CXX)

option(MRREPAIR_TESTS "Build the tests and the benchmark" ${PROJECT_IS_TOP_LEVEL})
option(MRREPAIR_INSTALL "Make install rules" ${PROJECT_IS_TOP_LEVEL})
option(MRREPAIR_MPI "Support mpirun, if Open MPI is found" ${PROJECT_IS_TOP_LEVEL})
option(MRREPAIR_PYTHON "Build the Python module" OFF)
option(MRREPAIR_WERROR "Treat warnings as errors" OFF)
set(MRREPAIR_SANITIZE "" CACHE STRING "Sanitizers, as for -fsanitize=")

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  endif()
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
endif()

include(GNUInstallDirs)
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_OPTIMIZE_DEPENDENCIES ON)  # No library waits for another to be built.

# Options structs are filled by name, with most fields left at their defaults.
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  # GCC 12 raises these falsely inside std::string and fmt.
  add_compile_options(-Wno-restrict -Wno-stringop-overflow)
endif()
if(MRREPAIR_PYTHON)
  set(CMAKE_POSITION_INDEPENDENT_CODE ON)
endif()
if(CMAKE_POSITION_INDEPENDENT_CODE)
  add_compile_options(-fno-semantic-interposition)  # So that calls are inlined as in a program.
endif()
# So that builds are short: for code in which little time is spent, and code that -O3 hardly helps.
set(MRREPAIR_COLD $<IF:$<CONFIG:Debug>,-O0,-O1>)
set(MRREPAIR_WARM $<$<CONFIG:Release>:-O2>)
if(CMAKE_UNITY_BUILD AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  add_compile_options(--param=ggc-min-heapsize=1048576)  # GCC collects no garbage under 1 GB.
endif()
if(MRREPAIR_WERROR)
  add_compile_options(-Werror)
endif()
if(MRREPAIR_SANITIZE)
  add_compile_options(-fsanitize=${MRREPAIR_SANITIZE} -fno-sanitize-recover=all)
  add_link_options(-fsanitize=${MRREPAIR_SANITIZE})
endif()

# What a program that links the libraries needs too. The installed package runs the same lines.
set(MRREPAIR_LINK_DEPENDENCIES [[
find_package(fmt REQUIRED GLOBAL)
find_package(rapidcheck CONFIG REQUIRED GLOBAL)
find_package(Threads REQUIRED GLOBAL)
find_package(ZLIB REQUIRED GLOBAL)
find_package(PkgConfig REQUIRED)
pkg_check_modules(mrrepair_divsufsort REQUIRED IMPORTED_TARGET GLOBAL libdivsufsort libdivsufsort64)
]])
cmake_language(EVAL CODE "${MRREPAIR_LINK_DEPENDENCIES}")

# Headers only.
find_package(Boost 1.74 REQUIRED)
find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(utf8cpp REQUIRED)
find_path(MRREPAIR_HIGHWAY_INCLUDE hwy/highway.h REQUIRED)
find_path(MRREPAIR_XXHASH_INCLUDE xxhash.h REQUIRED)

# A layer is a static library that sees only the headers of the layers it links, so the
# dependencies run one way. Headers under detail/ are shared between layers, and not installed.
function(mrrepair_library name)
  add_library(mrrepair_${name} STATIC ${ARGN})
  add_library(mrrepair::${name} ALIAS mrrepair_${name})
  set_target_properties(mrrepair_${name} PROPERTIES EXPORT_NAME ${name})
  target_compile_features(mrrepair_${name} PUBLIC cxx_std_20)
  target_include_directories(mrrepair_${name} PUBLIC
    $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
    $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
  set_property(GLOBAL APPEND PROPERTY mrrepair_include_folders ${CMAKE_CURRENT_SOURCE_DIR}/include)
  if(MRREPAIR_INSTALL)
    install(TARGETS mrrepair_${name} EXPORT mrrepair)
    install(DIRECTORY include/ TYPE INCLUDE PATTERN detail EXCLUDE)
  endif()
endfunction()

# A face of the library, such as the program, may use only what a user can. It links the layers
# without their include folders, and sees a folder of links to the public headers instead.
function(mrrepair_face target)
  set(folder ${CMAKE_CURRENT_BINARY_DIR}/public-headers)
  get_property(includes GLOBAL PROPERTY mrrepair_include_folders)
  list(TRANSFORM includes APPEND /mrrepair/*.hpp)
  file(GLOB headers CONFIGURE_DEPENDS ${includes})
  file(REMOVE_RECURSE ${folder})
  file(MAKE_DIRECTORY ${folder}/mrrepair)
  foreach(header ${headers})
    cmake_path(GET header FILENAME name)
    file(CREATE_LINK ${header} ${folder}/mrrepair/${name} SYMBOLIC)
  endforeach()
  target_include_directories(${target} PRIVATE ${folder})
  target_link_libraries(${target} PRIVATE $<LINK_ONLY:mrrepair_properties> fmt::fmt)
endfunction()

add_subdirectory(algorithms)
add_subdirectory(oracle)
add_subdirectory(generators)
add_subdirectory(properties)
add_subdirectory(cli)
if(MRREPAIR_PYTHON)
  add_subdirectory(python)
endif()

# The one target that users link.
add_library(mrrepair INTERFACE)
add_library(mrrepair::mrrepair ALIAS mrrepair)
target_link_libraries(mrrepair INTERFACE mrrepair_properties)

if(MRREPAIR_INSTALL)
  include(CMakePackageConfigHelpers)
  set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/mrrepair)
  install(TARGETS mrrepair EXPORT mrrepair)
  install(EXPORT mrrepair NAMESPACE mrrepair:: FILE targets.cmake DESTINATION ${package_folder})
  file(WRITE ${PROJECT_BINARY_DIR}/package/mrrepairConfig.cmake
    "${MRREPAIR_LINK_DEPENDENCIES}include(\${CMAKE_CURRENT_LIST_DIR}/targets.cmake)\n")
  write_basic_package_version_file(${PROJECT_BINARY_DIR}/package/mrrepairConfigVersion.cmake
    COMPATIBILITY AnyNewerVersion)
  install(DIRECTORY ${PROJECT_BINARY_DIR}/package/ DESTINATION ${package_folder})
  install(FILES LICENSE README.md CITATION.cff TYPE DOC)
  install(DIRECTORY docs TYPE DOC PATTERN mrrepair.1 EXCLUDE)

  set(CPACK_GENERATOR DEB)
  set(CPACK_STRIP_FILES ON)
  set(CPACK_PACKAGE_CONTACT "The mrrepair maintainers")
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION science)
  # The package holds static libraries too, so it needs what a program that links them needs.
  set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "libc6, libstdc++6, libdivsufsort-dev, libfmt-dev, librapidcheck-dev, pkg-config, zlib1g-dev")
  set(CPACK_DEBIAN_PACKAGE_SUGGESTS "graphviz, libgtest-dev, openmpi-bin")
  include(CPack)
endif()

if(MRREPAIR_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
