// From phases to whole runs. Sizes and counts are found for each independent part, and combined.
#include <algorithm>
#include <set>

#include "mrrepair/detail/expansion.hpp"
#include "mrrepair/detail/wording.hpp"
#include "phase_walk.hpp"

namespace mrrepair::detail {

void Budget::give_up() const {
  throw oracle::OverBudget("following every run takes more than the budget of " +
                           counted(states_, "state"));
}

// NOLINTBEGIN(misc-no-recursion): `Level` limits the depth.
class Explorer::Walk {
 public:
  /// By how much the runs on a text make its size grow, and a run for each extreme.
  struct Growths {
    std::set<std::ptrdiff_t> all;
    Path least;
    Path most;
  };

  /// The number of runs, by how many steps they take at each frequency. Runs of two parts shuffle
  /// within each frequency.
  using Counts = std::map<std::map<std::size_t, std::size_t>, Count>;

  Walk(const Options& reading, Budget& shared) : phases(reading, shared), budget(shared) {}

  Growths growths(TextView text) {
    budget.spend(text.size());
    Growths total{{0}};
    for (const Part& part : parts_of_run(text)) {
      const Growths& more = growths_of_part(part.symbols);
      budget.spend(total.all.size() * more.all.size());
      std::set<std::ptrdiff_t> sums;
      for (const std::ptrdiff_t a : total.all) {
        for (const std::ptrdiff_t b : more.all) sums.insert(a + b);
      }
      total.all = std::move(sums);
      total.least.append(more.least, part.joints);
      total.most.append(more.most, part.joints);
    }
    return total;
  }

  Counts counts(TextView text) {
    budget.spend(text.size());
    Counts total{{{}, 1}};
    for (const Part& part : parts_of_run(text))
      total = shuffled(total, counts_of_part(part.symbols));
    return total;
  }

  PhaseWalk phases;
  Budget& budget;

 private:
  const Growths& growths_of_part(const Text& part) {
    if (const auto known = growths_.find(part); known != growths_.end()) return known->second;
    const Level level = phases.deeper();
    Growths found;
    for (const PhaseWalk::End& end : phases.ends(part)) {
      budget.spend(part.size());
      const Followed after = follow(part, end.path);
      const Growths rest = end.path.steps == 0 ? Growths{{0}} : growths(after.run.start);
      const std::ptrdiff_t first = end.path.growth();
      if (found.all.empty() || first + *rest.all.begin() < *found.all.begin())
        (found.least = end.path).append(rest.least, after.joints);
      if (found.all.empty() || first + *rest.all.rbegin() > *found.all.rbegin())
        (found.most = end.path).append(rest.most, after.joints);
      for (const std::ptrdiff_t more : rest.all) found.all.insert(first + more);
    }
    return growths_[part] = std::move(found);
  }

  const Counts& counts_of_part(const Text& part) {
    if (const auto known = counts_.find(part); known != counts_.end()) return known->second;
    const Level level = phases.deeper();
    Counts found;
    for (const auto& [path, orders] : phases.ends(part)) {
      if (path.steps == 0) return counts_[part] = {{{}, 1}};
      budget.spend(part.size());
      const Counts phase{{{{path.joins[0].frequency, path.steps}}, orders}};
      for (const auto& [steps, runs] : shuffled(phase, counts(follow(part, path).run.start)))
        found[steps] += runs;
    }
    return counts_[part] = std::move(found);
  }

  Counts shuffled(const Counts& left, const Counts& right) {
    Counts both;
    for (const auto& [left_steps, left_runs] : left) {
      for (const auto& [right_steps, right_runs] : right) {
        budget.spend(4 * (left_steps.size() + right_steps.size()));
        std::map<std::size_t, std::size_t> steps = left_steps;
        Count runs = left_runs * right_runs;
        for (const auto& [frequency, more] : right_steps) {
          runs *= shuffles(steps[frequency], more);
          steps[frequency] += more;
        }
        both[steps] += runs;
      }
    }
    return both;
  }

  std::map<Text, Growths> growths_;
  std::map<Text, Counts> counts_;
};
// NOLINTEND(misc-no-recursion)

Explorer::Explorer(const Options& reading, Budget& budget)
    : walk_(std::make_unique<Walk>(reading, budget)) {}

Explorer::~Explorer() = default;

std::vector<Grammar> Explorer::first_phases(TextView text) {
  std::vector<Grammar> all;
  for (PhaseWalk::End& end : walk_->phases.ends(text)) {
    if (end.path.steps == 0) break;
    walk_->budget.spend(2 * text.size());
    all.push_back(follow(text, std::move(end.path)).run);
  }
  return all;
}

void Explorer::for_each_phase_start(
    TextView text, const std::function<bool(const Text&, const std::vector<Grammar>&)>& visit) {
  // By length and canonical form, the text as the first run that got there names it.
  std::map<std::pair<std::size_t, Text>, Text, std::greater<>> pending;
  for (Text start(text.begin(), text.end());;) {
    const std::vector<Grammar> phases = first_phases(start);
    if (!phases.empty() && !visit(start, phases)) return;
    for (const Grammar& phase : phases)
      pending.try_emplace({phase.start.size(), canonical(phase.start)}, phase.start);
    if (pending.empty()) return;
    start = std::move(pending.extract(pending.begin()).mapped());
  }
}

std::vector<Grammar> Explorer::runs(TextView text) {
  std::vector<Grammar> finished;
  for (std::vector<Grammar> pending{oracle::start_run(text)}; !pending.empty();) {
    Grammar run = std::move(pending.back());
    pending.pop_back();
    std::vector<Grammar> phases = first_phases(run.start);
    std::ranges::reverse(phases);
    for (Grammar& phase : phases) {
      walk_->budget.spend(8 * run.rules.size());
      phase.rules.insert(phase.rules.begin(), run.rules.begin(), run.rules.end());
      phase.first_variable = run.first_variable;
      pending.push_back(std::move(phase));
    }
    if (phases.empty()) finished.push_back(std::move(run));
  }
  return finished;
}

RunSizes Explorer::sizes(TextView text) {
  first_variable_for(text);  // Throws if the text leaves no room for walls and variables.
  Walk::Growths growths = walk_->growths(text);
  RunSizes sizes{.smallest = follow(text, std::move(growths.least)).run,
                 .largest = follow(text, std::move(growths.most)).run};
  for (const std::ptrdiff_t growth : growths.all)
    sizes.all.push_back(static_cast<std::size_t>(std::ssize(text) + growth));
  return sizes;
}

std::string Explorer::run_count(TextView text) {
  Count total = 0;
  for (const auto& [steps, runs] : walk_->counts(text)) total += runs;
  return total.str();
}

std::size_t Explorer::steps_tried() const { return walk_->phases.steps_tried(); }

std::vector<std::size_t> piece_lengths(const Grammar& phase) {
  const std::vector<std::size_t> of_rules = expanded_lengths(phase);
  std::vector<std::size_t> lengths;
  lengths.reserve(phase.start.size());
  for (const Symbol symbol : phase.start)
    lengths.push_back(phase.is_variable(symbol) ? of_rules[symbol - phase.first_variable] : 1);
  return lengths;
}

}  // namespace mrrepair::detail
