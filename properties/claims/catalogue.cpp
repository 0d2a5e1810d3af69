#include "catalogue.hpp"

#include <fmt/format.h>

#include "mrrepair/detail/errors.hpp"

namespace mrrepair {

const std::vector<Claim>& paper_claims() {
  static const std::vector<Claim> all{
      detail::engine_matches_oracle(),
      detail::lemma_1(),
      detail::lemma_2(),
      detail::corollary_1(),
      detail::lemma_3(),
      detail::theorem_1(),
      detail::theorem_1_literal(),
      detail::remark_1(),
      detail::theorem_2(),
      detail::theorem_2_literal(),
      detail::theorem_3(),
      detail::theorem_3_literal(),
      detail::gsdrp_linear(),
      detail::theorem_4(),
      detail::trim_side(),
      detail::theorem_5(),
      detail::theorem_5_literal(),
      detail::theorem_6(),
      detail::theorem_7(),
      detail::remark_2(),
      detail::remark_2_literal(),
      detail::fibonacci(),
      detail::examples(),
  };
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
