find_package(GTest REQUIRED)
find_package(Python3 REQUIRED COMPONENTS Interpreter)
include(GoogleTest)

# Under ctest, RapidCheck's own properties get a fixed seed. Set RC_PARAMS when configuring to change it.
set(RC_PARAMS "seed=1" CACHE STRING "RapidCheck's settings under ctest")

add_library(mrrepair_readers STATIC fuzz/readers.cpp)
target_include_directories(mrrepair_readers SYSTEM PRIVATE ${MRREPAIR_XXHASH_INCLUDE})
target_link_libraries(mrrepair_readers PUBLIC mrrepair_properties PRIVATE nlohmann_json::nlohmann_json)

add_library(mrrepair_wrong_engines STATIC wrong_engines/wrong_engines.cpp)
target_link_libraries(mrrepair_wrong_engines PUBLIC mrrepair_engine mrrepair_oracle)

file(GLOB sources CONFIGURE_DEPENDS */*_test.cpp)
add_executable(mrrepair_tests ${sources})
target_include_directories(mrrepair_tests PRIVATE .)
target_compile_definitions(mrrepair_tests PRIVATE
  MRREPAIR_SAMPLES="${CMAKE_CURRENT_SOURCE_DIR}/samples" MRREPAIR_DOCS="${PROJECT_SOURCE_DIR}/docs")
# Tests compare sizes with plain literals, and spend their time in the libraries.
target_compile_options(mrrepair_tests PRIVATE -Wno-sign-compare -O1)
target_link_libraries(mrrepair_tests PRIVATE
  mrrepair_readers mrrepair_wrong_engines rapidcheck_gtest GTest::gmock_main)
gtest_discover_tests(mrrepair_tests NO_PRETTY_VALUES DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60
  PROPERTIES ENVIRONMENT "RC_PARAMS=${RC_PARAMS}")

# One target for each reader. They need Clang; with other compilers they are only compiled.
add_library(mrrepair_fuzzer_compiles OBJECT fuzz/fuzzer.cpp)
target_compile_definitions(mrrepair_fuzzer_compiles PRIVATE MRREPAIR_READER="json")
target_link_libraries(mrrepair_fuzzer_compiles PRIVATE mrrepair_readers)
if(MRREPAIR_SANITIZE MATCHES "fuzzer")
  add_custom_target(fuzzers)
  foreach(reader json mr navarro navarro_integers packed state fasta gzip integers int32 chars)
    add_executable(fuzz_${reader} fuzz/fuzzer.cpp)
    target_compile_definitions(fuzz_${reader} PRIVATE MRREPAIR_READER="${reader}")
    target_link_libraries(fuzz_${reader} PRIVATE mrrepair_readers -fsanitize=fuzzer)
    add_dependencies(fuzzers fuzz_${reader})
  endforeach()
endif()

add_executable(mrrepair_inner_benchmark benchmark/inner_benchmark.cpp)
target_link_libraries(mrrepair_inner_benchmark PRIVATE mrrepair PkgConfig::mrrepair_divsufsort)

# The manual's examples.
add_executable(example_conjecture ${PROJECT_SOURCE_DIR}/docs/examples/conjecture.cpp)
target_link_libraries(example_conjecture PRIVATE mrrepair)
add_test(NAME Example.conjecture COMMAND example_conjecture)
set_tests_properties(Example.conjecture PROPERTIES PASS_REGULAR_EXPRESSION "A shortest counterexample")
add_executable(example_variant ${PROJECT_SOURCE_DIR}/docs/examples/variant.cpp)
target_link_libraries(example_variant PRIVATE mrrepair GTest::gtest_main)
add_test(NAME Example.variant COMMAND example_variant)
set_tests_properties(Example.variant PROPERTIES PASS_REGULAR_EXPRESSION "PASSED +] 5 tests" FAIL_REGULAR_EXPRESSION FAILED)

# What release 1.0.0 promised: its headers, commands, flags, JSON keys and files.
add_executable(promises promises/program.cpp)
mrrepair_face(promises)
target_compile_definitions(promises PRIVATE MRREPAIR_SAMPLES="${CMAKE_CURRENT_SOURCE_DIR}/promises/samples")
target_compile_options(promises PRIVATE -O0)
target_link_libraries(promises PRIVATE rapidcheck GTest::gtest_main)
add_test(NAME Promises.program COMMAND promises)
add_test(NAME Promises.script COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/promises/script.py)
set_tests_properties(Promises.script PROPERTIES ENVIRONMENT "MRREPAIR=$<TARGET_FILE:mrrepair_cli>")

# Each method of a file test_*.py in the folder is one test, whose name begins with the prefix.
function(add_script_tests prefix folder environment)
  file(GLOB scripts CONFIGURE_DEPENDS ${folder}/test_*.py)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${scripts})
  foreach(script ${scripts})
    get_filename_component(topic ${script} NAME_WE)
    file(STRINGS ${script} methods REGEX "^    def test_")
    list(TRANSFORM methods REPLACE "^    def test_([a-z0-9_]+).*" "\\1")
    string(REPLACE "test_" "${prefix}." suite ${topic})
    foreach(method ${methods})
      add_test(NAME ${suite}.${method} COMMAND Python3::Interpreter -B ${script} Tests.test_${method})
      set_tests_properties(${suite}.${method} PROPERTIES
        SKIP_REGULAR_EXPRESSION "OK \\(skipped=1\\)"
        ENVIRONMENT "MRREPAIR=$<TARGET_FILE:mrrepair_cli>;${environment}")
    endforeach()
  endforeach()
endfunction()

# The program and the module, as a user meets them.
add_script_tests(Cli cli MRREPAIR_SANITIZE=${MRREPAIR_SANITIZE})
if(MRREPAIR_PYTHON AND NOT MRREPAIR_SANITIZE)
  add_script_tests(Python python PYTHONPATH=${PROJECT_BINARY_DIR}/python)
endif()

# A sanitizer has nothing to find in the proofs.
if(NOT MRREPAIR_SANITIZE)
  add_subdirectory(proofs)
endif()
