// Parts of a text whose steps cannot affect each other.
//
// Two pairs are linked if they share a symbol somewhere, and a part holds all occurrences of a
// linked set of pairs. A step changes only the pairs that are linked to its own, and a new pair is
// never more frequent than the old one at its joints. So a joint that is too rare stays a wall.
#pragma once

#include "mrrepair/oracle.hpp"

namespace mrrepair::detail {

struct Part {
  /// Its stretches of the text, with a new symbol between each two, in canonical names.
  Text symbols;
  /// For each joint within a stretch, that joint of the text.
  oracle::Positions joints;
};

/// The parts that stay apart until the run ends. They are made of all pairs that occur twice.
std::vector<Part> parts_of_run(TextView text);

/// The parts that stay apart until the phase ends, made of its most frequent pairs. For RePair,
/// two pairs that always stand side by side are not linked: either order gives the same text.
std::vector<Part> parts_of_phase(TextView text, oracle::TopPairs top, Algorithm algorithm);

}  // namespace mrrepair::detail
