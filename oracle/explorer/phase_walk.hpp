// Every way through one phase. A text is split into parts, each part tries each of its legal
// steps, and what a step leaves is split again.
#pragma once

#include <boost/multiprecision/cpp_int.hpp>
#include <map>
#include <utility>

#include "mrrepair/detail/explorer.hpp"
#include "mrrepair/detail/steps.hpp"
#include "parts.hpp"
#include "paths.hpp"

namespace mrrepair::detail {

using Count = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                            boost::multiprecision::et_off>;

/// The ways to shuffle two sequences of these lengths into one.
inline Count shuffles(std::size_t left, std::size_t right) {
  Count ways = 1;
  for (std::size_t i = 1; i <= std::min(left, right); ++i)
    ways = ways * (std::max(left, right) + i) / i;
  return ways;
}

/// Marks one level of recursion. A walk that goes deeper than the limit counts as over budget, so
/// no text can overflow the stack.
class Level {
 public:
  Level(std::size_t& depth, const Budget& budget) : depth_(depth) {
    constexpr std::size_t deepest = 400;
    if (depth_ == deepest) budget.give_up();
    ++depth_;
  }
  Level(const Level&) = delete;
  Level& operator=(const Level&) = delete;
  ~Level() { --depth_; }

 private:
  std::size_t& depth_;
};

// NOLINTBEGIN(misc-no-recursion): `Level` limits the depth.
class PhaseWalk {
 public:
  struct End {
    Path path;
    Count orders = 1;  ///< In how many orders a run can take these steps.
  };

  PhaseWalk(Options reading, Budget& budget) : reading_(std::move(reading)), budget_(budget) {}

  /// One end for each set of steps that finishes the phase. If no pair has frequency `least`, that
  /// is the empty set.
  std::vector<End> ends(TextView text, std::size_t least = 2) {
    budget_.spend(text.size());
    std::vector<End> all(1);
    oracle::TopPairs top = oracle::most_frequent_pairs(text, reading_.counting);
    if (top.frequency < least) return all;
    for (const Part& part : parts_of_phase(text, std::move(top), reading_.algorithm)) {
      const std::vector<End>& choices = ends_of_part(part.symbols);
      const std::size_t so_far = all.size();
      for (std::size_t i = so_far; i < so_far * choices.size(); ++i) {
        budget_.spend(all[i % so_far].path.joins.size());
        all.push_back(all[i % so_far]);
      }
      for (std::size_t i = 0; i < all.size(); ++i) {
        const End& choice = choices[i / so_far];
        budget_.spend(choice.path.joins.size());
        all[i].orders *= choice.orders * shuffles(all[i].path.steps, choice.path.steps);
        all[i].path.append(choice.path, part.joints);
      }
    }
    return all;
  }

  [[nodiscard]] Level deeper() { return {depth_, budget_}; }
  [[nodiscard]] std::size_t steps_tried() const { return steps_tried_; }

 private:
  const std::vector<End>& ends_of_part(const Text& part) {
    if (const auto known = known_.find(part); known != known_.end()) return known->second;
    const Level level = deeper();
    // Finding the repeats sorts the suffixes, which takes about as long as reading this much.
    if (reading_.algorithm != Algorithm::repair) budget_.spend(6 * part.size());
    std::vector<End> all;
    std::map<std::vector<std::uint64_t>, std::size_t> index_of;
    for_each_legal_step(part, reading_, [&](const oracle::Step& step) {
      ++steps_tried_;
      budget_.spend(part.size());
      const Path first = Path::of(step);
      const Followed after = follow(part, first);
      for (End& rest : ends(after.run.start, step.frequency)) {
        Path path = first;
        path.append(rest.path, after.joints);
        budget_.spend(path.joins.size());
        const auto [entry, is_new] = index_of.try_emplace(path.step_set(), all.size());
        if (is_new) all.push_back({std::move(path), 0});
        all[entry->second].orders += rest.orders;
      }
    });
    return known_[part] = std::move(all);
  }

  Options reading_;
  Budget& budget_;
  std::map<Text, std::vector<End>> known_;
  std::size_t depth_ = 0;
  std::size_t steps_tried_ = 0;
};
// NOLINTEND(misc-no-recursion)

}  // namespace mrrepair::detail
