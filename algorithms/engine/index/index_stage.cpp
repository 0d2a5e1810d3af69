// A round compacts the text, indexes the pairs whose count reaches a floor, and takes steps until
// those pairs are used up, the arena is full, or the ids outgrow the cells.
//
// Rounds take linear time in all. One that ends on a full arena has removed a fixed share of the
// text. One that ends at its floor either has too, or is followed by a round with no floor.
#include "index_stage.hpp"

#include "build_index.hpp"
#include "step.hpp"

namespace mrrepair::detail {
namespace {

constexpr std::uint32_t no_floor = 2;

template <class Cell>
bool has_free_id(const Run& run) {
  return sizeof(Cell) == sizeof(Id) || run.rulebook.id_count() < run.tuning.narrow_symbols;
}

/// Running out of ids wastes the index of that round. A long text that has used a third of them
/// will.
template <class Cell>
bool has_ids_for_a_round(std::size_t length, const Run& run) {
  const std::size_t ids = run.tuning.narrow_symbols;
  const bool running_low = 3 * std::size_t{run.rulebook.id_count()} > ids && length > 32 * ids;
  return sizeof(Cell) == sizeof(Id) || (has_free_id<Cell>(run) && !running_low);
}

/// Returns a bound on the frequency of the pairs that are left.
template <class Cell>
std::uint32_t run_round(CellText<Cell>& text, std::uint32_t floor, PairIndex<Cell>& index) {
  const Run& run = index.run;
  const std::size_t length = text.length();
  // A round costs time for each id, so the slack pays for those too. Tiny texts take one round.
  const std::size_t slack =
      (length + run.rulebook.id_count() + 512) * run.tuning.arena_slack_percent / 100;
  index.reset(length, length + slack, floor);
  build_index<Cell>(text.cells(), index);

  Step<Cell> step(text, index);
  while (const auto pair = index.take_next(text)) {
    if (!step(*pair) || !has_free_id<Cell>(run)) return index.queue.level();
  }
  return floor - 1;
}

/// What one round tells the next.
struct Outlook {
  std::uint32_t top_count =
      0;  ///< About that of the top pair: 0 if unknown, and 1 if none repeats.
  bool shrinking = true;
};

/// Runs rounds until no pair repeats, or the cells must be widened. Leaves the text compact.
template <class Cell>
void run_rounds(CellText<Cell>& text, Outlook& outlook, Run& run) {
  auto& [top_count, shrinking] = outlook;
  PairIndex<Cell> index(run);
  text.compact(run.rulebook.id_count());
  while (text.length() > 2 && top_count != 1 && has_ids_for_a_round<Cell>(text.length(), run)) {
    const std::size_t before = text.length();
    const bool use_floor = shrinking && before > run.rulebook.id_count();
    const std::uint32_t floor =
        std::max(no_floor, use_floor ? top_count / run.tuning.round_depth : 0);
    top_count = run_round(text, floor, index);
    text.compact(run.rulebook.id_count());
    run.meter.count(text.length());
    shrinking = text.length() < before - before / 8;
  }
  if (text.length() <= 2) top_count = 1;
}

template <class Cell>
Text start_rule(CellText<Cell>& text, const Run& run) {
  Text start(text.length());
  std::ranges::transform(text.cells(), start.begin(),
                         [&](Id id) { return run.rulebook.symbol(id); });
  return start;
}

CellText<Id> widen(CellText<std::uint16_t> narrow, Meter& meter) {
  CellText<Id> wide(narrow.length(), meter);
  std::ranges::copy(narrow.cells(), wide.cells().begin());
  return wide;
}

}  // namespace

template <class Cell>
Text run_index_stage(CellText<Cell> text, std::uint32_t top_count, Run& run) {
  Outlook outlook{top_count};
  run_rounds(text, outlook, run);
  if constexpr (sizeof(Cell) < sizeof(Id)) {
    if (outlook.top_count != 1) {
      CellText<Id> wide = widen(std::move(text), run.meter);
      run_rounds(wide, outlook, run);
      return start_rule(wide, run);
    }
  }
  return start_rule(text, run);
}

template Text run_index_stage(CellText<std::uint16_t>, std::uint32_t, Run&);
template Text run_index_stage(CellText<Id>, std::uint32_t, Run&);

}  // namespace mrrepair::detail
