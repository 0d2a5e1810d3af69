#include "shard_run.hpp"

#include <algorithm>
#include <chrono>
#include <map>
#include <mutex>

#include "mrrepair/detail/parallel.hpp"
#include "state_folder.hpp"

namespace mrrepair::detail {
namespace {

using Clock = std::chrono::steady_clock;

double seconds_since(Clock::time_point then) {
  return std::chrono::duration<double>(Clock::now() - then).count();
}

/// Thrown out of a unit that the time limit or a stop request cuts off.
struct Stopped {};

class ShardRun {
 public:
  ShardRun(const SearchId& id, const Space& space, const SearchPlan& plan,
           const JudgeMaker& make_judge)
      : space_(space),
        plan_(plan),
        make_judge_(make_judge),
        state_{id, plan.shard.index % id.shard_count} {
    if (!plan.state.empty()) {
      file_.emplace(plan.state, state_);
      state_ = file_->load().value_or(state_);
      save();
    }
    for (const Findings& level : state_.levels) done_ += level.counts.cases;
    total_ = static_cast<std::uint64_t>(
        std::min(space.text_count() / static_cast<double>(id.shard_count), 0x1p63));
  }

  std::vector<ShardState> operator()(const Objective::Function& confirm) {
    // Peers go through the levels in step, from the first, wherever each of them has got to.
    for (std::size_t level = 0; level < space_.level_count(); ++level) {
      if (state_.level == level && !state_.finished) run_level();
      const bool go_on = state_.level > level && !state_.levels[level].failing;
      if (plan_.exchange ? std::ranges::count(plan_.exchange(go_on ? "go" : "stop"), "stop") > 0
                         : !go_on)
        break;
    }
    save();
    if (confirm) confirm_best(confirm);
    if (!plan_.exchange) return {state_};
    std::vector<ShardState> all;
    for (const std::string& json : plan_.exchange(to_json(state_)))
      all.push_back(state_from_json(json));
    return all;
  }

 private:
  [[nodiscard]] bool must_stop() const {
    return (plan_.stop != nullptr && *plan_.stop) ||
           (plan_.seconds > 0 && seconds_since(started_) >= plan_.seconds);
  }

  /// Units go to the shards in turn, and the turn moves on by one with each level.
  void run_level() {
    const std::size_t level = state_.level;
    const std::uint64_t shards = state_.id.shard_count;
    const std::uint64_t units = space_.unit_count(level);
    const std::uint64_t first =
        state_.unit + (state_.shard + shards - (state_.unit + level) % shards) % shards;
    state_.levels.resize(level + 1);
    state_.unit = first;
    run_in_order(first < units ? (units - first - 1) / shards + 1 : 0, plan_.jobs,
                 [&](std::size_t i) { return run_unit(level, first + i * shards); });
    waiting_.clear();
    if (state_.unit < units) return;
    state_.finished = state_.levels[level].failing || level + 1 == space_.level_count();
    state_.level = level + 1;
    state_.unit = 0;
  }

  /// False if it was cut off. Its best texts stay even then, since finding them again does no harm.
  bool run_unit(std::size_t level, std::uint64_t unit) {
    Findings findings;
    BestTexts best;
    const Judge judge = make_judge_(findings, best);
    // Only an exhaustive objective is so fast that reading the clock would slow it.
    const std::uint64_t clock_mask =
        !state_.id.is_claim && plan_.strategy == Strategy::exhaustive ? 127 : 0;
    bool whole = true;
    try {
      space_.run(level, unit, [&](const Text& text) {
        if ((findings.counts.cases & clock_mask) == 0 && must_stop()) throw Stopped();
        return judge(text);
      });
    } catch (const Stopped&) {
      whole = false;
    }
    const std::scoped_lock lock(mutex_);
    state_.best.join(best);
    if (whole) record(unit, std::move(findings));
    return whole;
  }

  /// Units are counted in order, so a saved state has no gap and counts no text twice.
  void record(std::uint64_t unit, Findings findings) {
    constexpr double seconds_between_saves = 0.5;
    waiting_.emplace(unit, std::move(findings));
    for (; !waiting_.empty() && waiting_.begin()->first == state_.unit;
         waiting_.erase(waiting_.begin())) {
      state_.levels.back().join(waiting_.begin()->second);
      state_.unit += state_.id.shard_count;
      done_ += waiting_.begin()->second.counts.cases;
    }
    if (plan_.progress) plan_.progress("texts", done_, total_);
    if (seconds_since(saved_) >= seconds_between_saves) save();
  }

  void confirm_best(const Objective::Function& confirm) {
    const std::vector<BestText> all = state_.best.list();
    run_in_order(all.size(), plan_.jobs, [&](std::size_t i) {
      const auto& [value, text, confirmed] = all[i];
      const std::optional<double> second = confirmed ? value : confirm(text);
      if (second && *second != value) {
        throw std::logic_error(fmt::format("{} is {} on '{}', but its check gives {}",
                                           state_.id.goal, value, show(text), *second));
      }
      const std::scoped_lock lock(mutex_);
      state_.best.add(value, text, second.has_value());
      return plan_.stop == nullptr || !*plan_.stop;
    });
    save();
  }

  void save() {
    if (file_) file_->save(state_);
    saved_ = Clock::now();
  }

  const Space& space_;
  const SearchPlan& plan_;
  const JudgeMaker& make_judge_;
  const Clock::time_point started_ = Clock::now();

  std::mutex mutex_;  // Guards the rest while a level runs.
  ShardState state_;
  std::map<std::uint64_t, Findings> waiting_;
  std::optional<StateFile> file_;
  Clock::time_point saved_ = started_;
  std::uint64_t done_ = 0;
  std::uint64_t total_ = 0;
};

}  // namespace

std::vector<ShardState> run_shard(const SearchId& id, const Space& space, const SearchPlan& plan,
                                  const JudgeMaker& make_judge,
                                  const Objective::Function& confirm) {
  return ShardRun(id, space, plan, make_judge)(confirm);
}

}  // namespace mrrepair::detail
