// The parsings that one round chooses among.
#pragma once

#include "paths.hpp"

namespace mrrepair::detail::reparsing {

/// A graph for each piece of the text, in order, and then one for each word, the longest first.
/// So the graph of a word follows all graphs that use it. A graph has only the edges of parsings
/// that, at the given prices, cost at most `tolerance` more than the cheapest.
class Lattice {
 public:
  Lattice(const Dictionary& dictionary, const Prices& prices, const std::vector<Span>& pieces,
          Cost tolerance);

  [[nodiscard]] std::size_t size() const { return bounds_.size() - 1; }
  [[nodiscard]] std::size_t edge_count() const { return edges_.size(); }
  /// The edges that were looked at, with those that were not kept.
  [[nodiscard]] std::uint64_t edges_tried() const { return edges_tried_; }

  /// The cost of the cheapest parsing of a word, at the given prices.
  [[nodiscard]] Cost rule_cost(WordId word) const { return rule_costs_[word]; }

  [[nodiscard]] Graph operator[](std::size_t k) const {
    const Bound& begin = bounds_[k];
    const Bound& end = bounds_[k + 1];
    return {end.word, std::span(positions_).subspan(begin.node, end.node - begin.node),
            std::span(edges_).subspan(begin.edge, end.edge - begin.edge)};
  }

 private:
  class Scanner;

  /// Where a graph ends.
  struct Bound {
    WordId word = terminal;
    std::size_t node = 0;
    std::size_t edge = 0;
  };

  std::vector<Bound> bounds_{1};
  std::vector<std::uint32_t> positions_;
  std::vector<Edge> edges_;
  std::vector<Cost> rule_costs_;
  std::uint64_t edges_tried_ = 0;
};

}  // namespace mrrepair::detail::reparsing
