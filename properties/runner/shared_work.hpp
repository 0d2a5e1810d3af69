// Lets the claims on one long text share the runs of the engine and the answers of the oracle.
#pragma once

#include "mrrepair/claim.hpp"

namespace mrrepair::detail {

/// The context, but its engine and its oracle answer each question about a long text only once. It
/// keeps the answers for as long as it or a copy lives, and is safe to use from several threads.
Context sharing_work(const Context& context);

}  // namespace mrrepair::detail
