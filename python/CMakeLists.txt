find_package(Python3 3.11 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(pybind11 2.10 CONFIG REQUIRED)

# The package is laid out in the build tree as it is installed, so this folder can be PYTHONPATH.
set(package ${CMAKE_CURRENT_BINARY_DIR}/mrrepair)
file(GLOB scripts CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} mrrepair/*.py* mrrepair/py.typed)
foreach(script ${scripts})
  configure_file(${script} ${script} COPYONLY)
endforeach()
file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/interpreter ${Python3_EXECUTABLE})  # For ./run python.

Python3_add_library(mrrepair_python MODULE WITH_SOABI core/questions.cpp core/texts.cpp)
mrrepair_face(mrrepair_python)
set_target_properties(mrrepair_python PROPERTIES
  OUTPUT_NAME _core
  LIBRARY_OUTPUT_DIRECTORY ${package}
  CXX_VISIBILITY_PRESET hidden)
target_compile_options(mrrepair_python PRIVATE ${MRREPAIR_WARM})
target_compile_definitions(mrrepair_python PRIVATE MRREPAIR_VERSION="${PROJECT_VERSION}")
target_link_libraries(mrrepair_python PRIVATE pybind11::headers)
# Debian's RapidCheck is not built for shared objects, and links into one only if it stays hidden.
target_link_options(mrrepair_python PRIVATE LINKER:--exclude-libs,ALL)

if(SKBUILD)
  install(TARGETS mrrepair_python DESTINATION mrrepair)
endif()
