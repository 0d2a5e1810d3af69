// The negotiation is min-sum message passing, as for facility location. Each occurrence of a word
// offers what it would save by using the word. It is in turn charged the part of the word's rule
// that the offers of the other occurrences leave unpaid. The constants come from trials on prose,
// source code, an executable and a genome, of 150 to 300 KB each.
#include "prices.hpp"

namespace mrrepair::detail::reparsing {
namespace {

/// Costs of rules and offers stop here, so that they fit in a `Price`.
constexpr Cost most_for_rule = Cost{1} << 29;

Price draw(Random& random, Price low, Price high) {
  return low + static_cast<Price>(random.below(high - low + 1));
}

struct Account {
  Cost balance = 0;  ///< The offers for a word, and a bias, less the cost of its rule.
  Price rule_cost = 0;
  Price noise = 0;  ///< Added to each use. It makes all occurrences break a tie the same way.

  /// The price for an occurrence, whose own offer does not count.
  [[nodiscard]] Cost charge(Cost offer) const {
    return one_symbol + noise + std::max<Cost>(0, offer - balance);
  }

  void set_rule_cost(Cost cost) {
    balance += rule_cost;
    rule_cost = static_cast<Price>(std::min(cost, most_for_rule));
    balance -= rule_cost;
  }
};

class Negotiation {
 public:
  /// The first offers are made at the prices `first`.
  Negotiation(const Lattice& lattice, const Prices& first, Random& random)
      : lattice_(lattice), accounts_(first.size()), offers_(lattice.edge_count()) {
    for (WordId word = 0; word < accounts_.size(); ++word) {
      accounts_[word].noise = draw(random, 0, 100);
      accounts_[word].balance = draw(random, -450, 150);
      accounts_[word].set_rule_cost(lattice.rule_cost(word));
    }
    accounts_[terminal].balance = unreached;  // It needs no rule.
    sweep([&](WordId word, Cost /*offer*/) { return first[word]; }, 4);
  }

  /// Moves each offer three quarters of the way to its new value, since full steps overshoot. Then
  /// pushes each word further the way it leans, so that the close cases get decided.
  void step(int push_percent) {
    sweep([&](WordId word, Cost offer) { return accounts_[word].charge(offer); }, 3);
    for (Account& account : accounts_) {
      account.balance += std::clamp(account.balance, -one_symbol, one_symbol) * push_percent / 100;
    }
  }

  /// Of two words that are paid for, a parsing should prefer the safer one.
  [[nodiscard]] Prices outcome() const {
    Prices prices;
    prices.reserve(accounts_.size());
    for (const Account& account : accounts_) {
      const Cost surcharge = account.balance > 0
                                 ? 900 * one_symbol / (account.balance + 2 * one_symbol)
                                 : 3 * one_symbol;
      prices.push_back(static_cast<Price>(one_symbol + account.noise * 3 / 2 + surcharge));
    }
    return prices;
  }

 private:
  template <class Charge>
  void sweep(Charge charge, int quarters) {
    std::span<Price> offers = offers_;
    for (std::size_t g = 0; g < lattice_.size(); ++g) {
      const Graph graph = lattice_[g];
      if (charges_.size() < graph.edges.size()) charges_.resize(graph.edges.size());
      for (std::size_t k = 0; k < graph.edges.size(); ++k) {
        charges_[k] = charge(graph.edges[k].word, offers[k]);
      }
      paths_.find(graph, [&](std::size_t k) { return charges_[k]; });
      if (graph.word != terminal) accounts_[graph.word].set_rule_cost(paths_.cost());
      find_detours(graph);
      renew_offers(graph, offers, quarters);
      offers = offers.subspan(graph.edges.size());
    }
  }

  /// For each edge of the cheapest path, how much more the cheapest path without it costs. Such a
  /// path spells out the edge's rule, or covers the edge's first symbol by another edge.
  void find_detours(const Graph& graph) {
    const std::vector<std::size_t>& path = paths_.cheapest();
    starts_.clear();
    detours_.clear();
    for (const std::size_t k : path) {
      starts_.push_back(graph.edges[k].from);
      detours_.push_back(accounts_[graph.edges[k].word].rule_cost - charges_[k]);
    }
    starts_.push_back(UINT32_MAX);
    std::size_t next = 0;  // The first step of the path that does not begin before the edge.
    for (std::size_t k = 0; k < graph.edges.size(); ++k) {
      const Edge edge = graph.edges[k];
      next += starts_[next] < edge.from ? 1 : 0;
      if (starts_[next] >= edge.to || path[next] == k) continue;
      const Cost excess = paths_.excess(edge.from, edge.to, charges_[k]);
      for (std::size_t step = next; starts_[step] < edge.to; ++step) {
        detours_[step] = std::min(detours_[step], excess);
      }
    }
  }

  /// An offer is the cost of the graph without the edge, less its cost with the edge at one symbol.
  void renew_offers(const Graph& graph, std::span<Price> offers, int quarters) {
    // A word gives up its own rule rather than let that cost more than its balance allows.
    const Cost most = accounts_[graph.word].balance;
    const std::vector<std::size_t>& path = paths_.cheapest();
    without_.assign(graph.edges.size(), std::min<Cost>(most, 0));
    for (std::size_t step = 0; step < path.size(); ++step) {
      without_[path[step]] = std::min(most, detours_[step]);
    }
    for (std::size_t k = 0; k < graph.edges.size(); ++k) {
      const Edge edge = graph.edges[k];
      Account& account = accounts_[edge.word];
      const Cost with = paths_.excess(edge.from, edge.to, one_symbol + account.noise);
      const Cost offer = std::clamp<Cost>(without_[k] - with, 0, most_for_rule);
      const Cost change = (offer - offers[k]) * quarters / 4;
      offers[k] += static_cast<Price>(change);
      account.balance += change;
    }
  }

  const Lattice& lattice_;
  std::vector<Account> accounts_;
  std::vector<Price> offers_;  // For each edge of the lattice.

  // For the graph at hand.
  Paths paths_;
  std::vector<Cost> charges_;
  std::vector<Cost> without_;
  std::vector<std::uint32_t> starts_;
  std::vector<Cost> detours_;
};

}  // namespace

Prices prices_by_uses(const Dictionary& dictionary, Random& random) {
  const Cost surcharge = draw(random, 300, 900);
  Prices prices(dictionary.size(), one_symbol);
  for (WordId word = 1; word < dictionary.size(); ++word) {
    prices[word] += static_cast<Price>(surcharge / dictionary[word].uses) + draw(random, 0, 30);
  }
  return prices;
}

Prices negotiate(const Lattice& lattice, const Prices& first, Random& random) {
  Negotiation negotiation(lattice, first, random);
  for (int sweep = 1; sweep < sweeps; ++sweep) negotiation.step(100 * sweep / sweeps);
  return negotiation.outcome();
}

}  // namespace mrrepair::detail::reparsing
