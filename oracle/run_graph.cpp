// The explorer's answers about one text, for users.
#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

#include "mrrepair/detail/dot.hpp"
#include "mrrepair/detail/explorer.hpp"
#include "mrrepair/detail/steps.hpp"

namespace mrrepair::oracle {
namespace {

using detail::Budget;
using detail::Explorer;

std::vector<std::size_t> ranking_of(const OverlapGraph& graph,
                                    const std::vector<std::size_t>& piece_lengths) {
  std::set<std::size_t> borders{0};
  for (const std::size_t length : piece_lengths) borders.insert(*borders.rbegin() + length);
  const std::vector<Occurrences>& repeats = graph.repeats();
  std::vector<std::set<std::size_t>> takers(repeats.size());
  for (const auto& [left, right] : graph.edges()) {
    const bool left_has_it =
        !borders.contains(repeats[left].starts[0] + repeats[left].word.size() - 1);
    const bool right_has_it = !borders.contains(repeats[right].starts[0] + 1);
    if (left_has_it && !right_has_it && left != right) takers[right].insert(left);
    if (right_has_it && !left_has_it && left != right) takers[left].insert(right);
  }
  std::set<std::size_t> unranked;
  for (std::size_t i = 0; i < repeats.size(); ++i) unranked.insert(i);
  std::vector<std::size_t> ranking;
  while (!unranked.empty()) {
    const auto free = std::ranges::find_if(unranked, [&](std::size_t i) {
      return std::ranges::none_of(takers[i], [&](std::size_t j) { return unranked.contains(j); });
    });
    ranking.push_back(free != unranked.end() ? *free : *unranked.begin());
    unranked.erase(ranking.back());
  }
  return ranking;
}

PhaseStart summary_of(const Text& start, const std::vector<Grammar>& phases, Counting counting) {
  TopPairs tied = detail::tied_words(start, {Algorithm::naive_mr_repair, counting});
  std::ranges::sort(tied.pairs, {}, &Occurrences::starts);
  PhaseStart summary{start, tied.frequency, OverlapGraph(std::move(tied.pairs))};
  std::set<std::vector<std::size_t>, std::greater<>> cuts;
  for (const Grammar& phase : phases) cuts.insert(detail::piece_lengths(phase));
  for (const auto& cut : cuts)
    summary.mr_orders.push_back({cut, ranking_of(summary.overlaps, cut)});
  return summary;
}

}  // namespace

struct RunGraph::Data {
  Text text;
  Options options;
  std::size_t budget = 0;
  std::size_t states = 0;
  std::optional<detail::RunSizes> sizes;
};

RunGraph::RunGraph(TextView text, const Options& options, std::size_t state_budget) {
  auto data = std::make_shared<Data>(Data{{text.begin(), text.end()}, options, state_budget});
  Budget budget(state_budget);
  Explorer explorer(options, budget);
  try {
    data->sizes = explorer.sizes(text);
  } catch (const OverBudget&) {
    data->sizes.reset();
  }
  data->states = 1 + explorer.steps_tried();
  data_ = std::move(data);
}

bool RunGraph::complete() const { return data_->sizes.has_value(); }

std::size_t RunGraph::state_count() const { return data_->states; }

const RunGraph::Data& RunGraph::whole() const {
  if (!complete()) Budget(data_->budget).give_up();
  return *data_;
}

const std::vector<std::size_t>& RunGraph::sizes() const { return whole().sizes->all; }

Grammar RunGraph::smallest() const { return whole().sizes->smallest; }

Grammar RunGraph::largest() const { return whole().sizes->largest; }

std::string RunGraph::run_count() const {
  Budget budget(whole().budget);
  return Explorer(data_->options, budget).run_count(data_->text);
}

std::vector<Text> RunGraph::phase_starts() const {
  Budget budget(whole().budget);
  std::vector<Text> starts;
  Explorer(data_->options, budget)
      .for_each_phase_start(data_->text, [&](const Text& start, const auto& /*phases*/) {
        starts.push_back(start);
        return true;
      });
  return starts;
}

std::vector<PhaseStart> RunGraph::phases(std::size_t most) const {
  Budget budget(whole().budget);
  std::vector<PhaseStart> all;
  Explorer(data_->options, budget)
      .for_each_phase_start(data_->text, [&](const Text& start, const auto& phases) {
        if (all.size() < most) all.push_back(summary_of(start, phases, data_->options.counting));
        return all.size() < most;
      });
  return all;
}

// A drawing shows symmetric steps too, so it takes the legal steps as they are.
std::string RunGraph::dot(const Notation& notation) const {
  Budget budget(whole().budget);
  const auto label = [&](TextView text) { return detail::dot_string(show(text, notation)); };
  std::vector<Text> states{data_->text};
  std::map<Text, std::size_t> index_of{{canonical(data_->text), 0}};
  std::string nodes;
  std::string edges;
  for (std::size_t from = 0; from < states.size(); ++from) {
    const Grammar before = start_run(states[from]);
    bool is_last = true;
    detail::for_each_legal_step(before.start, data_->options, [&](const Step& step) {
      budget.spend(before.start.size());
      Text next = take_step(before, step).start;
      const auto [to, is_new] = index_of.try_emplace(canonical(next), states.size());
      if (is_new) states.push_back(std::move(next));
      edges += fmt::format("{}->{} [label={}];\n", from, to->second, label(step.word));
      is_last = false;
    });
    nodes += fmt::format("{} [shape=box, label={}{}];\n", from, label(before.start),
                         is_last ? ", peripheries=2" : "");
  }
  return "digraph G {\n" + nodes + edges + "}\n";
}

}  // namespace mrrepair::oracle
