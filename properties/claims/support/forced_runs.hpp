// Runs of the engine in a chosen order, for the claims that construct one.
#pragma once

#include <algorithm>

#include "mrrepair/audit.hpp"
#include "mrrepair/claim.hpp"
#include "mrrepair/detail/errors.hpp"

namespace mrrepair::detail {

/// The engine's run. Throws Error, which fails the claim, unless the audit accepts it.
inline Grammar legal_run(const Text& text, const Options& options, const Context& context) {
  Grammar run = context.engine(text, options, nullptr);
  if (const auto audit = oracle::audit(text, run, options.algorithm, options.counting);
      !audit.legal()) {
    fail("the engine's run is illegal at step {}: {}", audit.step, audit.reason);
  }
  return run;
}

/// The RePair run that takes a preferred pair whenever one is among the most frequent.
template <class IsPreferred>
Grammar repair_preferring(const Text& text, const Context& context, IsPreferred is_preferred) {
  const auto choose = [&](std::span<const Pair> pairs) {
    return static_cast<std::size_t>(std::ranges::find_if(pairs, is_preferred) - pairs.begin()) %
           pairs.size();
  };
  return legal_run(text, {.algorithm = Algorithm::repair, .choose = choose}, context);
}

}  // namespace mrrepair::detail
