#include <algorithm>
#include <boost/container_hash/hash.hpp>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/graphviz.hpp>
#include <boost/graph/topological_sort.hpp>
#include <boost/multiprecision/cpp_int.hpp>
#include <sstream>
#include <unordered_map>

#include "mrrepair/detail/dot.hpp"
#include "mrrepair/detail/errors.hpp"
#include "mrrepair/orders.hpp"

namespace mrrepair::oracle {
namespace {

struct State {
  Text text;  // As the first run that got here names it.
  Symbol next_variable = 0;
  std::size_t frequency = 0;       // Of its steps, or 0 at the end of a run.
  std::vector<std::size_t> sizes;  // That the rest of a run can add, ascending.
};

/// A step names its word by position, which means the same under any renaming.
struct Transition {
  std::size_t position = 0;
  std::size_t length = 0;

  [[nodiscard]] TextView word(TextView text) const { return text.subspan(position, length); }
};

using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, State, Transition>;

auto steps_from(std::size_t state, const Graph& graph) {
  return boost::make_iterator_range(boost::out_edges(state, graph));
}

/// Builds the graph from state 0. False if the budget ran out.
bool explore(Graph& graph, TextView text, const Options& options, std::size_t budget) {
  std::unordered_map<Text, std::size_t, boost::hash<Text>> known;
  std::size_t spent = 0;
  const auto state_of = [&](Text working, Symbol next_variable) {
    const auto [entry, is_new] = known.try_emplace(canonical(working), known.size());
    if (is_new) {
      spent += 1 + working.size() / 256;
      boost::add_vertex(State{std::move(working), next_variable}, graph);
    }
    return entry->second;
  };
  state_of({text.begin(), text.end()}, first_variable_for(text));
  for (std::size_t from = 0; from < boost::num_vertices(graph); ++from) {
    const State state = graph[from];
    for (const Step& step : legal_steps(state.text, options)) {
      const std::size_t to =
          state_of(replace(state.text, step.word, state.next_variable), state.next_variable + 1);
      if (spent > budget) return false;
      const auto position = std::ranges::search(state.text, step.word).begin() - state.text.begin();
      boost::add_edge(from, to, {static_cast<std::size_t>(position), step.word.size()}, graph);
      graph[from].frequency = step.frequency;
    }
  }
  return true;
}

/// Each state comes after all that it leads to.
std::vector<std::size_t> ends_first(const Graph& graph) {
  std::vector<std::size_t> order;
  boost::topological_sort(graph, std::back_inserter(order));
  return order;
}

void find_sizes(Graph& graph) {
  for (const std::size_t state : ends_first(graph)) {
    std::vector<std::size_t>& sizes = graph[state].sizes;
    if (graph[state].frequency == 0) sizes = {graph[state].text.size()};
    for (const auto step : steps_from(state, graph)) {
      for (const std::size_t rest : graph[boost::target(step, graph)].sizes) {
        sizes.push_back(graph[step].length + rest);
      }
    }
    std::ranges::sort(sizes);
    sizes.erase(std::unique(sizes.begin(), sizes.end()), sizes.end());
  }
}

}  // namespace

struct RunGraph::Data {
  Graph graph;
  bool complete = false;
};

RunGraph::RunGraph(TextView text, const Options& options, std::size_t state_budget) {
  auto data = std::make_shared<Data>();
  data->complete = explore(data->graph, text, options, state_budget);
  if (data->complete) find_sizes(data->graph);
  data_ = std::move(data);
}

bool RunGraph::complete() const { return data_->complete; }

std::size_t RunGraph::state_count() const { return boost::num_vertices(data_->graph); }

const RunGraph::Data& RunGraph::whole() const {
  if (!complete())
    detail::fail("the graph of all runs is incomplete after {} states", state_count());
  return *data_;
}

const std::vector<std::size_t>& RunGraph::sizes() const { return whole().graph[0].sizes; }

std::string RunGraph::run_count() const {
  const Graph& graph = whole().graph;
  std::vector<boost::multiprecision::cpp_int> runs(state_count());
  for (const std::size_t state : ends_first(graph)) {
    if (graph[state].frequency == 0) runs[state] = 1;
    for (const auto step : steps_from(state, graph))
      runs[state] += runs[boost::target(step, graph)];
  }
  return runs[0].str();
}

Grammar RunGraph::run_of_size(std::size_t size) const {
  const Graph& graph = whole().graph;
  Grammar run = start_run(graph[0].text);
  for (std::size_t state = 0; graph[state].frequency != 0;) {
    const auto steps = steps_from(state, graph);
    const auto step = *std::find_if(steps.begin(), steps.end(), [&](auto edge) {
      return std::ranges::binary_search(graph[boost::target(edge, graph)].sizes,
                                        size - graph[edge].length);
    });
    run = after_step(run, graph[step].word(run.start));
    size -= graph[step].length;
    state = boost::target(step, graph);
  }
  return run;
}

std::vector<Text> RunGraph::phase_starts() const {
  const Graph& graph = whole().graph;
  std::vector<bool> begins_phase(state_count());
  begins_phase[0] = true;
  for (const auto step : boost::make_iterator_range(boost::edges(graph))) {
    const std::size_t to = boost::target(step, graph);
    if (graph[to].frequency < graph[boost::source(step, graph)].frequency) begins_phase[to] = true;
  }
  std::vector<Text> texts;
  for (std::size_t state = 0; state < state_count(); ++state) {
    if (begins_phase[state] && graph[state].frequency != 0) texts.push_back(graph[state].text);
  }
  return texts;
}

std::string RunGraph::dot(const Notation& notation) const {
  const Graph& graph = whole().graph;
  const auto label = [&](TextView text) { return detail::dot_string(show(text, notation)); };
  std::ostringstream out;
  boost::write_graphviz(
      out, graph,
      [&](std::ostream& stream, std::size_t state) {
        stream << " [shape=box, label=" << label(graph[state].text)
               << (graph[state].frequency == 0 ? ", peripheries=2]" : "]");
      },
      [&](std::ostream& stream, auto step) {
        stream << "[label=" << label(graph[step].word(graph[boost::source(step, graph)].text))
               << ']';
      });
  return out.str();
}

}  // namespace mrrepair::oracle
