mrrepair_library(engine
  alphabet.cpp engine.cpp meter.cpp partner.cpp rulebook.cpp
  index/index_stage.cpp index/pair_queue.cpp
  scan/byte_text.cpp scan/kernels.cpp scan/scan_stage.cpp)
target_include_directories(mrrepair_engine PRIVATE .)
target_include_directories(mrrepair_engine SYSTEM PRIVATE ${MRREPAIR_HIGHWAY_INCLUDE})
target_link_libraries(mrrepair_engine PUBLIC mrrepair_model PRIVATE Threads::Threads)
# Highway includes this file again for each instruction set.
set_source_files_properties(scan/kernels.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
