mrrepair_library(oracle
  audit.cpp compressors.cpp measures.cpp neighbours.cpp overlap_graph.cpp pairs.cpp repeats.cpp
  replay.cpp run_graph.cpp smallest.cpp steps.cpp suffix_array.cpp
  explorer/explorer.cpp explorer/parts.cpp explorer/paths.cpp)
target_compile_options(mrrepair_oracle PRIVATE ${MRREPAIR_WARM})
target_link_libraries(mrrepair_oracle
  PUBLIC mrrepair_model
  PRIVATE PkgConfig::mrrepair_divsufsort $<BUILD_INTERFACE:Boost::headers>)
# GCC warns falsely about the optional inside Boost.Graph's edge iterator.
set_source_files_properties(overlap_graph.cpp PROPERTIES
  COMPILE_OPTIONS $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
