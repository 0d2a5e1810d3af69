set(layers mrrepair_engine mrrepair_formats mrrepair_generators mrrepair_oracle mrrepair_variants)

# A new claim needs only its file and its line in the catalogue.
foreach(folder claims reports runner search validate)
  file(GLOB_RECURSE ${folder} CONFIGURE_DEPENDS ${folder}/*.cpp)
endforeach()
set_source_files_properties(${claims} PROPERTIES UNITY_GROUP claims)
set_source_files_properties(${runner} ${search} PROPERTIES UNITY_GROUP runner)
set_source_files_properties(${reports} PROPERTIES UNITY_GROUP reports)
set_source_files_properties(${validate} PROPERTIES UNITY_GROUP validate)
set_source_files_properties(search/gsdrp_solver.cpp PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-O3>)
set_source_files_properties(runner/state_format.cpp PROPERTIES COMPILE_OPTIONS "${MRREPAIR_COLD}")

add_library(mrrepair_cold_properties OBJECT ${reports} ${validate})
target_compile_options(mrrepair_cold_properties PRIVATE ${MRREPAIR_COLD})
target_include_directories(mrrepair_cold_properties PRIVATE include)
target_link_libraries(mrrepair_cold_properties PRIVATE ${layers} nlohmann_json::nlohmann_json)

mrrepair_library(properties ${claims} ${runner} ${search} $<TARGET_OBJECTS:mrrepair_cold_properties>)
set_target_properties(mrrepair_properties mrrepair_cold_properties PROPERTIES UNITY_BUILD_MODE GROUP)
target_compile_options(mrrepair_properties PRIVATE ${MRREPAIR_WARM})
target_include_directories(mrrepair_properties SYSTEM PRIVATE ${MRREPAIR_XXHASH_INCLUDE})

# The claims are marked as proved from the list that the proof checker goes through.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS proofs/theorems.txt)
file(READ proofs/theorems.txt theorems)
file(CONFIGURE OUTPUT generated/theorems.inc CONTENT "R\"list(@theorems@)list\"" @ONLY)
target_include_directories(mrrepair_properties PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)

target_link_libraries(mrrepair_properties
  PUBLIC ${layers}
  PRIVATE Threads::Threads $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
