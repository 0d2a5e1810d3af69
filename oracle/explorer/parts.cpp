#include "parts.hpp"

#include <algorithm>

namespace mrrepair::detail {
namespace {

using oracle::Positions;

Part part_at(TextView text, Positions joints) {
  std::ranges::sort(joints);
  Part part;
  part.symbols.reserve(2 * joints.size() + 2);
  part.joints.reserve(2 * joints.size() + 2);
  Symbol wall = std::numeric_limits<Symbol>::max();
  for (std::size_t i = 0; i < joints.size(); ++i) {
    if (i == 0 || joints[i] != joints[i - 1] + 1) {
      if (i > 0) part.symbols.push_back(wall--);
      part.symbols.push_back(text[joints[i]]);
    }
    part.joints.resize(part.symbols.size(), joints[i]);
    part.symbols.push_back(text[joints[i] + 1]);
  }
  part.symbols = canonical(part.symbols);
  return part;
}

/// `pairs` has the joints of each pair.
std::vector<Part> linked_parts(TextView text, const std::vector<Positions>& pairs,
                               bool is_bracketing_free) {
  if (pairs.empty()) return {};
  const auto none = static_cast<std::uint32_t>(pairs.size());
  Positions pair_at(text.size() + 1, none);  // Joint i has entry i + 1, so both ends have a wall.
  for (std::uint32_t pair = 0; pair < none; ++pair) {
    for (const std::uint32_t joint : pairs[pair]) pair_at[joint + 1] = pair;
  }
  std::vector<Part> parts;
  std::vector<bool> is_placed(none + 1);
  is_placed[none] = true;
  Positions pending;
  const auto reach = [&](std::uint32_t pair) {
    if (!is_placed[pair]) pending.push_back(pair);
    is_placed[pair] = true;
  };
  const auto reach_neighbours = [&](const Positions& joints, std::size_t side) {
    const std::uint32_t first = pair_at[joints[0] + side];
    const bool always_beside =
        first != none && pairs[first].size() == joints.size() &&
        std::ranges::all_of(joints, [&](std::size_t i) { return pair_at[i + side] == first; });
    if (always_beside && is_bracketing_free) return;
    for (const std::uint32_t joint : joints) reach(pair_at[joint + side]);
  };
  for (std::uint32_t seed = 0; seed < none; ++seed) {
    Positions joints;
    for (reach(seed); !pending.empty();) {
      const Positions& more = pairs[pending.back()];
      pending.pop_back();
      joints.insert(joints.end(), more.begin(), more.end());
      reach_neighbours(more, 0);
      reach_neighbours(more, 2);
    }
    if (!joints.empty()) parts.push_back(part_at(text, std::move(joints)));
  }
  return parts;
}

}  // namespace

std::vector<Part> parts_of_run(TextView text) {
  std::vector<std::pair<std::uint64_t, std::uint32_t>> all;
  all.reserve(text.size());
  for (std::uint32_t i = 0; i + 1 < text.size(); ++i)
    all.emplace_back(std::uint64_t{text[i]} << 32 | text[i + 1], i);
  std::ranges::sort(all);
  std::vector<Positions> repeated;
  for (std::size_t i = 1; i < all.size(); ++i) {
    if (all[i].first != all[i - 1].first) continue;
    if (i == 1 || all[i - 1].first != all[i - 2].first) {
      repeated.push_back({all[i - 1].second, all[i].second});
    } else {
      repeated.back().push_back(all[i].second);
    }
  }
  return linked_parts(text, repeated, false);
}

std::vector<Part> parts_of_phase(TextView text, oracle::TopPairs top, Algorithm algorithm) {
  std::vector<Positions> pairs;
  pairs.reserve(top.pairs.size());
  for (oracle::Occurrences& pair : top.pairs) pairs.push_back(std::move(pair.starts));
  return linked_parts(text, pairs, algorithm == Algorithm::repair);
}

}  // namespace mrrepair::detail
