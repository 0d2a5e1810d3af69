// The solver never builds a text. A joint is the place between two neighbouring symbols, and a pair
// is the set of joints at which it stands. A step closes some joints, and splits every other pair
// by whether the new variable is on its left, on its right, on both sides or on neither.
//
// Three facts save work.
// - Equal stretches between open joints are parsed alike. So the joints of the repeated pairs and
//   their open neighbours determine the rest of a run, and serve as the key of a memo.
// - Most frequent pairs that are not linked by touching each other cannot affect each other within
//   the phase. So it is enough to branch within one linked group.
// - A step that replaces two occurrences leaves the size as it is, and its variable is too rare to
//   form xxx. So the phase of frequency 2 matters only while the text holds xxx.
#include "mrrepair/detail/gsdrp_solver.hpp"

#include <algorithm>

#include "bits.hpp"

namespace mrrepair::detail {
namespace {

template <std::size_t Words>
class Solver {
 public:
  std::optional<int> operator()(TextView text, Counting counting, const GsdrpLimits& limits) {
    counting_ = counting;
    prune_ = limits.prune;
    budget_ = static_cast<std::ptrdiff_t>(std::min(limits.branchings, memo_.size() / 2));
    ++epoch_;
    Set open;
    RepeatedPair* const end = list_pairs(text, open);
    if (end - stack_.data() == 0) return 0;
    const Savings savings = solve(open, {stack_.data(), end});
    return budget_ >= 0 ? std::optional(savings.most - savings.least) : std::nullopt;
  }

 private:
  using Set = Bits<Words>;

  struct RepeatedPair {
    Set joints;
    int frequency = 0;
  };
  using Pairs = std::span<RepeatedPair>;

  /// By how much the rest of a run can make the size fall.
  struct Savings {
    int least = 0;
    int most = 0;
  };
  using Key = std::pair<Set, Set>;
  struct MemoEntry {
    Key key;
    Savings savings;
    std::uint64_t epoch = 0;
  };

  static Set next(const Set& joint, const Set& open) {
    return (open - joint - joint.all_below()).lowest();
  }
  static Set previous(const Set& joint, const Set& open) {
    return (open & joint.all_below()).highest();
  }

  /// The joints that a step closes, from left to right, and the open ones beside them.
  struct Closing {
    Set closed;
    Set before;
    Set after;
  };
  static Closing place(Set joints, const Set& open) {
    Closing placed;
    while (joints.any()) {
      const Set joint = joints.lowest();
      placed.closed |= joint;
      placed.before |= previous(joint, open);
      placed.after |= next(joint, open);
      joints = joints - joint - placed.after;
    }
    return placed;
  }

  static Set neighbours(Set joints, const Set& open) {
    Set beside;
    for (; joints.any(); joints = joints - joints.lowest())
      beside |= previous(joints.lowest(), open) | next(joints.lowest(), open);
    return beside;
  }

  /// Appends the pair if it has frequency 2 or more.
  RepeatedPair* push(RepeatedPair* end, const Set& joints, const Set& open) const {
    if (!joints.several()) return end;
    const int frequency =
        (counting_ == Counting::overlapping ? joints : place(joints, open).closed).count();
    *end = {joints, frequency};
    return frequency >= 2 ? end + 1 : end;
  }

  /// Requires symbols under 256.
  RepeatedPair* list_pairs(TextView text, Set& open) {
    for (const Symbol symbol : text) on_left_[symbol] = on_right_[symbol] = {};
    for (std::size_t i = 0; i + 1 < text.size(); ++i) {
      on_left_[text[i]] |= Set::at(i);
      on_right_[text[i + 1]] |= Set::at(i);
      open |= Set::at(i);
    }
    RepeatedPair* end = stack_.data();
    for (std::size_t i = 0; i + 1 < text.size(); ++i) {
      const Set joints = on_left_[text[i]] & on_right_[text[i + 1]];
      if (joints.lowest() == Set::at(i)) end = push(end, joints, open);
    }
    return end;
  }

  /// Whether every step from here on replaces exactly two occurrences.
  [[nodiscard]] bool is_size_settled(const Set& open, Pairs pairs) const {
    if (std::ranges::any_of(pairs, [](const RepeatedPair& pair) { return pair.frequency > 2; }))
      return false;
    return counting_ == Counting::non_overlapping ||
           std::ranges::none_of(pairs, [&](const RepeatedPair& pair) {
             return (next(pair.joints.lowest(), open) & pair.joints).any();
           });
  }

  /// The joints of the most frequent pairs that are linked to the first one.
  [[nodiscard]] Set rivals(const Set& open, Pairs pairs) const {
    const RepeatedPair& first = *std::ranges::max_element(pairs, {}, &RepeatedPair::frequency);
    Set top;
    for (const RepeatedPair& pair : pairs) {
      if (pair.frequency == first.frequency) top |= pair.joints;
    }
    if (!prune_) return top;
    Set group = first.joints;
    for (Set fresh = group; fresh.any() && group != top; group |= fresh) {
      const Set touched = (neighbours(fresh, open) & top) - group;
      fresh = {};
      for (const RepeatedPair& pair : pairs) {
        if ((pair.joints & touched).any()) fresh |= pair.joints;
      }
    }
    return group;
  }

  /// The next state's pairs go on the stack, right after this state's.
  // NOLINTNEXTLINE(misc-no-recursion): each level closes a joint, so it is at most 256 deep.
  Savings solve_after(const Set& joints, const Set& open, Pairs pairs) {
    const auto [closed, before, after] = place(joints, open);
    const Set still_open = open - closed;
    RepeatedPair* const begin = pairs.data() + pairs.size();
    RepeatedPair* end = begin;
    for (const RepeatedPair& pair : pairs) {
      const Set left = pair.joints - closed;
      if (!(pair.joints & (closed | before | after)).any()) {
        *end++ = pair;
      } else if (left.several()) {
        for (const Set& part : {left - before - after, (left & before) - after,
                                (left & after) - before, left & before & after}) {
          end = push(end, part, still_open);
        }
      }
    }
    const Savings rest = begin == end ? Savings{} : solve(still_open, {begin, end});
    const int saved = closed.count() - 2;
    return {rest.least + saved, rest.most + saved};
  }

  // NOLINTNEXTLINE(misc-no-recursion)
  Savings solve(const Set& open, Pairs pairs) {
    if (prune_ && is_size_settled(open, pairs)) return {};
    const Set choices = rivals(open, pairs);
    const auto is_chosen = [&](const RepeatedPair& pair) { return (pair.joints & choices).any(); };
    if (std::ranges::find_if(pairs, is_chosen)->joints == choices)
      return solve_after(choices, open, pairs);

    Key key;
    for (const RepeatedPair& pair : pairs) key.first |= pair.joints;
    key.second = neighbours(key.first, open);
    if (const MemoEntry& known = memo_slot(key); known.epoch == epoch_) return known.savings;
    if (--budget_ < 0) return {};
    Savings range{std::numeric_limits<int>::max(), std::numeric_limits<int>::min()};
    for (const RepeatedPair& pair : pairs) {
      if (!is_chosen(pair)) continue;
      const Savings savings = solve_after(pair.joints, open, pairs);
      range = {std::min(range.least, savings.least), std::max(range.most, savings.most)};
    }
    memo_slot(key) = {key, range, epoch_};
    return range;
  }

  MemoEntry& memo_slot(const Key& key) {
    std::size_t slot = (key.first.hash() + 3 * key.second.hash()) >> (64 - memo_bits);
    while (memo_[slot].epoch == epoch_ && memo_[slot].key != key)
      slot = (slot + 1) % (1U << memo_bits);
    return memo_[slot];
  }

  static constexpr int memo_bits = 16;
  static constexpr std::size_t most_joints = 64 * Words;

  Counting counting_ = Counting::overlapping;
  bool prune_ = true;
  std::ptrdiff_t budget_ = 0;
  std::uint64_t epoch_ = 0;  // Entries of earlier texts count as free.
  std::vector<MemoEntry> memo_ = std::vector<MemoEntry>(1U << memo_bits);
  std::vector<RepeatedPair> stack_ = std::vector<RepeatedPair>(most_joints * most_joints / 2);
  std::array<Set, 256> on_left_;  // For each symbol, the joints that have it on the left.
  std::array<Set, 256> on_right_;
};

template <std::size_t Words>
std::optional<int> solve(TextView text, Counting counting, const GsdrpLimits& limits) {
  thread_local Solver<Words> solver;
  Symbol all_bits = 0;
  for (const Symbol symbol : text) all_bits |= symbol;
  return all_bits < 256 ? solver(text, counting, limits)
                        : solver(canonical(text), counting, limits);
}

}  // namespace

std::optional<int> gsdrp(TextView text, Counting counting, const GsdrpLimits& limits) {
  if (text.size() > gsdrp_max_length) return std::nullopt;
  return text.size() <= 64 ? solve<1>(text, counting, limits)
                           : solve<gsdrp_max_length / 64>(text, counting, limits);
}

}  // namespace mrrepair::detail
