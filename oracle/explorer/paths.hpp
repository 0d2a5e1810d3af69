// Steps without names. Joint i is the gap between symbols i and i + 1 of a text, and a step closes
// the joints within the occurrences that it replaces. So steps that were found on a renamed part
// of a text can be taken on the whole.
#pragma once

#include "mrrepair/oracle.hpp"

namespace mrrepair::detail {

struct Path {
  struct Join {
    std::uint32_t joint;
    std::uint32_t step;
    std::uint32_t frequency;
  };

  std::vector<Join> joins;  ///< By step, and within a step by joint.
  std::uint32_t steps = 0;
  std::size_t rules_length = 0;

  static Path of(const oracle::Step& step);

  /// Adds the steps of a path on another text, whose joint i is our joint `joints[i]`.
  void append(const Path& more, const oracle::Positions& joints);

  /// By how much these steps make the size grow.
  [[nodiscard]] std::ptrdiff_t growth() const {
    return static_cast<std::ptrdiff_t>(rules_length) - static_cast<std::ptrdiff_t>(joins.size());
  }

  /// Equal for paths that take the same steps, in any order.
  [[nodiscard]] std::vector<std::uint64_t> step_set() const;
};

struct Followed {
  Grammar run;
  oracle::Positions joints;  ///< For each joint of the working text, the joint of the first text.
};

/// Takes the path's steps by falling frequency, which merges the runs of independent parts.
Followed follow(TextView text, Path path);

}  // namespace mrrepair::detail
