// The text is cut into blocks of 64 codes, and a set of positions in a block is a 64-bit mask.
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
constexpr hn::CappedTag<Code, block> lanes;

HWY_INLINE Mask equal_to(const Code* codes, Code code) {
  Mask mask = 0;
  for (std::size_t i = 0; i < block; i += hn::Lanes(lanes)) {
    Mask part = 0;
    hn::StoreMaskBits(lanes, hn::Eq(hn::LoadU(lanes, codes + i), hn::Set(lanes, code)),
                      reinterpret_cast<std::uint8_t*>(&part));
    mask |= part << i;
  }
  return mask;
}

HWY_INLINE auto lanes_of(Mask mask, std::size_t first) {
  const Mask part = mask >> first;
  return hn::LoadMaskBits(lanes, reinterpret_cast<const std::uint8_t*>(&part));
}

/// Writes the lanes at the bits `first` and up of `keep` end to end, and returns their number. It
/// may write a whole vector.
HWY_INLINE std::size_t pack(hn::Vec<decltype(lanes)> vector, Mask keep, std::size_t first,
                            Code* out) {
#if HWY_TARGET == HWY_AVX3_DL || HWY_TARGET == HWY_SCALAR
  const auto mask = lanes_of(keep, first);
  hn::StoreU(hn::Compress(vector, mask), lanes, out);  // CompressStore is slow on AMD.
  return hn::CountTrue(lanes, mask);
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
  std::array<Code, block> codes;  // NOLINT(*-member-init): written before it is read.
  hn::StoreU(vector, lanes, codes.data());
  std::size_t written = 0;
  for (std::size_t i = 0; i < hn::Lanes(lanes); i += 8) {
    const auto bits = static_cast<std::uint8_t>(keep >> (first + i));
    const auto shuffle = hn::LoadU(eight, shuffles[bits].data());
    hn::StoreU(hn::TableLookupBytes(hn::LoadU(eight, codes.data() + i), shuffle), eight,
               out + written);
    written += static_cast<std::size_t>(std::popcount(bits));
  }
  return written;
#endif
}

HWY_INLINE Mask first_bits(std::size_t count) {
  return count >= block ? ~Mask{0} : (Mask{1} << count) - 1;
}

/// Calls `visit(codes, rest)` for each block, where `rest` codes of the text are left. Near the end
/// it passes a padded copy, so a block can always be read one pattern's length beyond.
template <class Visit>
HWY_INLINE void for_each_block(std::span<const Code> text, Visit visit) {
  std::array<Code, 2 * block> padded{};
  for (std::size_t offset = 0; offset < text.size(); offset += block) {
    const std::size_t rest = text.size() - offset;
    const Code* codes = text.data() + offset;
    __builtin_prefetch(codes + std::min<std::size_t>(rest, 32 * block));
    if (HWY_UNLIKELY(rest < padded.size())) {
      std::memcpy(padded.data(), codes, rest);
      codes = padded.data();
    }
    visit(codes, rest);
  }
}

/// Where the pattern begins in the block.
HWY_INLINE Mask matches(const Code* codes, std::size_t rest, const Pattern& pattern) {
  Mask mask = equal_to(codes, pattern.codes[0]) & equal_to(codes + 1, pattern.codes[1]);
  for (std::size_t i = 2; i < pattern.length; ++i) mask &= equal_to(codes + i, pattern.codes[i]);
  if (HWY_LIKELY(rest >= 2 * block)) return mask;
  return rest < pattern.length ? 0 : mask & first_bits(rest - pattern.length + 1);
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

/// Counts the pairs at the positions of `todo`, one distinct pair at a time. Returns how many.
HWY_INLINE std::size_t count_by_groups(const Code* codes, Mask todo, PairTable table) {
  std::size_t groups = 0;
  for (; todo != 0; ++groups) {
    const Code* const pair = codes + std::countr_zero(todo);
    const Mask same = todo & equal_to(codes, pair[0]) & equal_to(codes + 1, pair[1]);
    table[pair_slot(pair[0], pair[1])] += static_cast<std::uint32_t>(std::popcount(same));
    todo &= ~same;
  }
  return groups;
}

constexpr std::size_t chunk = 64 * block;

/// Counts the pairs of a short text that `select(codes)` picks in each block. Its first block tells
/// whether they are few and alike, as in a Fibonacci word, or are better packed and counted singly.
template <class Select>
HWY_INLINE void count_chunk(std::span<const Code> text, PairTable table, Select select) {
  std::array<Code, chunk + block> lefts;   // NOLINT(*-member-init): written before it is read.
  std::array<Code, chunk + block> rights;  // NOLINT(*-member-init)
  std::size_t packed = 0;
  bool by_groups = true;
  for_each_block(text, [&](const Code* codes, std::size_t rest) HWY_ATTR {
    const Mask todo = select(codes) & first_bits(rest - 1);
    if (by_groups) {
      const std::size_t groups = count_by_groups(codes, todo, table);
      if (rest == text.size())
        by_groups = 6 * groups < static_cast<std::size_t>(std::popcount(todo));
      return;
    }
    for (std::size_t i = 0; i < block; i += hn::Lanes(lanes)) {
      pack(hn::LoadU(lanes, codes + i), todo, i, lefts.data() + packed);
      packed += pack(hn::LoadU(lanes, codes + i + 1), todo, i, rights.data() + packed);
    }
  });
  for (std::size_t i = 0; i < packed; ++i) ++table[pair_slot(lefts[i], rights[i])];
}

template <class Select>
HWY_INLINE void count_selected(std::span<const Code> text, PairTable table, Select select) {
  for (std::size_t begin = 0; begin + 1 < text.size(); begin += chunk) {
    count_chunk(text.subspan(begin, std::min(chunk + 1, text.size() - begin)), table, select);
  }
}

void count_pairs(std::span<const Code> text, PairTable table) {
  count_selected(text, table, [](const Code*) HWY_ATTR { return ~Mask{0}; });
}

HWY_NOINLINE void count_new_pairs(std::span<const Code> text, std::span<const Pattern> patterns,
                                  PairTable table) {
  count_selected(text, table, [&](const Code* codes) HWY_ATTR {
    Mask mask = 0;
    for (const Pattern& pattern : patterns) {
      mask |= equal_to(codes, pattern.variable) | equal_to(codes + 1, pattern.variable);
    }
    return mask;
  });
}

Occurrences count(std::span<const Code> text, const Pattern& pattern) {
  Occurrences occurrences;
  Mask carry = 0;
  for_each_block(text, [&](const Code* codes, std::size_t rest) HWY_ATTR {
    const Mask found = matches(codes, rest, pattern);
    occurrences.all += std::popcount(found);
    occurrences.disjoint += std::popcount(without_overlaps(found, pattern.length - 1, carry));
  });
  return occurrences;
}

/// Writes the codes at `keep`, with variables at `starts`. It may write a whole block to `out`.
HWY_INLINE std::size_t rewrite(const Code* codes, std::span<const Pattern> patterns,
                               const Mask* starts, Mask keep, Code* out) {
  std::size_t written = 0;
  for (std::size_t i = 0; i < block; i += hn::Lanes(lanes)) {
    auto vector = hn::LoadU(lanes, codes + i);
    for (std::size_t k = 0; k < patterns.size(); ++k) {
      vector = hn::IfThenElse(lanes_of(starts[k], i), hn::Set(lanes, patterns[k].variable), vector);
    }
    written += pack(vector, keep, i, out + written);
  }
  return written;
}

std::size_t replace(std::span<Code> text, std::span<const Pattern> patterns,
                    std::span<std::uint32_t> replaced, PairTable table) {
  std::array<Mask, max_batch> starts{};
  std::array<Code, 2 * block> last_block{};
  const std::size_t last = patterns[0].length - 1;
  Mask overlap_carry = 0;
  Mask inner_carry = 0;
  std::size_t written = 0;
  std::size_t counted = 0;
  for_each_block(text, [&](const Code* codes, std::size_t rest) HWY_ATTR {
    Mask any = 0;
    for (std::size_t k = 0; k < patterns.size(); ++k) {
      Mask found = matches(codes, rest, patterns[k]);
      if (patterns[k].front() == patterns[k].back())
        found = without_overlaps(found, last, overlap_carry);
      replaced[k] += static_cast<std::uint32_t>(std::popcount(found));
      any |= starts[k] = found;
    }
    Mask inner = std::exchange(inner_carry, 0);
    for (std::size_t i = 1; i <= last; ++i) {
      inner |= any << i;
      inner_carry |= any >> (block - i);
    }
    if (HWY_LIKELY(rest >= block)) {
      written += rewrite(codes, patterns, starts.data(), ~inner, text.data() + written);
    } else {
      const std::size_t size =
          rewrite(codes, patterns, starts.data(), ~inner & first_bits(rest), last_block.data());
      std::memcpy(text.data() + written, last_block.data(), size);
      written += size;
    }
    if (written - counted > 4 * chunk) {  // Count while the output is in the cache.
      count_new_pairs(text.subspan(counted, 4 * chunk + 1), patterns, table);
      counted += 4 * chunk;
    }
  });
  count_new_pairs(text.subspan(counted, written - counted), patterns, table);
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
