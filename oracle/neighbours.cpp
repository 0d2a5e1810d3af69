#include <set>

#include "mrrepair/detail/errors.hpp"
#include "mrrepair/measures.hpp"

namespace mrrepair::oracle {
namespace {

/// A gigabyte of neighbours.
constexpr double most_symbols = 250e6;

std::set<Symbol> symbols_and_a_new_one(TextView text) {
  std::set<Symbol> symbols(text.begin(), text.end());
  Symbol candidate = 'a';
  while (!symbols.insert(candidate).second) ++candidate;
  return symbols;
}

}  // namespace

std::vector<Text> neighbours(TextView text, Edit edit, TextView alphabet) {
  const std::set<Symbol> symbols = alphabet.empty()
                                       ? symbols_and_a_new_one(text)
                                       : std::set<Symbol>(alphabet.begin(), alphabet.end());
  const auto wanted = [&](Edit kind) { return edit == Edit::any || edit == kind; };
  const auto places = static_cast<double>(text.size() + 1);
  const std::size_t edits_of_a_place =
      (wanted(Edit::substitution) + wanted(Edit::insertion)) * symbols.size() +
      wanted(Edit::deletion);
  if (places * places * static_cast<double>(edits_of_a_place) > most_symbols)
    detail::fail("the neighbours of this text of {} symbols would fill over 1 GB", text.size());

  std::set<Text> found;
  const auto add = [&](std::size_t place, std::size_t removed, Text written) {
    written.insert(written.begin(), text.begin(), text.first(place).end());
    written.insert(written.end(), text.subspan(place + removed).begin(), text.end());
    found.insert(std::move(written));
  };
  for (std::size_t place = 0; place <= text.size(); ++place) {
    const bool inside = place < text.size();
    if (wanted(Edit::deletion) && inside) add(place, 1, {});
    if (edit == Edit::deletion) continue;
    for (const Symbol symbol : symbols) {
      if (wanted(Edit::insertion)) add(place, 0, {symbol});
      if (wanted(Edit::substitution) && inside && symbol != text[place]) add(place, 1, {symbol});
    }
  }
  std::vector<Text> sorted;
  while (!found.empty()) sorted.push_back(std::move(found.extract(found.begin()).value()));
  return sorted;
}

}  // namespace mrrepair::oracle
