// Indexes the pairs of a text without holes, in linear time and without hashing.
#pragma once

#include "pair_index.hpp"
#include "tally.hpp"

namespace mrrepair::detail {

/// A counting sort of the positions by `key(i)`, where position i + 1 begins the i-th pair.
/// `slice_for(key, count)` says where in the arena each group begins.
template <class Key, class SliceFor>
void distribute(std::size_t pairs, std::size_t keys, Run& run, Arena& arena, Key key,
                SliceFor slice_for) {
  const Split split = run.split(pairs);
  Array<std::uint32_t> tables(split.parts() * keys, run.meter);  // Counts, and later cursors.
  run.for_each_part(split, [&](std::size_t part, std::size_t begin, std::size_t end) {
    std::uint32_t* const counts = tables.data() + part * keys;
    std::fill_n(counts, keys, 0);
    for (std::size_t i = begin; i < end; ++i) ++counts[key(i)];
  });
  std::size_t last_end = 0;
  for (std::size_t k = 0; k < keys; ++k) {
    const std::uint32_t first = tables[k];
    const std::uint32_t count = first + (split.parts() == 2 ? tables[keys + k] : 0);
    tables[k] = slice_for(k, count);
    if (split.parts() == 2) tables[keys + k] = arena.after(tables[k], first);
    last_end = std::max<std::size_t>(last_end, tables[k] + count);
  }
  arena.allocate(last_end);
  run.for_each_part(split, [&](std::size_t part, std::size_t begin, std::size_t end) {
    scatter(begin, end, tables.data() + part * keys, key, arena.data(),
            [](std::size_t i) { return static_cast<Position>(i + 1); });
  });
  run.meter.count(2 * pairs + keys / 16);
}

/// For few symbols: counts in a square table, then writes each position to its slice.
template <class Cell>
void index_by_table(std::span<const Cell> symbols, PairIndex<Cell>& index) {
  const std::size_t ids = index.run.rulebook.id_count();
  Array<IndexedPair<Cell>> kept(index.run.meter);
  distribute(
      symbols.size() - 1, ids * ids, index.run, index.arena,
      [symbols, ids](std::size_t i) { return symbols[i] * ids + symbols[i + 1]; },
      [&](std::size_t key, std::uint32_t count) {
        const std::uint32_t slice = index.arena.open(count);
        if (slice != 0)
          append(kept, {static_cast<Cell>(key / ids), static_cast<Cell>(key % ids), slice, count});
        return slice;
      });
  for (const IndexedPair<Cell>& pair : kept) index.add(pair);
}

/// For any alphabet: sorts the positions by their symbol, then each group by the next symbol.
/// The first sort goes to the arena, and the slices overwrite the groups that are done.
template <class Cell>
class IndexBySorting {
 public:
  IndexBySorting(std::span<const Cell> symbols, PairIndex<Cell>& index)
      : symbols_(symbols),
        index_(index),
        run_(index.run),
        ids_(run_.rulebook.id_count()),
        begins_(ids_ + 1, run_.meter),
        benches_{Bench(run_.meter), Bench(run_.meter)} {}

  void operator()() {
    const std::size_t pairs = symbols_.size() - 1;
    begins_[0] = index_.arena.used();
    distribute(
        pairs, ids_, run_, index_.arena, [symbols = symbols_](std::size_t i) { return symbols[i]; },
        [&](std::size_t left, std::uint32_t count) {
          begins_[left + 1] = begins_[left] + count;
          return begins_[left];
        });
    if (index_.arena.floor() > no_floor && is_floor_too_high()) index_.arena.drop_floor();

    // A few groups at a time, so that the benches stay small.
    const std::size_t batch = std::clamp<std::size_t>(pairs / 16, 64, 1 << 16);
    for (Id first = 0; first < ids_;) {
      const Id last = group_after(first, batch);
      const Split split = run_.split(begins_[last] - begins_[first]);
      index_groups({first, split.parts() == 2 ? group_after(first, split.cut) : last, last});
      first = last;
    }
    run_.meter.count(2 * pairs + ids_);
  }

 private:
  /// Where one thread makes the slices of its groups. Their dump comes first, as in the arena.
  struct Bench {
    explicit Bench(Meter& meter) : tally(meter), rights(meter), positions(meter), pairs(meter) {}

    Tally tally;
    Array<Cell> rights;
    Array<Position> positions;
    Array<IndexedPair<Cell>> pairs;
    std::uint32_t used = 0;
    std::size_t pair_count = 0;
  };

  [[nodiscard]] std::span<const Position> group(Id left) const {
    return {index_.arena.data() + begins_[left], begins_[left + 1] - begins_[left]};
  }

  /// The first group that begins at least this many positions after `left` does, or the end.
  [[nodiscard]] Id group_after(Id left, std::size_t positions) const {
    const std::size_t goal = begins_[left] + positions;
    while (left < ids_ && begins_[left] < goal) ++left;
    return left;
  }

  /// Whether most positions hold pairs under the floor, judged by a sample of the groups. Such a
  /// round would cost a whole index, and hardly shorten the text.
  bool is_floor_too_high() {
    constexpr Id stride = 31;
    std::size_t sampled = 0;
    std::size_t above = 0;
    Tally& tally = benches_[0].tally;
    for (Id left = 1; left < ids_; left += stride) {
      const std::span<const Position> positions = group(left);
      tally.begin(ids_, positions.size());
      tally.add(positions.size(), [&](std::size_t i) { return symbols_[positions[i]]; });
      for (const Id right : tally.seen())
        above += tally.count(right) >= index_.arena.floor() ? tally.count(right) : 0;
      tally.clear();
      sampled += positions.size();
    }
    run_.meter.count(sampled);
    return 100 * above < run_.tuning.least_indexed_percent * sampled;
  }

  /// Part k takes the groups from `cuts[k]` to `cuts[k + 1]`.
  void index_groups(std::array<Id, 3> cuts) {
    const std::uint32_t floor = index_.arena.floor();
    const Split split{cuts[1] - cuts[0], cuts[2] - cuts[0]};
    for (std::size_t part = 0; part < split.parts(); ++part) {
      const std::size_t size = begins_[cuts[part + 1]] - begins_[cuts[part]];
      const std::size_t most_pairs = std::size_t{cuts[part + 1] - cuts[part]} * ids_;
      Bench& bench = benches_[part];
      bench.tally.begin(ids_, size);
      make_room(bench.rights, size);
      make_room(bench.positions, floor + size);
      make_room(bench.pairs, std::min(size / floor, most_pairs) + 1);
    }
    run_.for_each_part(split, [&](std::size_t part, std::size_t, std::size_t) {
      make_slices(cuts[part], cuts[part + 1], benches_[part]);
    });
    for (const Bench& bench : std::span(benches_).first(split.parts())) {
      const std::uint32_t shift = index_.arena.used() - floor;
      index_.arena.append({bench.positions.data() + floor, bench.used - floor});
      for (const auto [left, right, begin, size] : std::span(bench.pairs).first(bench.pair_count))
        index_.add({left, right, begin + shift, size});
    }
  }

  void make_slices(Id first, Id last, Bench& bench) const {
    constexpr std::size_t ahead = 32;
    const std::span<const Position> all(group(first).data(), begins_[last] - begins_[first]);
    for (std::size_t i = 0; i < all.size(); ++i) {
      if (i + ahead < all.size()) __builtin_prefetch(symbols_.data() + all[i + ahead]);
      bench.rights[i] = symbols_[all[i]];
    }
    const std::uint32_t floor = index_.arena.floor();
    std::uint32_t used = floor;
    std::size_t pair_count = 0;
    for (Id left = first; left < last; ++left) {
      const std::span<const Position> positions = group(left);
      if (positions.size() < floor) continue;
      const Cell* const rights = bench.rights.data() + (positions.data() - all.data());
      const auto right_of = [rights](std::size_t i) { return rights[i]; };
      bench.tally.add(positions.size(), right_of);
      bench.tally.open([&](Id right, std::uint32_t count) {  // Without a branch to mispredict.
        const std::uint32_t kept = count >= floor ? 1 : 0;
        bench.pairs[pair_count] = IndexedPair<Cell>::of(left, right, used, count);
        pair_count += kept;
        return kept * std::exchange(used, used + kept * count);
      });
      bench.tally.place(positions.size(), right_of, bench.positions.data(),
                        [positions](std::size_t i) { return positions[i]; });
      bench.tally.clear();
    }
    bench.used = used;
    bench.pair_count = pair_count;
  }

  std::span<const Cell> symbols_;
  PairIndex<Cell>& index_;
  Run& run_;
  Id ids_;
  Array<std::uint32_t> begins_;  // Of each group in the arena, and then the end of the last.
  std::array<Bench, 2> benches_;
};

/// Requires at least two symbols, and an index that has just been reset.
template <class Cell>
void build_index(std::span<const Cell> symbols, PairIndex<Cell>& index) {
  const std::uint64_t ids = index.run.rulebook.id_count();
  if (ids * ids <= symbols.size() * index.run.tuning.dense_slots_per_16_cells / 16) {
    index_by_table(symbols, index);
  } else {
    IndexBySorting<Cell>(symbols, index)();
  }
}

}  // namespace mrrepair::detail
