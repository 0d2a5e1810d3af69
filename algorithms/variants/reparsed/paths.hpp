// The parsings of a substring as the paths through a graph, and the cheapest of them.
#pragma once

#include <algorithm>

#include "dictionary.hpp"

namespace mrrepair::detail::reparsing {

/// Costs are whole numbers, so that every machine finds the same grammar.
using Cost = std::int64_t;
inline constexpr Cost one_symbol = 1000;
inline constexpr Cost unreached = Cost{1} << 60;

/// What one use of a word costs.
using Price = std::int32_t;
using Prices = std::vector<Price>;

/// An occurrence of a word, between two nodes.
struct Edge {
  std::uint32_t from;
  std::uint32_t to;
  WordId word;
};

/// Each path from the first node to the last is a parsing of a word, or of a piece of the text.
struct Graph {
  WordId word = terminal;                    ///< `terminal` for a piece of the text.
  std::span<const std::uint32_t> positions;  ///< Of the nodes in the text, ascending.
  std::span<const Edge> edges;               ///< By `from`.
};

/// The costs of the cheapest paths to and from each node. One object serves many graphs in turn.
class Paths {
 public:
  /// `price(k)` is the price of edge k. Time O(edges).
  template <class PriceOf>
  void find(const Graph& graph, PriceOf price) {
    const std::size_t nodes = graph.positions.size();
    to_.assign(nodes, unreached);
    from_.assign(nodes, unreached);
    to_.front() = from_.back() = 0;
    for (std::size_t k = 0; k < graph.edges.size(); ++k) {
      const Edge edge = graph.edges[k];
      to_[edge.to] = std::min(to_[edge.to], to_[edge.from] + price(k));
    }
    cheapest_.clear();
    std::size_t reached = nodes - 1;
    for (std::size_t k = graph.edges.size(); k-- > 0;) {
      const Edge edge = graph.edges[k];
      from_[edge.from] = std::min(from_[edge.from], from_[edge.to] + price(k));
      if (edge.to == reached && to_[edge.from] + price(k) == to_[edge.to]) {
        cheapest_.push_back(k);
        reached = edge.from;
      }
    }
    std::ranges::reverse(cheapest_);
  }

  /// The edges of one cheapest path, and its cost.
  [[nodiscard]] const std::vector<std::size_t>& cheapest() const { return cheapest_; }
  [[nodiscard]] Cost cost() const { return to_.back(); }

  /// How much more than `cost()` the cheapest path costs that jumps from one node to another at
  /// this price. It is negative if the jump is a short cut.
  [[nodiscard]] Cost excess(std::size_t from, std::size_t to, Cost price) const {
    return to_[from] + price + from_[to] - cost();
  }

 private:
  std::vector<Cost> to_;
  std::vector<Cost> from_;
  std::vector<std::size_t> cheapest_;
};

}  // namespace mrrepair::detail::reparsing
