// The paper's claims. Each statement has a file of its own, and a line in catalogue.cpp.
#pragma once

#include "mrrepair/claim.hpp"

namespace mrrepair::detail {

Claim engine_matches_oracle();
Claim lemma_1();
Claim theorem_1_literal();
Claim theorem_1_general();
Claim theorem_1();
Claim lemma_2();
Claim corollary_1();
Claim lemma_3();
Claim remark_1();
Claim theorem_2_literal();
Claim theorem_2_in_step();
Claim theorem_2();
Claim theorem_3_literal();
Claim theorem_3();
Claim gsdrp_linear();
Claim gsdrp_woven();
Claim theorem_4();
Claim trim_side();
Claim theorem_5_literal();
Claim theorem_5_in_step();
Claim theorem_5();
Claim theorem_5_any_order();
Claim theorem_6();
Claim best_run();
Claim theorem_7();
Claim remark_2_literal();
Claim remark_2();
Claim fibonacci();
Claim examples();

}  // namespace mrrepair::detail
