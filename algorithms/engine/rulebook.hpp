// The symbols of a run, and the rules that define them.
#pragma once

#include "meter.hpp"
#include "mrrepair/grammar.hpp"

namespace mrrepair::detail {

/// The engine's name for a symbol. Ids are dense and ordered as the symbols are: `edge`, then the
/// terminals, then the variables. So arrays can be indexed by id, and ties broken by id.
using Id = std::uint32_t;

/// Stands before and after the text. It occurs once on each side, so it is in no repeat.
inline constexpr Id edge = 0;

class Rulebook {
 public:
  explicit Rulebook(Meter& meter)
      : meter_(meter), terminals_(meter), words_(meter), ends_(meter), phases_(meter) {}

  /// Call once, before any rule is added, with the distinct terminals in ascending order.
  void set_terminals(TextView terminals, Symbol first_variable);

  /// Adds a rule and returns its variable.
  Id add(std::span<const Id> word, std::uint32_t frequency) {
    if (phases_.empty() || phases_.back().frequency != frequency) append(phases_, {frequency, 0});
    ++phases_.back().steps;
    for (const Id id : word) append(words_, symbol(id));
    append(ends_, static_cast<std::uint32_t>(words_.size()));
    return id_count() - 1;
  }

  [[nodiscard]] std::size_t rule_count() const { return ends_.size(); }
  /// One for each rule.
  [[nodiscard]] std::vector<std::uint32_t> frequencies() const;
  [[nodiscard]] Id id_count() const {
    return static_cast<Id>(1 + terminals_.size() + ends_.size());
  }

  [[nodiscard]] Symbol symbol(Id id) const {
    const auto terminal_count = static_cast<Id>(terminals_.size());
    return id <= terminal_count ? terminals_[id - 1] : first_variable_ + (id - 1 - terminal_count);
  }

  /// The grammar with these rules and this start rule.
  [[nodiscard]] Grammar finish(Text start) const;

 private:
  struct Phase {
    std::uint32_t frequency;
    std::uint32_t steps;
  };

  Meter& meter_;
  Array<Symbol> terminals_;
  Symbol first_variable_ = 0;
  Array<Symbol> words_;  // All right-hand sides, end to end.
  Array<std::uint32_t> ends_;
  Array<Phase> phases_;
};

}  // namespace mrrepair::detail
