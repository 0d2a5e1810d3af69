#include "engine_paths.hpp"

namespace mrrepair::detail {
namespace {

/// Scans any text, for as long as it can.
Tuning scanning() { return {.scan_min_length = 0, .scan_rarity = 1 << 20, .pooled_length = 0}; }

Tuning with(Tuning tuning, std::size_t Tuning::*threshold, std::size_t value) {
  tuning.*threshold = value;
  return tuning;
}

/// Shares every loop that has two items, if the path has two jobs.
Tuning shared(Tuning tuning) {
  tuning.parallel_min_length = tuning.parallel_min_work = tuning.sift_min_pairs = 0;
  tuning.pooled_length = 0;
  return tuning;
}

/// Without a scan, the first round has no floor. So a path that needs one makes the arena fill up.
std::vector<EnginePath> paths() {
  std::vector<EnginePath> all{
      {"index", {.dense_slots_per_16_cells = 0, .pooled_length = 0}},
      {"index_by_table", {.dense_slots_per_16_cells = 1 << 16, .pooled_length = 0}},
      {"tracked_counts", {.tracked_count = 0, .pooled_length = 0}},
      {"tracked_then_recounted", {.tracked_count = 4, .pooled_length = 0}},
      {"wide_cells", {.narrow_symbols = 0, .tracked_count = 0, .pooled_length = 0}},
      {"narrow_then_wide", {.narrow_symbols = 7, .pooled_length = 0}},
      {"widened_while_tracking", {.narrow_symbols = 7, .tracked_count = 3, .pooled_length = 0}},
      {"widened_above_a_floor",
       {.narrow_symbols = 8,
        .round_depth = 2,
        .first_round_depth = 2,
        .least_indexed_percent = 0,
        .arena_slack_percent = 1,
        .tracked_count = 0,
        .pooled_length = 0}},
      {"full_arena", {.arena_slack_percent = 0, .pooled_length = 0}},
      {"shallow_rounds",
       {.round_depth = 1,
        .first_round_depth = 1,
        .least_indexed_percent = 0,
        .arena_slack_percent = 1,
        .tracked_count = 0,
        .pooled_length = 0}},
      {"floor_dropped",
       {.round_depth = 1,
        .first_round_depth = 1,
        .least_indexed_percent = 101,
        .arena_slack_percent = 1,
        .dense_slots_per_16_cells = 0,
        .pooled_length = 0}},
      {"sifted_levels", {.sift_min_pairs = 0, .pooled_length = 0}},
      {"sifted_low_levels", {.sift_min_pairs = 0, .sift_below_level = 3, .pooled_length = 0}},
      {"mostly_holes", {.round_shrink = 1, .pooled_length = 0}},
      {"index_two_threads", shared({.dense_slots_per_16_cells = 0}), 2},
      {"table_two_threads",
       shared({.narrow_symbols = 7, .tracked_count = 3, .dense_slots_per_16_cells = 1 << 16}), 2},
      {"rounds_two_threads",
       shared({.round_depth = 2,
               .first_round_depth = 2,
               .least_indexed_percent = 0,
               .round_shrink = 1}),
       2},
      {"scan_single_pairs", with(scanning(), &Tuning::scan_batch, 1)},
      {"scan_then_index", with(scanning(), &Tuning::scan_max_rules, 2)},
      {"scan_while_common", with(scanning(), &Tuning::scan_rarity, 8)},
      {"scan_then_wide",
       with(with(scanning(), &Tuning::scan_max_rules, 1), &Tuning::narrow_symbols, 0)},
      {"scan_two_threads", shared(scanning()), 2},
  };
  for (const InstructionSet set : supported_instruction_sets()) {
    all.push_back(
        {std::array{"scan_portable", "scan_avx2", "scan_avx512"}[static_cast<std::size_t>(set)],
         scanning()});
    all.back().tuning.instructions = set;
  }
  return all;
}

}  // namespace

const std::vector<EnginePath>& engine_paths() {
  static const std::vector<EnginePath> all = paths();
  return all;
}

}  // namespace mrrepair::detail
