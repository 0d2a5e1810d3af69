# A variant sees what a user's would: the public headers. It takes only a suffix array from the oracle.
mrrepair_library(variants catalogue.cpp inlined.cpp lz77_guided.cpp trim_on_overlap.cpp)
target_link_libraries(mrrepair_variants PUBLIC mrrepair_model PRIVATE mrrepair_engine mrrepair_oracle)
