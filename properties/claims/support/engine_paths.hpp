// The engine with its thresholds moved, so that short texts take each of its stages and switches.
#pragma once

#include "mrrepair/detail/tuning.hpp"

namespace mrrepair::detail {

struct EnginePath {
  std::string name;
  Tuning tuning;
  unsigned jobs = 1;

  Grammar build(const Text& text, Options options, Statistics* statistics) const {
    options.jobs = jobs;
    return build_grammar(text, options, tuning, statistics);
  }
};

/// They include a scan for each instruction set of this processor.
const std::vector<EnginePath>& engine_paths();

}  // namespace mrrepair::detail
