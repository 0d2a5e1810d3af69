#include "shard_run.hpp"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <mutex>

#include "mrrepair/detail/runner.hpp"
#include "mrrepair/detail/wording.hpp"
#include "state_folder.hpp"

namespace mrrepair::detail {
namespace {

using Clock = std::chrono::steady_clock;

double seconds_since(Clock::time_point then) {
  return std::chrono::duration<double>(Clock::now() - then).count();
}

/// Thrown out of a unit that ends early.
struct Stopped {};

struct UnitResult {
  Findings findings;
  BestTexts best;
  bool is_whole = true;
};

class ShardRun {
 public:
  ShardRun(const Task& task, const Space& space, const SearchPlan& plan)
      : task_(task),
        space_(space),
        plan_(plan),
        state_{task.id, plan.shard.index % task.id.shard_count} {
    if (!plan.state.empty()) {
      file_.emplace(plan.state, state_);
      state_ = file_->load().value_or(state_);
    }
    state_.cut_off = {};
    state_.terms = task.terms;
    save();
    CaseCounts saved;
    for (const Findings& level : state_.levels) saved += level.counts;
    done_ = saved.cases;
    if (saved.undecided > 0 && plan.warn) {
      plan.warn(
          fmt::format("the saved search left {} undecided under the budget that it had then; to "
                      "try them with a larger one, use a new state folder",
                      counted(saved.undecided, "text")));
    }
    total_ = static_cast<std::uint64_t>(
        std::min(space.text_count() / static_cast<double>(task.id.shard_count), 0x1p63));
  }

  std::vector<ShardState> operator()() {
    // Peers go through the levels in step, from the first, wherever each of them has got to.
    for (std::size_t level = 0; level < space_.level_count(); ++level) {
      if (state_.level == level && !state_.finished) run_level();
      const bool go_on = state_.level > level && !state_.levels[level].failing;
      if (plan_.exchange ? std::ranges::count(plan_.exchange(go_on ? "go" : "stop"), "stop") > 0
                         : !go_on)
        break;
    }
    save();
    if (task_.confirm) confirm_best(task_.confirm);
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
    to_beat_ = -std::numeric_limits<double>::infinity();
    bool has_gap = false;
    run_units(
        first < units ? (units - first - 1) / shards + 1 : 0, plan_.jobs,
        [&](std::uint64_t i) { return run_unit(level, first + i * shards); },
        [&](std::uint64_t /*i*/, const UnitResult& unit) {
          has_gap = has_gap || !unit.is_whole;
          record(unit, has_gap);
          return !has_gap;
        });
    if (state_.unit < units) return;
    state_.finished = state_.levels[level].failing || level + 1 == space_.level_count();
    state_.level = level + 1;
    state_.unit = 0;
  }

  [[nodiscard]] bool is_over(const Findings& findings) const {
    return findings.error || (task_.stops_at_first_failure && findings.failing);
  }

  /// Of texts with one value, the first is the best. So a later one must do better.
  [[nodiscard]] std::function<bool(TextView)> hopeless(std::size_t length) const {
    if (!task_.upper_bound || std::isinf(to_beat_)) return nullptr;
    return [this, length, best = to_beat_.load()](TextView prefix) {
      return task_.upper_bound(prefix, length) <= best;
    };
  }

  [[nodiscard]] UnitResult run_unit(std::size_t level, std::uint64_t unit) const {
    UnitResult result;
    const Judge judge = task_.make_judge(result.findings, result.best);
    // Only an exhaustive objective is so fast that reading the clock would slow it.
    const std::uint64_t clock_mask =
        !task_.id.is_claim && plan_.strategy == Strategy::exhaustive ? 127 : 0;
    const auto check_stop = [&] {
      if ((result.findings.counts.cases & clock_mask) == clock_mask && must_stop()) throw Stopped();
    };
    const auto judge_or_stop = [&](const Text& text) {
      check_stop();
      const std::optional<double> score = judge(text);
      if (is_over(result.findings)) throw Stopped();
      return score;
    };
    try {
      if (must_stop()) throw Stopped();
      space_.run(level, unit,
                 {judge_or_stop, check_stop, result.findings, result.best, hopeless(level)});
    } catch (const Stopped&) {
      result.is_whole = false;
    }
    return result;
  }

  /// Units come in order, so the saved levels have no gap and count no text twice. The best texts
  /// of any unit stay, since finding them again does no harm.
  void record(const UnitResult& unit, bool is_past_a_gap) {
    constexpr double seconds_between_saves = 0.5;
    if (is_over(state_.cut_off)) return;  // How far other threads got must not show.
    state_.best.join(unit.best);
    (is_past_a_gap ? state_.cut_off : state_.levels.back()).join(unit.findings);
    if (!is_past_a_gap) {
      state_.unit += state_.id.shard_count;
      // A saved best text may be from a later unit, so it counts only once it is found again.
      const BestText* const best = state_.best.of_length(state_.level);
      const BestText* const own = unit.best.of_length(state_.level);
      if (best != nullptr && to_beat_ < best->value)
        to_beat_ = own != nullptr && own->value == best->value
                       ? best->value
                       : std::nextafter(best->value, to_beat_.load());
    }
    done_ += unit.findings.counts.cases;
    if (plan_.progress) plan_.progress(task_.name, done_, total_);
    if (file_ && seconds_since(saved_) >= seconds_between_saves) save();
  }

  void confirm_best(const Objective::Function& confirm) {
    const std::vector<BestText> all = state_.best.list();
    std::mutex mutex;
    run_in_order(all.size(), plan_.jobs, [&](std::size_t i) {
      const auto& [value, text, confirmed, exact, runs] = all[i];
      const std::optional<double> second = confirmed ? value : confirm(text);
      if (second && *second != value) {
        throw std::logic_error(fmt::format("{} is {} on '{}', but its check gives {}",
                                           state_.id.goal, value, show(text), *second));
      }
      const std::scoped_lock lock(mutex);
      state_.best.add(value, text, second.has_value());
      return plan_.stop == nullptr || !*plan_.stop;
    });
    save();
  }

  void save() {
    if (file_) file_->save(state_);
    saved_ = Clock::now();
  }

  const Task& task_;
  const Space& space_;
  const SearchPlan& plan_;
  const Clock::time_point started_ = Clock::now();

  ShardState state_;
  std::optional<StateFile> file_;
  Clock::time_point saved_ = started_;
  std::uint64_t done_ = 0;
  std::uint64_t total_ = 0;
  std::atomic<double> to_beat_ = 0;  // In this level. `record` writes it, and units read it.
};

}  // namespace

Task task_of(const Claim& claim, const Context& context, SearchId id) {
  id.goal = claim.id;
  id.expected = claim.expected;
  id.options = context.options;
  const auto make_judge = [&claim, &context](Findings& found, BestTexts& /*best*/) {
    return [&](const Text& text) -> std::optional<double> {
      Outcome outcome = check_safely(claim, text, context);
      found.counts.add(outcome);
      if (outcome.failed()) found.add_failing(text);
      if (outcome.kind == Outcome::Kind::incomplete) return std::nullopt;
      // A climb stays where the premise holds.
      const double score = outcome.kind == Outcome::Kind::vacuous ? 0 : 1;
      if (outcome.kind == Outcome::Kind::error)
        found.error = explained(claim, text, std::move(outcome), context);
      return score;
    };
  };
  return {std::move(id), terms_of(claim, context), make_judge};
}

std::vector<ShardState> run_shard(const Task& task, const Space& space, const SearchPlan& plan) {
  return ShardRun(task, space, plan)();
}

}  // namespace mrrepair::detail
