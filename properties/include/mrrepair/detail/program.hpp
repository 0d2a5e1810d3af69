// Saving what a validation found.
#pragma once

#include "mrrepair/program.hpp"

namespace mrrepair::detail {

using mrrepair::Interrupted;
using mrrepair::Program;

inline Validation validate_program(const Program& program, const ValidationPlan& plan) {
  return validate(program, plan);
}

/// Saves each counterexample in the folder, and makes its replay `before --input FILE after`.
void save_findings(Validation& validation, const std::string& folder, const std::string& before,
                   const std::string& after);

}  // namespace mrrepair::detail
