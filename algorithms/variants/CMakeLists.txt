# A variant sees what a user's would: the public headers. From the oracle it takes only measures.
mrrepair_library(variants
  catalogue.cpp inlined.cpp inlining.cpp lz77_guided.cpp smallest.cpp trim_on_overlap.cpp
  reparsed/candidates.cpp reparsed/dictionary.cpp reparsed/lattice.cpp reparsed/prices.cpp
  reparsed/reparsed.cpp reparsed/round.cpp reparsed/rules.cpp reparsed/substrings.cpp)
target_compile_options(mrrepair_variants PRIVATE ${MRREPAIR_WARM})
target_link_libraries(mrrepair_variants PUBLIC mrrepair_model PRIVATE mrrepair_engine mrrepair_oracle)
