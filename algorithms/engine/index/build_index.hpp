// Indexes the pairs of a text without holes, in linear time and without hashing.
#pragma once

#include <array>
#include <numeric>

#include "pair_index.hpp"

namespace mrrepair::detail {

/// For few symbols: counts in a square table, then writes each position to its slice.
template <class Cell>
void index_by_table(std::span<const Cell> symbols, PairIndex<Cell>& index) {
  const Run& run = index.run;
  const Id ids = run.rulebook.id_count();
  const std::size_t slots = std::size_t{ids} * ids;
  const std::size_t pairs = symbols.size() - 1;
  Array<std::uint32_t> table(slots, 0, run.meter);
  const auto slot = [&](std::size_t i) -> auto& {
    return table[std::size_t{symbols[i]} * ids + symbols[i + 1]];
  };
  for (std::size_t i = 0; i < pairs; ++i) ++slot(i);

  Array<IndexedPair<Cell>> kept(run.meter);
  for (std::size_t i = 0; i < slots; ++i) {
    const std::uint32_t count = std::exchange(table[i], index.arena.open(table[i]));
    if (table[i] != 0)
      append(kept, {static_cast<Cell>(i / ids), static_cast<Cell>(i % ids), table[i], count});
  }
  Position* const positions = index.arena.data();
  for (std::size_t i = 0; i < pairs; ++i) {
    std::uint32_t& next = slot(i);
    __builtin_prefetch(positions + next + 16, 1);
    positions[next++] = static_cast<Position>(i + 1);
  }
  for (const IndexedPair<Cell>& pair : kept) index.add(pair);
  run.meter.count(2 * pairs + slots / 16);
}

/// Whether most positions hold pairs under the floor, judged by a sample of the groups that
/// `index_by_sorting` makes. Such a round would cost a whole index, and hardly shorten the text.
template <class Cell>
bool is_floor_too_high(std::span<const Cell> symbols, const Position* sorted,
                       std::span<const std::uint32_t> ends, PairIndex<Cell>& index) {
  constexpr std::size_t stride = 31;
  std::size_t sampled = 0;
  std::size_t above = 0;
  Tally tally(index.run.meter);
  for (std::size_t left = 1; left < ends.size(); left += stride) {
    const std::span group(sorted + ends[left - 1], sorted + ends[left]);
    tally.begin(static_cast<Id>(ends.size()), group.size());
    for (const Position position : group) tally.add(symbols[position]);
    for (const Id right : tally.seen())
      above += tally.count(right) >= index.arena.floor() ? tally.count(right) : 0;
    tally.clear();
    sampled += group.size();
  }
  index.run.meter.count(sampled);
  return 100 * above < index.run.tuning.least_indexed_percent * sampled;
}

/// For any alphabet: sorts the positions by their symbol, then each group by the next symbol.
/// The first sort goes to the arena, and the slices overwrite the groups that are done.
template <class Cell>
void index_by_sorting(std::span<const Cell> symbols, PairIndex<Cell>& index) {
  constexpr std::size_t ahead = 24;
  const Run& run = index.run;
  Arena& arena = index.arena;
  const Id ids = run.rulebook.id_count();
  const std::size_t pairs = symbols.size() - 1;

  Array<std::uint32_t> ends(ids, 0, run.meter);
  for (std::size_t i = 0; i < pairs; ++i) ++ends[symbols[i]];
  const std::uint32_t largest = std::ranges::max(ends);
  std::exclusive_scan(ends.begin(), ends.end(), ends.begin(), 0U);
  Position* const sorted = arena.unused();
  for (std::size_t i = 0; i < pairs; ++i) {
    __builtin_prefetch(sorted + ends[symbols[std::min(i + ahead, pairs)]], 1);
    sorted[ends[symbols[i]]++] = static_cast<Position>(i + 1);
  }

  if (arena.floor() > no_floor && is_floor_too_high(symbols, sorted, ends, index))
    arena.drop_floor();

  Array<Position> group(largest, run.meter);
  Array<Cell> rights(largest, run.meter);
  Tally tally(run.meter);
  for (Id left = 1; left < ids; ++left) {
    const std::uint32_t begin = ends[left - 1];
    const std::uint32_t size = ends[left] - begin;
    if (size < arena.floor()) continue;
    tally.begin(ids, size);
    for (std::uint32_t i = 0; i < size; ++i) {
      __builtin_prefetch(symbols.data() + sorted[std::min(begin + i + ahead, pairs - 1)]);
      group[i] = sorted[begin + i];
      tally.add(rights[i] = symbols[group[i]]);
    }
    tally.open(arena, [&](Id right, std::uint32_t count, std::uint32_t slice) {
      if (slice != 0) index.add(IndexedPair<Cell>::of(left, right, slice, count));
    });
    for (std::uint32_t i = 0; i < size; ++i) tally.place(arena, rights[i], group[i]);
    tally.clear();
  }
  run.meter.count(4 * pairs + ids);
}

/// Requires at least two symbols, and an empty index with room for all their positions.
template <class Cell>
void build_index(std::span<const Cell> symbols, PairIndex<Cell>& index) {
  const std::uint64_t ids = index.run.rulebook.id_count();
  if (ids * ids <= symbols.size() * index.run.tuning.dense_slots_per_16_cells / 16) {
    index_by_table(symbols, index);
  } else {
    index_by_sorting(symbols, index);
  }
}

}  // namespace mrrepair::detail
