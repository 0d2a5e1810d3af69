// Dense ids for the symbols of an input text.
#pragma once

#include <unordered_map>

#include "rulebook.hpp"

namespace mrrepair::detail {

/// Gives the k distinct symbols of a text the ids 1 to k, in order. Expected time O(n).
class Alphabet {
 public:
  /// All symbols of the text are under `limit`.
  Alphabet(TextView text, Symbol limit, Meter& meter);

  [[nodiscard]] TextView symbols() const { return symbols_; }
  [[nodiscard]] Id id(Symbol symbol) const {
    return table_.empty() ? map_.find(symbol)->second : table_[symbol];
  }

 private:
  Array<Symbol> symbols_;
  Array<Id> table_;                          // If the symbols are small enough to be indices.
  std::pmr::unordered_map<Symbol, Id> map_;  // Otherwise.
};

}  // namespace mrrepair::detail
