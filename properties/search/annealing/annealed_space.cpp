#include "annealed_space.hpp"

#include <algorithm>
#include <bit>

#include "mrrepair/detail/errors.hpp"
#include "two_runs.hpp"

namespace mrrepair::detail {
namespace {

/// Losses and temperatures are whole numbers, in this many parts of one symbol of size.
constexpr std::int64_t parts = 1024;

/// What one climb draws for itself, since no one setting suits all objectives.
struct ClimbSetting {
  std::size_t longest = 0;
  std::size_t alphabet = 0;
  std::size_t copies = 1;
  /// At the start. It falls to half of that. A loss of one temperature halves a step's chance.
  std::int64_t temperature = 0;
};

/// The shortest word whose copies are long enough.
std::size_t word_length(const SearchId& id, std::size_t copies) {
  return (id.min_length + copies - 1) / copies;
}

ClimbSetting draw_setting(const SearchId& id, Random& random) {
  ClimbSetting setting;
  setting.longest =
      random.below(2) == 0 ? id.max_length : random.between(id.min_length, id.max_length);
  setting.alphabet = id.alphabet != 0 ? std::min(id.alphabet, id.max_length) : random.between(3, 8);
  setting.copies = random.below(2) == 0 ? 1 : random.between(2, Candidate::most_copies);
  if (word_length(id, setting.copies) * setting.copies > setting.longest) setting.copies = 1;
  setting.temperature = static_cast<std::int64_t>(random.between(parts / 8, parts / 5));
  return setting;
}

class Climb {
 public:
  Climb(const SearchId& id, const Objective& objective, Random random, const UnitLog& log)
      : id_(id),
        log_(log),
        random_(random),
        setting_(draw_setting(id, random_)),
        runs_(objective, setting_.alphabet),
        current_(word_length(id, setting_.copies), setting_.copies, setting_.alphabet, random_),
        next_(current_),
        records_(id.max_length + 1, -std::numeric_limits<double>::infinity()) {}

  void run(std::uint64_t steps) {
    for (std::uint64_t step = 0; step < steps; ++step) {
      log_.check_stop();
      if (step == steps - steps / 4) {
        current_.untie_copies();
        setting_.copies = 1;
      }
      const std::int64_t hot = setting_.temperature * static_cast<std::int64_t>(setting_.copies);
      take_step(hot - hot * static_cast<std::int64_t>(step) / static_cast<std::int64_t>(2 * steps));
    }
  }

 private:
  void take_step(std::int64_t temperature) {
    const std::optional<TwoRuns::Sizes> sizes = propose();
    ++log_.findings.counts.cases;
    ++(sizes ? log_.findings.counts.nonvacuous : log_.findings.counts.undecided);
    if (!sizes) return;
    const Score score = runs_.score(*sizes, next_.length());
    if (double& record = records_[next_.length()]; score.value() > record) {
      record = score.value();
      const BestText best = runs_.record(next_);
      log_.best.add(best.value, best.symbols, false, best.runs);
    }
    if (sizes_ && !accepts(runs_.score(*sizes_, current_.length()), score, temperature)) return;
    std::swap(current_, next_);
    sizes_ = sizes;
  }

  /// Makes `next_` a neighbour of `current_`, and gives its sizes.
  std::optional<TwoRuns::Sizes> propose() {
    const std::size_t side = random_.below(2);
    if (sizes_ && runs_.is_steered(side) && random_.below(8) == 0) {
      next_ = current_;
      next_.edit_priorities(side, random_);
      TwoRuns::Sizes sizes = *sizes_;
      sizes[side] = runs_.size(next_, side).value();
      return sizes;
    }
    do {
      next_ = current_;
      next_.edit_word(random_);
      while (random_.below(4) == 0) next_.edit_word(random_);
      if (random_.below(16) == 0) next_.edit_priorities(side, random_);
    } while (next_.length() < id_.min_length || next_.length() > setting_.longest);
    const std::optional<std::size_t> first = runs_.size(next_, 0);
    const std::optional<std::size_t> second = first ? runs_.size(next_, 1) : std::nullopt;
    return second ? std::optional(TwoRuns::Sizes{*first, *second}) : std::nullopt;
  }

  /// The loss is how far the new numerator falls short of keeping the old value. So a temperature
  /// means the same for a ratio as for a difference.
  bool accepts(const Score& old, const Score& next, std::int64_t temperature) {
    const std::int64_t loss = old.numerator * next.denominator - next.numerator * old.denominator;
    if (loss <= 0) return true;
    // About −log₂ of a uniform number. Unlike std::log, it is the same on every machine.
    const std::int64_t whole = std::countl_zero(random_.next());
    const std::int64_t luck = whole * parts + static_cast<std::int64_t>(random_.below(parts));
    return loss * parts * parts <= luck * temperature * old.denominator;
  }

  const SearchId& id_;
  const UnitLog& log_;
  Random random_;
  ClimbSetting setting_;
  TwoRuns runs_;
  Candidate current_;
  Candidate next_;
  std::optional<TwoRuns::Sizes> sizes_;  ///< Of `current_`, once some text has had a value.
  std::vector<double> records_;          ///< This climb's best value of each length.
};

class Annealed final : public Space {
 public:
  Annealed(const SearchId& id, const Objective& objective)
      : id_(id),
        objective_(objective),
        steps_(id.cases == 0
                   ? longest_climb
                   : std::clamp<std::uint64_t>(id.cases / fewest_climbs, 1, longest_climb)) {}

  [[nodiscard]] std::size_t level_count() const override { return 1; }
  [[nodiscard]] std::uint64_t unit_count(std::size_t /*level*/) const override {
    return id_.cases == 0 ? std::uint64_t{1} << 60 : (id_.cases - 1) / steps_ + 1;
  }
  [[nodiscard]] double text_count() const override { return static_cast<double>(id_.cases); }

  void run(std::size_t /*level*/, std::uint64_t unit, const UnitLog& log) const override {
    Climb(id_, objective_, Random(id_.seed, unit), log)
        .run(id_.cases == 0 ? steps_ : std::min(steps_, id_.cases - unit * steps_));
  }

 private:
  static constexpr std::uint64_t longest_climb = 500'000;
  /// So that even a short search tries several settings, and has work for several shards.
  static constexpr std::uint64_t fewest_climbs = 16;

  SearchId id_;
  const Objective& objective_;
  std::uint64_t steps_;
};

}  // namespace

std::unique_ptr<Space> make_annealed_space(const SearchId& id, const Objective& objective) {
  if (objective.runs.sides.size() != 2)
    fail("an annealed search needs a difference or a ratio of two runs, and {} is neither",
         objective.id);
  return std::make_unique<Annealed>(id, objective);
}

}  // namespace mrrepair::detail
