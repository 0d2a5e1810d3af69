#include <algorithm>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/connected_components.hpp>
#include <boost/graph/graphviz.hpp>
#include <boost/graph/topological_sort.hpp>
#include <map>
#include <set>
#include <sstream>

#include "mrrepair/detail/dot.hpp"
#include "mrrepair/orders.hpp"

namespace mrrepair::oracle {
namespace {

using Edge = std::pair<std::size_t, std::size_t>;
using Directed = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS>;
using Undirected = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;

}  // namespace

OverlapGraph::OverlapGraph(std::vector<Occurrences> repeats) : repeats_(std::move(repeats)) {
  std::multimap<std::size_t, std::size_t> beginning_at;
  for (std::size_t j = 0; j < repeats_.size(); ++j) {
    for (const std::uint32_t start : repeats_[j].starts) beginning_at.emplace(start, j);
  }
  std::set<Edge> edges;
  for (std::size_t i = 0; i < repeats_.size(); ++i) {
    for (const std::uint32_t start : repeats_[i].starts) {
      const auto [first, last] = beginning_at.equal_range(start + repeats_[i].word.size() - 1);
      for (auto other = first; other != last; ++other) edges.emplace(i, other->second);
    }
  }
  edges_.assign(edges.begin(), edges.end());
}

bool OverlapGraph::has_loop() const {
  return std::ranges::any_of(edges_, [](const Edge& edge) { return edge.first == edge.second; });
}

bool OverlapGraph::is_forest() const {
  const Undirected graph(edges_.begin(), edges_.end(), repeats_.size());
  std::vector<std::size_t> component(repeats_.size());
  return edges_.size() + boost::connected_components(graph, component.data()) == repeats_.size();
}

std::optional<std::vector<std::vector<std::size_t>>> OverlapGraph::mr_orders() const {
  constexpr std::size_t most_rivals = 12;
  std::set<Edge> rivals;
  for (const auto& [i, j] : edges_) {
    if (i != j) rivals.emplace(std::min(i, j), std::max(i, j));
  }
  if (rivals.size() > most_rivals) return std::nullopt;

  std::vector<std::vector<std::size_t>> orders;
  for (unsigned winners = 0; winners < 1U << rivals.size(); ++winners) {
    Directed waits_for(repeats_.size());
    unsigned bit = 0;
    for (const auto& [i, j] : rivals) {
      const bool j_wins = (winners >> bit++ & 1U) != 0;
      boost::add_edge(j_wins ? i : j, j_wins ? j : i, waits_for);
    }
    try {
      std::vector<std::size_t> order;  // The sort writes a vertex after those it points to.
      boost::topological_sort(waits_for, std::back_inserter(order));
      orders.push_back(std::move(order));
    } catch (const boost::not_a_dag&) {
      continue;  // No order ranks the repeats in a circle.
    }
  }
  return orders;
}

std::string OverlapGraph::dot(const Notation& notation) const {
  std::ostringstream out;
  boost::write_graphviz(
      out, Directed(edges_.begin(), edges_.end(), repeats_.size()),
      [&](std::ostream& stream, std::size_t i) {
        stream << " [label=" << detail::dot_string(show(repeats_[i].word, notation)) << ']';
      });
  return out.str();
}

}  // namespace mrrepair::oracle
