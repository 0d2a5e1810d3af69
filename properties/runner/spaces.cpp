#include "spaces.hpp"

#include <algorithm>

#include "mrrepair/generators.hpp"

namespace mrrepair::detail {
namespace {

using generators::AllTexts;

std::uint64_t divide_up(std::uint64_t a, std::uint64_t b) { return a / b + (a % b != 0 ? 1 : 0); }

/// Level n is the texts of length n.
class Exhaustive final : public Space {
 public:
  explicit Exhaustive(const SearchId& id) : id_(id) {
    // Lengths with more texts than can be numbered are never reached.
    while (levels_.size() <= id.max_length &&
           AllTexts::estimate(levels_.size(), id.alphabet) < 0x1p62) {
      levels_.emplace_back(levels_.size(), id.alphabet);
    }
  }

  [[nodiscard]] std::size_t level_count() const override { return levels_.size(); }
  [[nodiscard]] std::uint64_t unit_count(std::size_t level) const override {
    return divide_up(levels_[level].size(), unit_size(level));
  }

  [[nodiscard]] double text_count() const override {
    double count = 0;
    for (std::size_t length = 0; length <= id_.max_length; ++length)
      count += AllTexts::estimate(length, id_.alphabet);
    return count;
  }

  void run(std::size_t level, std::uint64_t unit, const UnitLog& log) const override {
    const std::uint64_t left_out =
        levels_[level].for_each_except(unit * unit_size(level), (unit + 1) * unit_size(level),
                                       log.is_ruled_out, [&](const Text& text) {
                                         if (id_.is_claim || !text.empty()) log.judge(text);
                                         return true;
                                       });
    log.findings.counts += {.cases = left_out, .nonvacuous = left_out};
  }

 private:
  /// Small enough that even the shards of a small search get equal shares.
  [[nodiscard]] std::uint64_t unit_size(std::size_t level) const {
    return std::clamp<std::uint64_t>(levels_[level].size() / 1024, 1, 2048);
  }

  SearchId id_;
  std::vector<AllTexts> levels_;
};

class Listed final : public Space {
 public:
  Listed(std::vector<Text> texts, bool in_one_level)
      : texts_(std::move(texts)), in_one_level_(in_one_level) {}

  [[nodiscard]] std::size_t level_count() const override {
    return in_one_level_ ? 1 : texts_.size();
  }
  [[nodiscard]] std::uint64_t unit_count(std::size_t /*level*/) const override {
    return in_one_level_ ? texts_.size() : 1;
  }
  [[nodiscard]] double text_count() const override { return static_cast<double>(texts_.size()); }
  void run(std::size_t level, std::uint64_t unit, const UnitLog& log) const override {
    log.judge(texts_[level + unit]);
  }

 private:
  std::vector<Text> texts_;
  bool in_one_level_;
};

class Drawn final : public Space {
 public:
  Drawn(std::uint64_t count, std::uint64_t seed, Draw draw)
      : count_(count), seed_(seed), draw_(std::move(draw)) {}

  [[nodiscard]] std::size_t level_count() const override { return 1; }
  [[nodiscard]] std::uint64_t unit_count(std::size_t /*level*/) const override {
    return divide_up(count_, unit_size);
  }
  [[nodiscard]] double text_count() const override { return static_cast<double>(count_); }
  void run(std::size_t /*level*/, std::uint64_t unit, const UnitLog& log) const override {
    const std::uint64_t begin = unit * unit_size;
    for (const Text& text : draw_(std::min(unit_size, count_ - begin), Random(seed_, begin).next()))
      log.judge(text);
  }

 private:
  static constexpr std::uint64_t unit_size = 100;

  std::uint64_t count_;
  std::uint64_t seed_;
  Draw draw_;
};

/// Folds the text's symbols into the first `alphabet` letters.
void limit_alphabet(Text& text, std::size_t alphabet) {
  text = canonical(text);
  for (Symbol& symbol : text)
    symbol = generators::letter(alphabet == 0 ? symbol : symbol % alphabet);
}

void try_random_texts(const SearchId& id, std::uint64_t count, Random& random, const Judge& judge) {
  for (Text& text : generators::random_texts(count, id.max_length, random.next())) {
    limit_alphabet(text, id.alphabet);
    judge(text);
  }
}

/// Late-acceptance hill climbing (Burke and Bykov): a mutation stays if it scores no worse than the
/// current text, or than the text of some steps ago. Unlike annealing, it needs no scale of scores.
void climb(const SearchId& id, std::uint64_t steps, Random& random, const Judge& judge) {
  const std::size_t longest =
      random.below(2) == 0 ? id.max_length : random.between(id.min_length, id.max_length);
  const std::size_t letters =
      id.alphabet != 0 ? id.alphabet : random.between(2, 2 + (random.below(2) == 0 ? 6 : longest));
  Text current = generators::random_texts(1, longest, random.next()).front();
  current.resize(std::max(current.size(), id.min_length));
  limit_alphabet(current, letters);

  double score = judge(current).value_or(-std::numeric_limits<double>::infinity());
  std::vector<double> history(std::size_t{1} << random.below(7), score);
  for (std::uint64_t step = 1; step < steps; ++step) {
    Text candidate = current;
    do {
      generators::mutate(candidate, longest, letters, random);
    } while (candidate.size() < id.min_length);
    double& earlier = history[step % history.size()];
    if (const auto value = judge(candidate); value && (*value >= score || *value >= earlier)) {
      current = std::move(candidate);
      score = *value;
    }
    earlier = score;
  }
}

/// Each unit draws its texts from a stream of random numbers of its own.
class Sampled final : public Space {
 public:
  explicit Sampled(const SearchId& id)
      : id_(id),
        // A claim gives only a coarse score, and is slow to check, so its climbs are short.
        unit_size_(id.strategy == Strategy::random ? 100
                   : id.is_claim                   ? 500
                                                   : 20000),
        units_(id.cases == 0 ? std::uint64_t{1} << 60 : divide_up(id.cases, unit_size_)) {}

  [[nodiscard]] std::size_t level_count() const override { return divide_up(units_, level_size()); }
  [[nodiscard]] std::uint64_t unit_count(std::size_t level) const override {
    return std::min(level_size(), units_ - level * level_size());
  }
  [[nodiscard]] double text_count() const override { return static_cast<double>(id_.cases); }

  void run(std::size_t level, std::uint64_t unit, const UnitLog& log) const override {
    const std::uint64_t number = level * level_size() + unit;
    const std::uint64_t count =
        id_.cases == 0 ? unit_size_ : std::min(unit_size_, id_.cases - number * unit_size_);
    Random random(id_.seed, number);
    (id_.strategy == Strategy::random ? try_random_texts : climb)(id_, count, random, log.judge);
  }

 private:
  /// A hunt for a counterexample stops at the end of a level. An objective has no need to stop.
  [[nodiscard]] std::uint64_t level_size() const { return id_.is_claim ? 64 : 4096; }

  SearchId id_;
  std::uint64_t unit_size_;
  std::uint64_t units_;
};

}  // namespace

std::unique_ptr<Space> make_space(const SearchId& id) {
  if (id.strategy == Strategy::exhaustive) return std::make_unique<Exhaustive>(id);
  return std::make_unique<Sampled>(id);
}

std::unique_ptr<Space> make_space(std::vector<Text> texts, bool in_one_level) {
  return std::make_unique<Listed>(std::move(texts), in_one_level);
}

std::unique_ptr<Space> make_space(std::uint64_t count, std::uint64_t seed, Draw draw) {
  return std::make_unique<Drawn>(count, seed, std::move(draw));
}

}  // namespace mrrepair::detail
