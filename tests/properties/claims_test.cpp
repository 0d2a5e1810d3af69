// One test for each claim. MRREPAIR_SEED, MRREPAIR_CASES and MRREPAIR_EXHAUSTIVE change the plan.
#include <cstdlib>

#include "mrrepair/gtest.hpp"

namespace mrrepair::test {
namespace {

std::uint64_t setting(const char* variable, std::uint64_t otherwise) {
  const char* const value = std::getenv(variable);
  return value != nullptr ? std::stoull(value) : otherwise;
}

bool add_all() {
  const VerifyPlan usual;
  const VerifyPlan plan{setting("MRREPAIR_EXHAUSTIVE", usual.exhaustive),
                        setting("MRREPAIR_CASES", usual.cases),
                        setting("MRREPAIR_SEED", usual.seed)};
  for (const Claim& claim : paper_claims())
    add_claim_test("Claim", claim, plan, {.options = {.seed = plan.seed}});
  return true;
}

const bool added = add_all();

}  // namespace
}  // namespace mrrepair::test
