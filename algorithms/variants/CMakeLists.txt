# A variant sees what a user's would: the public headers. From the oracle it takes only measures.
mrrepair_library(variants catalogue.cpp inlined.cpp lz77_guided.cpp smallest.cpp trim_on_overlap.cpp)
target_link_libraries(mrrepair_variants PUBLIC mrrepair_model PRIVATE mrrepair_engine mrrepair_oracle)
