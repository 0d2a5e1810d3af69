# Coq runs when the tests do, so the C++ builds without it. Each test is skipped if it is missing.
set(proofs ${PROJECT_SOURCE_DIR}/properties/proofs)
set(built_proofs ${PROJECT_BINARY_DIR}/proofs)

add_test(NAME Proofs.build COMMAND ${proofs}/check.sh ${built_proofs} build)
add_test(NAME Proofs.theorems COMMAND ${proofs}/check.sh ${built_proofs})
add_test(NAME Proofs.check_can_fail COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/check_can_fail.sh ${proofs}/check.sh)
set_tests_properties(Proofs.build PROPERTIES FIXTURES_SETUP proofs PROCESSORS 2)
set_tests_properties(Proofs.theorems PROPERTIES FIXTURES_REQUIRED proofs)
set_tests_properties(Proofs.build Proofs.theorems Proofs.check_can_fail PROPERTIES SKIP_RETURN_CODE 77)

add_executable(mrrepair_proofs_tie tie.cpp)
target_include_directories(mrrepair_proofs_tie PRIVATE ..)
target_compile_options(mrrepair_proofs_tie PRIVATE -O1)
target_compile_definitions(mrrepair_proofs_tie PRIVATE MRREPAIR_DOCS="${PROJECT_SOURCE_DIR}/docs")
target_link_libraries(mrrepair_proofs_tie PRIVATE mrrepair_properties mrrepair_wrong_engines GTest::gtest_main)
add_test(NAME Proofs.tie
  COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/with_checker.sh ${built_proofs} $<TARGET_FILE:mrrepair_proofs_tie>)
set_tests_properties(Proofs.tie PROPERTIES FIXTURES_REQUIRED proofs SKIP_RETURN_CODE 77)
