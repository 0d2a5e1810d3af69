// Takes a compressor through its texts, from short texts to long ones, as far as it can go.
#include <algorithm>
#include <ctime>

#include "ledger.hpp"
#include "mrrepair/detail/runner.hpp"
#include "mrrepair/detail/wording.hpp"
#include "mrrepair/generators.hpp"
#include "mrrepair/program.hpp"
#include "pace.hpp"

namespace mrrepair {
namespace detail {
namespace {

/// After a hang, a supply of texts ends once further hangs have cost this much, each counted up to
/// a quarter.
constexpr double patience_seconds = 8;

/// The longest text that gets a hasty limit after a hang, or that can hang if it was given.
constexpr std::size_t modest_length = 300;

class Validator {
 public:
  Validator(const Candidate& candidate, const ValidationPlan& plan)
      : candidate_(candidate),
        plan_(plan),
        ledger_(candidate, plan),
        pace_(candidate.time_limit, is_climb()) {}

  Validation operator()() && {
    try {
      for (Supply& supply : supplies(candidate_, plan_)) {
        if (!is_hopeless()) run_supply(supply);
      }
      if (is_climb()) ledger_.shrink_examples(pace_.hasty_limit());
    } catch (const Interrupted&) {
      result_.stopped = true;
    }
    if (plan_.stop != nullptr && *plan_.stop) result_.stopped = true;
    result_.seed = plan_.seed;
    if (plan_.as) result_.required = {*plan_.as, plan_.counting};
    for (const Check check : checks_for(plan_, candidate_.is_program)) {
      if (is_skipped(check, plan_)) result_.skipped.emplace_back(info(check).id);
    }
    ledger_.report(result_, is_cut_short_ || result_.stopped);
    return std::move(result_);
  }

 private:
  /// What a supply has cost the compressor.
  struct Cost {
    std::uint64_t texts = 0;
    double seconds = 0;
    double lost_to_hangs = 0;
  };

  [[nodiscard]] bool is_climb() const { return plan_.inputs.empty(); }
  [[nodiscard]] bool is_hopeless() const { return is_cut_short_ && !pace_.has_managed(1); }

  void run_supply(Supply& supply) {
    Cost cost;
    bool goes_on = true;
    for (std::vector<Case> batch; goes_on && !(batch = supply.next_batch()).empty();) {
      run_units(
          batch.size(), plan_.jobs, [&](std::size_t i) { return work(batch[i]); },
          [&](std::size_t i, Judgement judgement) {
            // What was begun after the end is dropped, so the result does not depend on the jobs.
            goes_on = goes_on && record(supply, batch[i].text, judgement, cost) &&
                      (cost.texts == supply.total || has_time_left(supply, cost));
            if (plan_.progress) plan_.progress(supply.noun + 's', cost.texts, supply.total);
            return goes_on;
          });
    }
  }

  /// On any thread.
  [[nodiscard]] Judgement work(const Case& item) const {
    if (plan_.stop != nullptr && *plan_.stop) throw Interrupted();
    if (item.text.size() >= ceiling_) return {};
    return judge(
        candidate_, item.text, plan_,
        {item.text.size() <= modest_length ? limit_if_modest_.load() : candidate_.time_limit,
         item.runs, is_climb() ? 0 : plan_.rerun_seconds, fits_});
  }

  /// In the order of the texts. False if this one is too long for the compressor.
  bool record(const Supply& supply, const Text& text, Judgement& judgement, Cost& cost) {
    const std::size_t length = text.size();
    if (length >= ceiling_) return false;
    cost.seconds += judgement.all_seconds;
    if (judgement.timed_out() && has_hung_)
      cost.lost_to_hangs += std::min(judgement.seconds, patience_seconds / 4);
    if (judgement.timed_out() && judgement.time_limit < candidate_.time_limit) {
      judgement = {};  // A hasty limit proves nothing.
    } else if (judgement.timed_out() && (judgement.grammar || is_hang(length))) {
      has_hung_ = true;
    } else if (judgement.timed_out()) {
      note_too_slow(length, length);
      if (is_climb()) return false;
      judgement = {};
      for (const Check check : checks_for(plan_, true)) {
        if (check != Check::empty_input) judgement.outcomes[check] = Outcome::incomplete({});
      }
    }
    if (judgement.grammar) note_managed(text, judgement, cost.texts);
    ledger_.add(supply, text, judgement);
    fits_ = ledger_.fits();
    // Hangs must not keep the other failures from being found.
    if (has_hung_ && is_climb()) limit_if_modest_ = pace_.hasty_limit();
    ++cost.texts;
    return true;
  }

  /// Whether a timeout at this length cannot be put down to slowness. If no text so long has been
  /// managed yet, another one is tried.
  bool is_hang(std::size_t length) {
    if (length <= too_short_to_be_slow) return true;
    if (pace_.is_near_limit(length) || (!is_climb() && length > modest_length)) return false;
    if (pace_.has_managed(length)) return true;
    const Text other = to_text(generators::family("random").text(length, ~plan_.seed));
    const Attempt attempt = candidate_.attempt(other, candidate_.time_limit);
    if (attempt.failure) return false;
    pace_.note(length, attempt.seconds);
    return !pace_.is_near_limit(length);
  }

  void note_too_slow(std::size_t length, std::size_t ceiling) {
    result_.too_slow_at = std::min(length, result_.too_slow_at.value_or(length));
    if (is_climb()) ceiling_ = ceiling;
  }

  void note_managed(const Text& text, const Judgement& judgement, std::size_t index) {
    pace_.note(text.size(), judgement.seconds);
    result_.longest_managed = std::max(result_.longest_managed, text.size());
    if (is_climb()) {  // A function cannot be stopped, so it must not begin a longer text.
      if (!candidate_.is_program && judgement.seconds > candidate_.time_limit)
        note_too_slow(text.size(), text.size() + 1);
      return;
    }
    result_.inputs.push_back({index < plan_.input_names.size()
                                  ? printable(plan_.input_names[index])
                                  : show(text, {.kind = natural_kind(text), .limit = 24}),
                              text.size(), size_without_terminals(*judgement.grammar),
                              judgement.rival_sizes[0], judgement.rival_sizes[1]});
  }

  bool has_time_left(const Supply& supply, const Cost& cost) {
    if (is_climb() && cost.lost_to_hangs >= patience_seconds) {
      is_cut_short_ = true;
    } else if (cost.seconds >= supply.seconds) {
      result_.out_of_time = true;
    } else {
      return true;
    }
    return false;
  }

  const Candidate& candidate_;
  const ValidationPlan& plan_;
  Ledger ledger_;
  Pace pace_;
  Validation result_;
  bool has_hung_ = false;
  bool is_cut_short_ = false;

  // `record` writes these, and `work` reads them.
  std::atomic<std::size_t> ceiling_ = SIZE_MAX;  // No text this long is tried any more.
  std::atomic<double> limit_if_modest_ = candidate_.time_limit;
  std::atomic<Definitions> fits_ = ledger_.fits();
};

/// Unlike the time on the wall, this does not grow when the machine is busy.
double thread_seconds() {
  timespec time{};
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
  return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_nsec) / 1e9;
}

}  // namespace

Validation run_validation(const Candidate& candidate, const ValidationPlan& plan) {
  return Validator(candidate, plan)();
}

}  // namespace detail

bool Validation::passed() const {
  return !stopped && !gave_no_grammar && std::ranges::all_of(checks, [](const Report& check) {
    return check.verdict == Verdict::holds || check.verdict == Verdict::vacuous;
  });
}

Validation validate(const Compressor& compressor, const ValidationPlan& plan) {
  const auto call = [&](const Text& text, double /*time_limit*/) {
    detail::Attempt attempt;
    const double started = detail::thread_seconds();
    try {
      attempt.grammar = compressor(text);
    } catch (const Interrupted&) {
      throw;
    } catch (const std::exception& error) {
      attempt.failure = {detail::Check::no_crash, "it threw: " + printable(error.what())};
    }
    attempt.seconds = detail::thread_seconds() - started;
    return attempt;
  };
  return detail::run_validation({call}, plan);
}

}  // namespace mrrepair
