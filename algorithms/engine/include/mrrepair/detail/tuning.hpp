// The engine's thresholds. None changes the grammar; tests move them to force each path.
#pragma once

#include "mrrepair/engine.hpp"

namespace mrrepair::detail {

enum class InstructionSet { portable, avx2, avx512 };

/// The sets that this processor runs, the fastest last.
std::span<const InstructionSet> supported_instruction_sets();

struct Tuning {
  InstructionSet instructions = supported_instruction_sets().back();

  /// Shorter texts are not scanned: the scan's tables would cost more than the text.
  std::size_t scan_min_length = 1 << 18;
  /// The scan goes on while at least one position in this many begins the top pair.
  std::size_t scan_rarity = instructions == InstructionSet::avx512 ? 400 : 200;
  /// The scan hands over after this many rules at the latest.
  std::size_t scan_max_rules = 1024;
  /// Pairs replaced in one pass, at most.
  std::size_t scan_batch = 8;

  /// Shorter inputs are worked on by one thread.
  std::size_t parallel_min_length = 1 << 18;
  /// So are loops over fewer cells or positions.
  std::size_t parallel_min_work = 512;

  /// Cells are 16 bits wide while there are fewer symbols than this.
  std::size_t narrow_symbols = 1 << 16;
  /// A round indexes the pairs that are at least 1/this as frequent as the top pair.
  std::uint32_t round_depth = 60;
  /// The same for the first round, where the text is longest and the arena has the least room.
  std::uint32_t first_round_depth = 12;
  /// If those pairs hold less than this share of the positions, it indexes every repeated pair.
  std::size_t least_indexed_percent = 25;
  /// A round ends once the text has become this many times shorter.
  std::size_t round_shrink = 8;
  /// Room for the positions of new pairs, in percent of the input's length.
  std::size_t arena_slack_percent = 15;
  /// Counts are kept up to date from this value on. Rarer pairs are recounted when they come up.
  std::uint32_t tracked_count = 128;
  /// A level with at least this many pairs is recounted in one go, before it is sorted.
  std::size_t sift_min_pairs = 16;
  /// From this level on, a pair has positions enough to fetch ahead by itself.
  std::uint32_t sift_below_level = 32;
  /// Pairs are first counted in a square table if it has at most this many slots per 16 cells.
  std::size_t dense_slots_per_16_cells = 4;

  /// Texts up to this length take their memory from the stack.
  std::size_t pooled_length = 256;
};

Grammar build_grammar(TextView text, const Options& options, const Tuning& tuning,
                      Statistics* statistics = nullptr);
Grammar build_grammar_from_bytes(std::string bytes, const Options& options, const Tuning& tuning,
                                 Statistics* statistics = nullptr);

}  // namespace mrrepair::detail
