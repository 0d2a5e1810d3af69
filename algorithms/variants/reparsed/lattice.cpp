#include "lattice.hpp"

#include <array>
#include <bit>
#include <cstdlib>
#include <memory>
#include <numeric>

namespace mrrepair::detail::reparsing {
namespace {

/// From each place it tries a terminal, and at most this many words, the longest ones.
constexpr int most_words = 16;

std::vector<WordId> longest_first(const Dictionary& dictionary) {
  std::vector<WordId> words(dictionary.size() - 1);
  std::iota(words.begin(), words.end(), 1);
  std::ranges::stable_sort(words, std::greater(),
                           [&](WordId word) { return dictionary[word].span.length; });
  return words;
}

}  // namespace

/// Builds one graph after another. Places are counted from the start of the span.
class Lattice::Scanner {
 public:
  Scanner(const Dictionary& dictionary, const Prices& prices, std::size_t longest, Cost tolerance)
      : dictionary_(dictionary),
        tolerance_(tolerance),
        places_(static_cast<Place*>(std::calloc(longest + 1, sizeof(Place))), std::free),
        pending_(longest / 64 + 1) {
    if (!places_) throw std::bad_alloc();
    links_.reserve(dictionary.size());
    for (WordId word = 0; word < dictionary.size(); ++word) {
      links_.push_back(
          {dictionary[word].span.length, dictionary.longest_prefix(word), prices[word]});
    }
  }

  void add_graph(Lattice& lattice, WordId word, Span span) {
    scan_forward(span, word);
    if (word != terminal) lattice.rule_costs_[word] = places_[span.length].before - origin;
    lattice.edges_tried_ += edges_.size();
    keep_nearly_cheapest(lattice, span);
    lattice.bounds_.push_back({word, lattice.positions_.size(), lattice.edges_.size()});
    for (const std::uint32_t place : reached_) places_[place] = {};
  }

 private:
  struct Link {
    std::uint32_t length;
    WordId prefix;
    Price price;
  };

  /// The costs of the cheapest parsings of what is before and after a place. They count up from
  /// `origin`, and 0 stands for no parsing. So the places that are skipped, which in a repetitive
  /// text are nearly all, stay as calloc gave them and take no memory.
  struct Place {
    Cost before;
    Cost after;
  };
  static constexpr Cost origin = -unreached;

  /// Takes the first pending place, which is not before `place`.
  std::uint32_t take_next(std::uint32_t place) {
    std::uint32_t k = place / 64;
    while (pending_[k] == 0) ++k;
    const int bit = std::countr_zero(pending_[k]);
    pending_[k] &= pending_[k] - 1;
    return reached_.emplace_back(k * 64 + bit);
  }

  /// Each look-up misses the cache. In a loop of their own, many of them wait at the same time.
  WordId longest_at(Span span, std::uint32_t place) {
    if (place >= window_end_) {
      window_end_ = std::min<std::uint32_t>(span.length, place + window_.size());
      for (std::uint32_t next = place; next < window_end_; ++next) {
        window_[next % window_.size()] = dictionary_.longest_at(span.start + next);
        __builtin_prefetch(&links_[window_[next % window_.size()]]);
      }
    }
    return window_[place % window_.size()];
  }

  void scan_forward(Span span, WordId itself) {
    edges_.clear();
    reached_.assign(1, 0);
    places_[0].before = origin;
    window_end_ = 0;
    std::uint32_t furthest = 0;
    for (std::uint32_t place = 0; place < span.length; place = take_next(place)) {
      const Cost before = places_[place].before;
      // This skips the inside of long words, and so most of a repetitive text.
      if (before > places_[furthest].before + tolerance_) continue;
      WordId word =
          place == 0 && itself != terminal ? links_[itself].prefix : longest_at(span, place);
      while (links_[word].length > span.length - place) word = links_[word].prefix;
      furthest = std::max(furthest, place + links_[word].length);
      for (int tried = 1;; word = tried++ < most_words ? links_[word].prefix : terminal) {
        const std::uint32_t end = place + links_[word].length;
        edges_.push_back({place, end, word});
        places_[end].before = std::min(places_[end].before, before + links_[word].price);
        pending_[end / 64] |= std::uint64_t{1} << end % 64;
        if (word == terminal) break;
      }
    }
  }

  void keep_nearly_cheapest(Lattice& lattice, Span span) {
    const Cost limit = places_[span.length].before + origin + tolerance_;
    places_[span.length].after = origin;
    auto kept = edges_.end();
    for (auto next = edges_.end(); next != edges_.begin();) {
      const Edge edge = *--next;
      const Cost after = places_[edge.to].after + links_[edge.word].price;
      Place& from = places_[edge.from];
      from.after = std::min(from.after, after);
      kept[-1] = edge;  // Without a branch, which would be hard to predict.
      kept -= from.before + after <= limit ? 1 : 0;
    }
    // From here on, `after` holds the number of the node.
    Cost nodes = 0;
    for (const std::uint32_t place : reached_) {
      if (places_[place].before + places_[place].after > limit) continue;
      places_[place].after = nodes++;
      lattice.positions_.push_back(span.start + place);
    }
    const auto node = [&](std::uint32_t place) {
      return static_cast<std::uint32_t>(places_[place].after);
    };
    for (const Edge& edge : std::span(kept, edges_.end())) {
      lattice.edges_.push_back({node(edge.from), node(edge.to), edge.word});
    }
  }

  const Dictionary& dictionary_;
  Cost tolerance_;
  std::vector<Link> links_;
  std::unique_ptr<Place[], void (*)(void*)> places_;
  std::vector<std::uint64_t> pending_;  // A bit for each place that is reached but not yet taken.
  std::vector<std::uint32_t> reached_;
  std::vector<Edge> edges_;
  std::array<WordId, 64> window_{};  // The longest words at the places just before `window_end_`.
  std::uint32_t window_end_ = 0;
};

Lattice::Lattice(const Dictionary& dictionary, const Prices& prices,
                 const std::vector<Span>& pieces, Cost tolerance)
    : rule_costs_(dictionary.size()) {
  const std::vector<WordId> words = longest_first(dictionary);
  std::uint32_t longest = words.empty() ? 0 : dictionary[words.front()].span.length;
  for (const Span piece : pieces) longest = std::max(longest, piece.length);
  Scanner scanner(dictionary, prices, longest, tolerance);
  for (const Span piece : pieces) scanner.add_graph(*this, terminal, piece);
  for (const WordId word : words) {
    scanner.add_graph(*this, word, dictionary[word].span);
  }
}

}  // namespace mrrepair::detail::reparsing
