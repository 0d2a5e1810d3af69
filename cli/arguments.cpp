#include "arguments.hpp"

#include <fmt/format.h>

#include "mrrepair/detail/errors.hpp"
#include "mrrepair/detail/names.hpp"
#include "mrrepair/detail/parallel.hpp"
#include "mrrepair/variants.hpp"

namespace mrrepair::cli {

Options Arguments::options() const {
  return {.counting = counting.value_or(Counting::overlapping),
          .trim = trim,
          .ties = ties.empty() ? variant(algorithm()).ties : ties.back(),
          .seed = seed,
          .jobs = detail::thread_count(jobs)};
}

Options Arguments::paper_options() const {
  const auto named = detail::named<Algorithm>(algorithm());
  if (!named)
    detail::fail("--algorithm takes {} here, not '{}'", fmt::join(detail::names<Algorithm>, ", "),
                 algorithm());
  Options result = options();
  result.algorithm = *named;
  return result;
}

}  // namespace mrrepair::cli
