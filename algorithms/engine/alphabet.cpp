#include "alphabet.hpp"

#include "radix_sort.hpp"

namespace mrrepair::detail {

Alphabet::Alphabet(TextView text, Symbol limit, Meter& meter)
    : symbols_(meter), table_(meter), map_(&meter) {
  const bool by_table = limit <= text.size() + 256;
  if (by_table) table_.assign(limit, edge);
  const auto slot = [&](Symbol symbol) -> Id& { return by_table ? table_[symbol] : map_[symbol]; };

  symbols_.reserve(std::min<std::size_t>(text.size(), 256));
  for (const Symbol symbol : text) {
    if (std::exchange(slot(symbol), 1) == edge) symbols_.push_back(symbol);
  }
  radix_sort(
      symbols_, [](Symbol symbol) { return std::uint64_t{symbol}; }, meter);
  for (std::size_t i = 0; i < symbols_.size(); ++i) slot(symbols_[i]) = static_cast<Id>(i + 1);
  meter.count(text.size());
}

}  // namespace mrrepair::detail
