# A new claim needs only its file and its line in the catalogue.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS claims/*.cpp reports/*.cpp runner/*.cpp search/*.cpp validate/*.cpp)
mrrepair_library(properties ${sources})
target_include_directories(mrrepair_properties SYSTEM PRIVATE ${MRREPAIR_XXHASH_INCLUDE})

# The claims are marked as proved from the list that the proof checker goes through.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS proofs/theorems.txt)
file(READ proofs/theorems.txt theorems)
file(CONFIGURE OUTPUT generated/theorems.inc CONTENT "R\"list(@theorems@)list\"" @ONLY)
target_include_directories(mrrepair_properties PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)

target_link_libraries(mrrepair_properties
  PUBLIC mrrepair_engine mrrepair_formats mrrepair_generators mrrepair_oracle mrrepair_variants
  PRIVATE Threads::Threads $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
