mrrepair_library(generators
  all_texts.cpp families.cpp mutate.cpp paper_texts.cpp random_texts.cpp shrink.cpp)
target_link_libraries(mrrepair_generators PUBLIC mrrepair_model rapidcheck)
