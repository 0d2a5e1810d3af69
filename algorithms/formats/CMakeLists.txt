mrrepair_library(formats
  encoding.cpp files.cpp grammar_files.cpp json_format.cpp mr_format.cpp navarro_format.cpp
  fasta_format.cpp gzip.cpp input.cpp integers_format.cpp output.cpp text_formats.cpp
  packed/byte_model.cpp packed/container.cpp packed/grammar_coder.cpp)
target_include_directories(mrrepair_formats SYSTEM PRIVATE ${MRREPAIR_XXHASH_INCLUDE})
target_link_libraries(mrrepair_formats
  PUBLIC mrrepair_model
  PRIVATE ZLIB::ZLIB $<BUILD_INTERFACE:utf8cpp> $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
