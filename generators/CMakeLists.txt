mrrepair_library(generators
  all_texts.cpp families.cpp mutate.cpp paper_texts.cpp random_texts.cpp shrink.cpp)
target_compile_options(mrrepair_generators PRIVATE ${MRREPAIR_WARM})
target_link_libraries(mrrepair_generators PUBLIC mrrepair_model rapidcheck)
