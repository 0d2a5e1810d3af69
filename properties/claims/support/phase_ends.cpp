#include "phase_ends.hpp"

#include <algorithm>
#include <numeric>
#include <set>

namespace mrrepair::detail {
namespace {

/// The part of the repeat, as offsets, whose symbols no occurrence has lost. Other repeats can take
/// only its ends (Lemma 3).
template <class IsTaken>
std::pair<std::size_t, std::size_t> what_is_left(const oracle::Occurrences& repeat,
                                                 IsTaken is_taken) {
  const auto lost = [&](std::size_t offset) {
    return std::ranges::any_of(repeat.starts,
                               [&](std::size_t start) { return is_taken(start + offset); });
  };
  const std::size_t length = repeat.word.size();
  return {lost(0) ? 1 : 0, lost(length - 1) ? length - 1 : length};
}

/// Visits each state once, by `key(state)`. `expand(state, push)` pushes its successors.
template <class State, class Key, class Expand>
bool explore(State first, std::size_t& budget, Key key, Expand expand) {
  std::set<decltype(key(first))> seen;
  std::vector<State> pending;
  const auto push = [&](State state) {
    if (seen.insert(key(state)).second) pending.push_back(std::move(state));
  };
  for (pending.push_back(std::move(first)); !pending.empty();) {
    if (budget == 0) return false;
    --budget;
    const State state = std::move(pending.back());
    pending.pop_back();
    expand(state, push);
  }
  return true;
}

}  // namespace

PhaseRun::PhaseRun(TextView text) : run_(oracle::start_run(text)), origins_(text.size() + 1) {
  std::iota(origins_.begin(), origins_.end(), 0U);
}

PhaseRun PhaseRun::after(TextView word) const {
  PhaseRun next = *this;
  next.run_ = oracle::after_step(std::move(next.run_), word);
  next.origins_.clear();
  std::size_t old = 0;
  for (const Symbol symbol : next.run_.start) {
    next.origins_.push_back(origins_[old]);
    old += symbol == run_.variable(run_.rules.size()) ? word.size() : 1;
  }
  next.origins_.push_back(origins_.back());
  return next;
}

PhaseRun PhaseRun::after_repeat(const oracle::Occurrences& repeat) const {
  const auto [begin, end] = what_is_left(repeat, [&](std::size_t position) {
    return !std::ranges::binary_search(origins_, position) ||
           !std::ranges::binary_search(origins_, position + 1);
  });
  return begin + 2 <= end ? after(TextView(repeat.word).subspan(begin, end - begin)) : *this;
}

std::optional<std::vector<PhaseRun>> PhaseRun::after_pairs_in(const oracle::Occurrences& repeat,
                                                              std::size_t& budget) const {
  std::vector<PhaseRun> ends;
  const auto key = [](const PhaseRun& state) { return state.origins_; };
  const bool complete = explore(*this, budget, key, [&](const PhaseRun& state, auto push) {
    const auto lies_within = [&](std::uint32_t at, std::uint32_t start) {
      return start <= state.origins_[at] && state.origins_[at + 2] <= start + repeat.word.size();
    };
    bool finished = true;
    for (const oracle::Occurrences& pair : oracle::most_frequent_pairs(state.run_.start).pairs) {
      if (!std::ranges::equal(pair.starts, repeat.starts, lies_within)) continue;
      finished = false;
      push(state.after(pair.word));
    }
    if (finished) ends.push_back(state);
  });
  return complete ? std::optional(std::move(ends)) : std::nullopt;
}

std::optional<PhaseEnds> ends_by_repeats(
    TextView text, const std::vector<oracle::Occurrences>& repeats, std::size_t& budget,
    const std::function<void(const PhaseRun&, const oracle::Occurrences&)>& visit) {
  using State = std::pair<PhaseRun, std::vector<bool>>;  // And which repeats have had their turn.
  PhaseEnds ends;
  const auto key = [](const State& state) {
    return std::pair(canonical(state.first.run().start), state.second);
  };
  const bool complete = explore(State(PhaseRun(text), std::vector<bool>(repeats.size())), budget,
                                key, [&](const State& state, auto push) {
                                  const auto& [before, done] = state;
                                  if (std::count(done.begin(), done.end(), false) == 0)
                                    ends.emplace(canonical(before.run().start), before.run());
                                  for (std::size_t i = 0; i < repeats.size(); ++i) {
                                    if (done[i]) continue;
                                    if (visit) visit(before, repeats[i]);
                                    State next(before.after_repeat(repeats[i]), done);
                                    next.second[i] = true;
                                    push(std::move(next));
                                  }
                                });
  return complete ? std::optional(std::move(ends)) : std::nullopt;
}

std::optional<PhaseEnds> ends_by_pairs(TextView text, std::size_t& budget) {
  const std::size_t frequency = oracle::most_frequent_pairs(text).frequency;
  PhaseEnds ends;
  const auto key = [](const Grammar& run) { return canonical(run.start); };
  const bool complete =
      explore(oracle::start_run(text), budget, key, [&](const Grammar& run, auto push) {
        const oracle::TopPairs top = oracle::most_frequent_pairs(run.start);
        if (top.pairs.empty() || top.frequency < frequency) {
          ends.emplace(key(run), run);
          return;
        }
        for (const oracle::Occurrences& pair : top.pairs) push(oracle::after_step(run, pair.word));
      });
  return complete ? std::optional(std::move(ends)) : std::nullopt;
}

Text replaced_in_order(TextView text, const std::vector<oracle::Occurrences>& repeats) {
  const Symbol first_variable = first_variable_for(text);
  constexpr Symbol covered = std::numeric_limits<Symbol>::max();
  Text cells(text.begin(), text.end());
  Symbol variable = first_variable;
  for (const oracle::Occurrences& repeat : repeats) {
    const auto [begin, end] =
        what_is_left(repeat, [&](std::size_t i) { return cells.at(i) >= first_variable; });
    if (begin + 2 > end) continue;
    for (const std::size_t start : repeat.starts) {
      std::fill_n(&cells[start + begin], end - begin, covered);
      cells[start + begin] = variable;
    }
    ++variable;
  }
  std::erase(cells, covered);
  return cells;
}

}  // namespace mrrepair::detail
