// Shrinking moves for texts. Deleting single symbols is not enough, since that breaks a repeat in
// one place only: most of these moves change all occurrences alike.
#include <algorithm>
#include <memory>

#include "mrrepair/generators.hpp"
#include "mrrepair/rapidcheck.hpp"

namespace mrrepair::generators {
namespace {

using Shared = std::shared_ptr<const Text>;

/// Moves of which there are quadratically many are tried up to this length.
constexpr std::size_t short_text = 32;

/// Applies `edit(text, i)` to a copy of the text for each i under `count`, when it is asked for.
/// An edit that changes nothing gives no text.
template <class Edit>
rc::Seq<Text> edits(const Shared& text, std::size_t count, Edit edit) {
  return rc::seq::mapMaybe(rc::seq::range<std::size_t>(0, count), [=](std::size_t i) {
    Text copy = *text;
    edit(copy, i);
    return copy == *text ? rc::Maybe<Text>() : rc::Maybe<Text>(std::move(copy));
  });
}

void erase(Text& text, std::size_t begin, std::size_t length) {
  const auto first = text.begin() + static_cast<std::ptrdiff_t>(begin);
  text.erase(first, first + static_cast<std::ptrdiff_t>(std::min(length, text.size() - begin)));
}

/// Long blocks first. In a long text, sizes halve and blocks do not overlap.
rc::Seq<Text> without_a_block(const Shared& text) {
  const std::size_t n = text->size();
  std::vector<std::size_t> sizes;
  for (std::size_t size = n; size > 0; size = n <= short_text ? size - 1 : size / 2)
    sizes.push_back(size);
  return rc::seq::mapcat(rc::seq::fromContainer(std::move(sizes)), [=](std::size_t size) {
    const std::size_t stride = n <= short_text ? 1 : size;
    return edits(text, (n - size) / stride + 1,
                 [=](Text& copy, std::size_t i) { erase(copy, i * stride, size); });
  });
}

/// Wherever the pair at i occurs, only its first symbol stays.
void contract_pair(Text& text, std::size_t i) {
  Text shorter;
  for (std::size_t j = 0; j < text.size(); ++j) {
    shorter.push_back(text[j]);
    if (j + 1 < text.size() && text[j] == text[i] && text[j + 1] == text[i + 1]) ++j;
  }
  text = std::move(shorter);
}

void rename_to_letters(Text& text, std::size_t /*unused*/) {
  Text renamed = canonical(text);
  if (std::ranges::max(renamed) >= 52) return;
  for (Symbol& symbol : renamed) symbol = letter(symbol);
  text = std::move(renamed);
}

}  // namespace

rc::Seq<Text> shrinks(const Text& text) {
  if (text.empty()) return {};
  const auto shared = std::make_shared<const Text>(text);
  const std::size_t n = text.size();
  const std::size_t few = n <= short_text ? n : 0;
  Text symbols = text;
  std::ranges::sort(symbols);
  symbols.erase(std::unique(symbols.begin(), symbols.end()), symbols.end());
  const std::size_t k = std::min(symbols.size(), short_text);

  const auto drop_symbol = [=](Text& copy, std::size_t i) { std::erase(copy, symbols[i]); };
  const auto drop_two = [=](Text& copy, std::size_t i) {
    if (i / n <= i % n + 1) return;
    erase(copy, i / n, 1);
    erase(copy, i % n, 1);
  };
  const auto merge_symbols = [=](Text& copy, std::size_t i) {
    if (i / k > i % k) std::ranges::replace(copy, symbols[i / k], symbols[i % k]);
  };
  const auto make_like_first = [](Text& copy, std::size_t i) { copy[i] = copy[0]; };
  return rc::seq::concat(edits(shared, 1, rename_to_letters), without_a_block(shared),
                         edits(shared, k, drop_symbol), edits(shared, n - 1, contract_pair),
                         edits(shared, few * few, drop_two), edits(shared, k * k, merge_symbols),
                         edits(shared, few, make_like_first));
}

Text shrink(const Text& text, const std::function<bool(const Text&)>& fails, std::size_t budget) {
  Text smallest = text;
  for (rc::Seq<Text> moves = shrinks(smallest); budget > 0; --budget) {
    rc::Maybe<Text> candidate = moves.next();
    if (!candidate) break;
    if (fails(*candidate)) {
      smallest = std::move(*candidate);
      moves = shrinks(smallest);
    }
  }
  return smallest;
}

}  // namespace mrrepair::generators
