# A user's project, which validates its own variant. It takes an installed mrrepair, or fetches the
# one at MRREPAIR_GIT.
cmake_minimum_required(VERSION 3.25)
project(consumer LANGUAGES CXX)

if(MRREPAIR_GIT)
  include(FetchContent)
  FetchContent_Declare(mrrepair GIT_REPOSITORY ${MRREPAIR_GIT} GIT_TAG ${MRREPAIR_GIT_TAG})
  FetchContent_MakeAvailable(mrrepair)
else()
  find_package(mrrepair 1.0 REQUIRED)
endif()
find_package(GTest REQUIRED)

add_executable(variant variant.cpp)
target_link_libraries(variant PRIVATE mrrepair::mrrepair GTest::gtest_main)
