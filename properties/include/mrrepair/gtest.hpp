// Claims and the validation suite as GoogleTest tests. Link GTest::gtest_main as well.
#pragma once

#include <gtest/gtest.h>

#include <iostream>
#include <memory>

#include "mrrepair/validate.hpp"

namespace mrrepair {
namespace detail {

class FunctionTest : public testing::Test {
 public:
  explicit FunctionTest(std::function<void()> body) : body_(std::move(body)) {}
  void TestBody() override { body_(); }

 private:
  std::function<void()> body_;
};

inline void add_test(const std::string& suite, std::string name, std::function<void()> body) {
  for (char& c : name) c = c == '-' ? '_' : c;  // A hyphen means "except" in --gtest_filter.
  testing::RegisterTest(suite.c_str(), name.c_str(), nullptr, nullptr, __FILE__, __LINE__,
                        [body = std::move(body)] { return new FunctionTest(body); });
}

}  // namespace detail

/// Adds a test that the claim gets its expected verdict. Call it before the tests run, as in
/// `const bool added = mrrepair::add_claim_test("Mine", claim);`.
inline bool add_claim_test(const std::string& suite, const Claim& claim,
                           const VerifyPlan& plan = {}, const Context& context = {}) {
  detail::add_test(suite, claim.id, [=] {
    const Report report = verify(claim, plan, context);
    std::cout << describe(report);
    EXPECT_TRUE(report.as_expected()) << "seed " << plan.seed;
  });
  return true;
}

/// Adds a test for each check of `validate`. The first of them to run does the work, and prints the
/// report. Call it before the tests run.
inline bool add_validation_tests(const std::string& suite, const Compressor& compressor,
                                 const ValidationPlan& plan = {}) {
  const auto shared = std::make_shared<std::optional<Validation>>();
  const std::vector<std::string> ids = check_ids(plan);
  for (std::size_t i = 0; i < ids.size(); ++i) {
    detail::add_test(suite, ids[i], [=] {
      if (!*shared) std::cout << describe(shared->emplace(validate(compressor, plan)));
      const Report& report = shared->value().checks.at(i);
      EXPECT_TRUE(report.as_expected()) << describe(report);
    });
  }
  return true;
}

}  // namespace mrrepair
