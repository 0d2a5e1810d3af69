// The text is cut into chunks that fit in the cache, and those into blocks of 64 codes. A set of
// positions in a block is a 64-bit mask. Several short loops over a chunk are faster than one long
// loop, whose parts would wait for each other.
//
// Highway includes this file again for each instruction set. Only its headers are used: loading
// its shared library costs every process some milliseconds.
#include "kernels.hpp"

#include <algorithm>
#include <bit>
#include <cstring>
#include <utility>

#define HWY_WANT_AVX3_DL
#define HWY_DISABLED_TARGETS \
  (HWY_SSSE3 | HWY_SSE4 | HWY_AVX3 | HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128)
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "scan/kernels.cpp"
#include <hwy/foreach_target.h>
// The line above must come first.
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace mrrepair::detail::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
using Mask = std::uint64_t;
constexpr std::size_t block = 64;
constexpr std::size_t chunk = 64 * block;
constexpr hn::CappedTag<Code, block> lanes;

/// The positions of a block at which `test(first)` holds, for the lanes from `first` on.
template <class Test>
HWY_INLINE Mask where(Test test) {
  Mask mask = 0;
  for (std::size_t i = 0; i < block; i += hn::Lanes(lanes)) {
    Mask part = 0;
    hn::StoreMaskBits(lanes, test(i), reinterpret_cast<std::uint8_t*>(&part));
    mask |= part << i;
  }
  return mask;
}

HWY_INLINE auto equal_to(const Code* codes, Code code) {
  return hn::Eq(hn::LoadU(lanes, codes), hn::Set(lanes, code));
}

HWY_INLINE auto begins(const Code* codes, const Code* word, std::size_t length) {
  auto found = hn::And(equal_to(codes, word[0]), equal_to(codes + 1, word[1]));
  for (std::size_t i = 2; i < length; ++i) found = hn::And(found, equal_to(codes + i, word[i]));
  return found;
}

/// Writes the codes of a block at `keep` end to end, and returns their number. It may write a whole
/// block.
HWY_INLINE std::size_t pack(const Code* codes, Mask keep, Code* out) {
  std::size_t written = 0;
#if HWY_TARGET == HWY_AVX3_DL || HWY_TARGET == HWY_SCALAR
  for (std::size_t i = 0; i < block; i += hn::Lanes(lanes)) {
    const Mask part = keep >> i;
    const auto mask = hn::LoadMaskBits(lanes, reinterpret_cast<const std::uint8_t*>(&part));
    // CompressStore is slow on AMD.
    hn::StoreU(hn::Compress(hn::LoadU(lanes, codes + i), mask), lanes, out + written);
    written += hn::CountTrue(lanes, mask);
  }
#else
  // Here CompressStore of Highway 1.0 copies its table at each call, which doubles a run's time.
  static constexpr auto shuffles = [] {
    std::array<std::array<Code, 8>, 256> all{};
    for (std::size_t bits = 0; bits < all.size(); ++bits) {
      for (std::size_t rest = bits, i = 0; rest != 0; rest &= rest - 1)
        all[bits][i++] = static_cast<Code>(std::countr_zero(rest));
    }
    return all;
  }();
  constexpr hn::CappedTag<Code, 8> eight;
  for (std::size_t i = 0; i < block; i += 8) {
    const auto bits = static_cast<std::uint8_t>(keep >> i);
    const auto shuffle = hn::LoadU(eight, shuffles[bits].data());
    hn::StoreU(hn::TableLookupBytes(hn::LoadU(eight, codes + i), shuffle), eight, out + written);
    written += static_cast<std::size_t>(std::popcount(bits));
  }
#endif
  return written;
}

HWY_INLINE Mask first_bits(std::size_t count) {
  return count >= block ? ~Mask{0} : (Mask{1} << count) - 1;
}

/// Room for a chunk, a code that it shares with its neighbour, and what a loop reads beyond them.
using Buffer = std::array<Code, chunk + 3 * block>;

/// Calls `visit(codes, size)` for each chunk. Two more blocks can be read after those codes: the
/// text goes on there, and after its end `pad` does.
template <class Visit>
HWY_INLINE void for_each_chunk(std::span<const Code> text, Code pad, Visit visit) {
  Buffer padded;  // NOLINT(*-member-init): written before it is read, as are the arrays below.
  for (std::size_t offset = 0; offset < text.size(); offset += chunk) {
    const std::size_t rest = text.size() - offset;
    const Code* codes = text.data() + offset;
    if (rest < chunk + 2 * block) {
      std::fill(std::copy_n(codes, rest, padded.begin()), padded.end(), pad);
      codes = padded.data();
    }
    visit(codes, std::min(rest, chunk));
  }
}

/// From left to right, drops each match that begins where a kept one ends, `last` codes after its
/// start. `carry` holds such ends from one block to the next.
HWY_INLINE Mask without_overlaps(Mask found, std::size_t last, Mask& carry) {
  found &= ~carry;
  // The heads of chains of overlapping matches are kept, and then every second match after them.
  Mask kept = found & ~(found << last);
  Mask linked = found & (found << last);
  for (std::size_t hop = 2 * last; linked != 0 && hop < block; hop *= 2) {
    kept |= (kept << hop) & linked;
    linked &= linked << hop;
  }
  carry = kept >> (block - last);
  return kept;
}

/// Calls `visit(slot, count)` for each distinct pair at the positions `todo` of a block.
template <class Visit>
HWY_INLINE void for_each_group(const Code* codes, Mask todo, Visit visit) {
  while (todo != 0) {
    const Code* const pair = codes + std::countr_zero(todo);
    const Mask same =
        todo & where([&](std::size_t i) HWY_ATTR { return begins(codes + i, pair, 2); });
    visit(pair_slot(pair[0], pair[1]), std::popcount(same));
    todo &= ~same;
  }
}

/// Counts those of the first `pairs` pairs that `select(first)` picks in each block, one distinct
/// pair at a time. That is fast where they are many and alike, as in a Fibonacci word. If the first
/// block says otherwise, it counts nothing and returns false.
template <class Select>
HWY_INLINE bool count_by_groups(const Code* codes, std::size_t pairs, PairTable table,
                                Select select) {
  int gain = 0;
  for_each_group(codes, select(0), [&](std::size_t, int count) { gain += count - 6; });
  for (std::size_t first = 0; gain > 0 && first < pairs; first += block) {
    for_each_group(codes + first, select(first) & first_bits(pairs - first),
                   [&](std::size_t slot, int count) { table[slot] += count; });
  }
  return gain > 0;
}

void count_pairs(std::span<const Code> text, PairTable table) {
  std::size_t rest = text.size();
  for_each_chunk(text, 0, [&](const Code* codes, std::size_t size) HWY_ATTR {
    rest -= size;
    const std::size_t pairs = rest == 0 ? size - 1 : size;
    if (count_by_groups(codes, pairs, table, [](std::size_t) { return ~Mask{0}; })) return;
    for (std::size_t i = 0; i < pairs; ++i) ++table[pair_slot(codes[i], codes[i + 1])];
  });
}

/// Lists the positions in the masks, and returns their number. It may write four more.
HWY_INLINE std::size_t list_positions(std::span<const Mask> masks, std::uint32_t* out) {
  constexpr Mask never_empty = Mask{1} << (block - 1);
  std::size_t found = 0;
  for (std::size_t b = 0; b < masks.size(); ++b) {
    Mask todo = masks[b];
    std::uint32_t* next = out + found;
    found += static_cast<std::size_t>(std::popcount(todo));
    do {  // Four at a time, wanted or not, since a branch for each would often be mispredicted.
      for (int i = 0; i < 4; ++i, todo &= todo - 1)
        *next++ = static_cast<std::uint32_t>(b * block + std::countr_zero(todo | never_empty));
    } while (todo != 0);
  }
  return found;
}

/// Counts the pairs that hold a new variable, among the first `size` codes of a buffer.
HWY_NOINLINE void count_new_pairs(Code* codes, std::size_t size, std::span<const Pattern> patterns,
                                  PairTable table) {
  if (size < 2) return;
  std::fill_n(codes + size, 2 * block, patterns[0].front());  // Any code but a variable.
  std::array<Mask, chunk / block + 2> variables{};
  for (const Pattern& pattern : patterns) {
    for (std::size_t first = 0; first < size; first += block) {
      variables[first / block] |= where(
          [&](std::size_t i) HWY_ATTR { return equal_to(codes + first + i, pattern.variable); });
    }
  }
  const auto touching = [&](std::size_t first) {
    const Mask* const masks = &variables[first / block];
    return masks[0] | masks[0] >> 1 | masks[1] << (block - 1);
  };
  if (count_by_groups(codes, size - 1, table, touching)) return;

  std::array<std::uint32_t, chunk + block> places;  // NOLINT(*-member-init)
  const std::size_t found = list_positions(variables, places.data());
  places[found] = static_cast<std::uint32_t>(size);
  for (std::size_t k = 0; k < found; ++k) {
    const Code* const variable = codes + places[k];
    const std::size_t after = pair_slot(variable[0], variable[1]);
    const bool is_followed_by_old_code = places[k] + 1 != places[k + 1];
    if (places[k] > 0) ++table[pair_slot(variable[-1], variable[0])];
    table[after] += is_followed_by_old_code ? 1 : 0;
  }
}

Occurrences count(std::span<const Code> text, const Pattern& pattern) {
  Occurrences occurrences;
  Mask carry = 0;
  const auto pad = static_cast<Code>(~pattern.back());
  for_each_chunk(text, pad, [&](const Code* codes, std::size_t size) HWY_ATTR {
    for (std::size_t first = 0; first < size; first += block) {
      const Mask found = where([&](std::size_t i) HWY_ATTR {
        return begins(codes + first + i, pattern.codes.data(), pattern.length);
      });
      occurrences.all += std::popcount(found);
      occurrences.disjoint += std::popcount(without_overlaps(found, pattern.length - 1, carry));
    }
  });
  return occurrences;
}

/// Copies the blocks of a chunk to `marked`, with a variable wherever its pattern begins.
HWY_INLINE void mark(const Code* codes, std::size_t size, std::span<const Pattern> patterns,
                     Code* marked) {
  const Code* from = codes;
  for (const Pattern pattern : patterns) {  // A copy, which the stores below cannot change.
    const auto variable = hn::Set(lanes, pattern.variable);
    for (std::size_t i = 0; i < (size + block - 1) / block * block; i += hn::Lanes(lanes)) {
      const auto found = begins(codes + i, pattern.codes.data(), pattern.length);
      hn::StoreU(hn::IfThenElse(found, variable, hn::LoadU(lanes, from + i)), lanes, marked + i);
    }
    from = marked;
  }
}

/// The `last` positions after each start. `carry` holds those that fall in the next block.
HWY_INLINE Mask covered_by(Mask starts, std::size_t last, Mask& carry) {
  Mask covered = std::exchange(carry, starts >> (block - 1)) | starts << 1;
  for (std::size_t i = 2; i <= last; ++i) {
    covered |= starts << i;
    carry |= starts >> (block - i);
  }
  return covered;
}

std::size_t replace(std::span<Code> text, std::span<const Pattern> patterns, PairTable table) {
  alignas(block) Buffer marked;  // NOLINT(*-member-init)
  Buffer packed{};               // The last code written so far, and then those of this chunk.
  std::array<Mask, chunk / block> keep{};
  const std::size_t last = patterns[0].length - 1;
  const bool may_overlap = patterns[0].front() == patterns[0].back();
  Mask overlap_carry = 0;
  Mask cover_carry = 0;
  std::size_t written = 0;
  for_each_chunk(text, patterns[0].variable, [&](const Code* codes, std::size_t size) HWY_ATTR {
    mark(codes, size, patterns, marked.data());
    for (std::size_t first = 0; first < size; first += block) {
      Mask starts = ~where([&](std::size_t i) HWY_ATTR {
        return hn::Eq(hn::LoadU(lanes, codes + first + i), hn::LoadU(lanes, &marked[first + i]));
      });
      // The mark of a match that is dropped here is covered by one that is kept.
      if (may_overlap) starts = without_overlaps(starts, last, overlap_carry);
      keep[first / block] = ~covered_by(starts, last, cover_carry) & first_bits(size - first);
    }
    std::size_t kept = 0;
    for (std::size_t first = 0; first < size; first += block)
      kept += pack(&marked[first], keep[first / block], &packed[1 + kept]);
    std::memcpy(text.data() + written, &packed[1], kept);
    const std::size_t skipped = written == 0 ? 1 : 0;
    count_new_pairs(&packed[skipped], 1 + kept - skipped, patterns, table);
    packed[0] = packed[kept];
    written += kept;
  });
  return written;
}

constexpr Kernels kernels{count_pairs, count, replace};

}  // namespace
}  // namespace mrrepair::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace mrrepair::detail {

std::span<const InstructionSet> supported_instruction_sets() {
  static constexpr std::array all{InstructionSet::portable, InstructionSet::avx2,
                                  InstructionSet::avx512};
  std::size_t supported = 1;
#if HWY_ARCH_X86
  if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2")) supported = 2;
  if (__builtin_cpu_supports("avx512vbmi2") && __builtin_cpu_supports("avx512bitalg"))
    supported = 3;
#endif
  return std::span(all).first(supported);
}

const Kernels& kernels_for([[maybe_unused]] InstructionSet instructions) {
#if HWY_TARGETS & HWY_AVX3_DL
  if (instructions == InstructionSet::avx512) return N_AVX3_DL::kernels;
#endif
#if HWY_TARGETS & HWY_AVX2
  if (instructions != InstructionSet::portable) return N_AVX2::kernels;
#endif
  return HWY_STATIC_DISPATCH(kernels);
}

}  // namespace mrrepair::detail
#endif
