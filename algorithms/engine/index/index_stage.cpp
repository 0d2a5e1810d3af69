// A round compacts the text, indexes the pairs whose count reaches a floor, and takes steps until
// those pairs are used up, the arena is full, or the text is mostly holes.
//
// Rounds take linear time in all. One that ends on holes has removed a fixed share of the text. So
// has one that ends on a full arena, since a replacement makes at most two positions. One that ends
// at its floor either has too, or is followed by a round with no floor.
#include "index_stage.hpp"

#include "build_index.hpp"
#include "step.hpp"

namespace mrrepair::detail {
namespace {

template <class Cell>
class Rounds {
 public:
  Rounds(CellText<Cell> text, std::uint32_t top_count, Run& run)
      : run_(run), text_(std::move(text)), index_(run), top_count_(top_count) {
    text_.compact(run_);
    begin_round(run_.tuning.first_round_depth, true);
  }

  /// Goes on in wider cells, in the middle of a round.
  template <class Narrow>
  explicit Rounds(Rounds<Narrow>&& narrow)
      : run_(narrow.run_),
        text_(std::move(narrow.text_), run_),
        index_(std::move(narrow.index_), narrow.round_length_),
        top_count_(narrow.top_count_),
        round_length_(narrow.round_length_) {}

  /// Takes steps until no pair repeats. False if the ids outgrow the cells before that.
  bool run() {
    while (!is_done()) {
      if (!take_steps()) return false;
      text_.compact(run_);
      run_.meter.count(text_.length());
      begin_round(run_.tuning.round_depth, text_.length() < round_length_ - round_length_ / 8);
    }
    return true;
  }

  /// Requires that `run` has returned true.
  Text start_rule() && {
    index_.release();
    Text start(text_.length());
    std::ranges::transform(text_.cells(), start.begin(),
                           [&](Id id) { return run_.rulebook.symbol(id); });
    return start;
  }

 private:
  template <class>
  friend class Rounds;

  [[nodiscard]] bool is_done() const { return top_count_ == 1; }

  [[nodiscard]] bool has_free_id() const {
    return sizeof(Cell) == sizeof(Id) || run_.rulebook.id_count() < run_.tuning.narrow_symbols;
  }

  /// Then a new index costs less than the stale positions in this one.
  [[nodiscard]] bool is_mostly_holes() const {
    return (text_.length() + run_.rulebook.id_count()) * run_.tuning.round_shrink < round_length_;
  }

  void begin_round(std::uint32_t depth, bool shrinking) {
    round_length_ = text_.length();
    if (round_length_ <= 2) top_count_ = 1;
    if (is_done()) return;
    const std::size_t ids = run_.rulebook.id_count();
    const bool use_floor = shrinking && round_length_ > ids;
    const std::uint32_t floor = use_floor ? top_count_ / depth : 0;
    // The slack is a share of the input, so it grows against the text, and rounds get longer. A
    // round costs time for each id, so the slack pays for those too. Tiny texts take one round.
    const std::size_t share =
        (run_.input_length + ids + 512) * run_.tuning.arena_slack_percent / 100;
    const std::size_t slack = std::min(share, 2 * round_length_ + ids);
    index_.reset(round_length_, slack, std::max(floor, no_floor));
    build_index<Cell>(text_.cells(), index_);
  }

  /// Ends the round, with a bound on the frequency of the pairs that are left, or runs out of ids.
  bool take_steps() {
    for (Step<Cell> step(text_, index_); has_free_id();) {
      const auto pair = index_.take_next(text_);
      if (pair && step(*pair) && !is_mostly_holes()) continue;
      top_count_ = pair ? index_.queue.level() : index_.arena.floor() - 1;
      return true;
    }
    return false;
  }

  Run& run_;
  CellText<Cell> text_;
  PairIndex<Cell> index_;
  std::uint32_t top_count_;  // About that of the top pair: 0 if unknown, and 1 if none repeats.
  std::size_t round_length_ = 0;  // Of the text, when this round began.
};

}  // namespace

template <class Cell>
Text run_index_stage(CellText<Cell> text, std::uint32_t top_count, Run& run) {
  Rounds<Cell> rounds(std::move(text), top_count, run);
  const bool done = rounds.run();
  if constexpr (sizeof(Cell) < sizeof(Id)) {
    if (!done) {
      Rounds<Id> wide(std::move(rounds));
      wide.run();
      return std::move(wide).start_rule();
    }
  }
  return std::move(rounds).start_rule();
}

template Text run_index_stage(CellText<std::uint16_t>, std::uint32_t, Run&);
template Text run_index_stage(CellText<Id>, std::uint32_t, Run&);

}  // namespace mrrepair::detail
