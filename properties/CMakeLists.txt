# A new claim needs only its file and its line in the catalogue.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS claims/*.cpp reports/*.cpp runner/*.cpp search/*.cpp validate/*.cpp)
mrrepair_library(properties ${sources})
target_include_directories(mrrepair_properties SYSTEM PRIVATE ${MRREPAIR_XXHASH_INCLUDE})
target_link_libraries(mrrepair_properties
  PUBLIC mrrepair_engine mrrepair_formats mrrepair_generators mrrepair_oracle mrrepair_variants
  PRIVATE Threads::Threads $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
