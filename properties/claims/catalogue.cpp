#include "catalogue.hpp"

#include <fmt/format.h>

#include <sstream>

#include "mrrepair/detail/cases.hpp"
#include "mrrepair/detail/errors.hpp"

namespace mrrepair {
namespace {

/// The list that the proof checker goes through: on each line, a claim and its theorem.
constexpr const char* proved_claims =
#include "theorems.inc"
    ;

std::string proof_of(const std::string& id) {
  std::istringstream lines(proved_claims);
  for (std::string line; std::getline(lines, line);) {
    std::string claim;
    std::string theorem;
    if (std::istringstream(line) >> claim >> theorem && claim == id) return theorem;
  }
  return "";
}

/// Adds each claim's proof, and lets its check return what the helpers of the claims throw.
std::vector<Claim> finished(std::vector<Claim> claims) {
  for (Claim& claim : claims) {
    claim.proof = proof_of(claim.id);
    claim.check = [check = claim.check](const Text& text, const Context& context) {
      try {
        return check(text, context);
      } catch (const oracle::OverBudget& limit) {
        return Outcome::incomplete(limit.what());
      } catch (const detail::Refutation& why) {
        return Outcome::fail("{}", why.what());
      }
    };
  }
  return claims;
}

}  // namespace

const std::vector<Claim>& paper_claims() {
  static const std::vector<Claim> all = finished({
      detail::engine_matches_oracle(),
      detail::lemma_1(),
      detail::theorem_1_literal(),
      detail::theorem_1_general(),
      detail::theorem_1(),
      detail::lemma_2(),
      detail::corollary_1(),
      detail::lemma_3(),
      detail::remark_1(),
      detail::theorem_2_literal(),
      detail::theorem_2_in_step(),
      detail::theorem_2(),
      detail::theorem_3_literal(),
      detail::theorem_3(),
      detail::gsdrp_linear(),
      detail::gsdrp_woven(),
      detail::theorem_4(),
      detail::trim_side(),
      detail::theorem_5_literal(),
      detail::theorem_5_in_step(),
      detail::theorem_5(),
      detail::theorem_5_any_order(),
      detail::theorem_6(),
      detail::best_run(),
      detail::theorem_7(),
      detail::remark_2_literal(),
      detail::remark_2(),
      detail::fibonacci(),
      detail::examples(),
  });
  return all;
}

const Claim& paper_claim(std::string_view id) {
  std::vector<std::string_view> known;
  for (const Claim& claim : paper_claims()) {
    if (claim.id == id) return claim;
    known.push_back(claim.id);
  }
  detail::fail("unknown claim '{}'; the claims are {}", id, fmt::join(known, ", "));
}

}  // namespace mrrepair
