mrrepair_library(model grammar.cpp show.cpp text.cpp wording.cpp)
target_link_libraries(mrrepair_model PUBLIC fmt::fmt PRIVATE $<BUILD_INTERFACE:utf8cpp>)
