// The sentences about verdicts that the terminal and the page share.
#pragma once

#include "mrrepair/verify.hpp"

namespace mrrepair::detail {

/// "Scope: all n ≤ 10. 61,000 of 142,418 texts met the premise."
std::string scope_sentence(const Report& report);

/// Empty if the claim has no proof.
std::string proof_sentence(const Report& report);

/// "Counterexample", "Witness" or, for an error, "Text".
std::string_view role_of_text(const Report& report);

/// The input's name, length and sizes.
std::string input_sentence(const InputReports& input);

/// "15 hold, 5 refuted. All as expected."
std::string tally_sentence(const Verification& verification);

/// Which of the paper's statements are false as worded. Empty if none was found to be.
std::string wording_sentence(const Verification& verification);

struct Term {
  std::string_view name;
  std::string_view meaning;
  /// A terminal report defines the term if it holds this word. Empty for terms of the paper.
  std::string_view keyword;
};

/// Each is defined before another uses it.
std::span<const Term> terms();

}  // namespace mrrepair::detail
