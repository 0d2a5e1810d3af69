// The texts that proofs and counterexamples construct.
#include <algorithm>

#include "mrrepair/detail/errors.hpp"
#include "mrrepair/generators.hpp"

namespace mrrepair::generators {

Text theorem_3_text(std::size_t f) {
  const auto l = [](std::size_t i) {
    return letter(i < 'x' - 'a' ? i : i + 2);
  };  // Neither x nor y.
  const auto r = [&](std::size_t i) { return l(f + i); };
  std::size_t diamonds = 0;
  const auto diamond = [&] { return r(f + diamonds++); };
  Text text;
  for (std::size_t i = 0; i < f; ++i) text.insert(text.end(), {l(i), 'x', 'y', r(i)});
  for (std::size_t i = 0; i < f * (f - 1); ++i) text.insert(text.end(), {diamond(), l(i % f), 'x'});
  for (std::size_t i = 0; i < f * (f - 1); ++i) text.insert(text.end(), {diamond(), 'y', r(i % f)});
  return text;
}

Text theorem_4_text(std::size_t w_length, std::size_t m) {
  if (m > 30) detail::fail("the text of Theorem 4 is too long for m = {}", m);
  const std::size_t length = ((std::size_t{2} << m) - 1) * (w_length + 1) + 1;
  detail::check_text_length(length);
  Text text(length);
  for (std::size_t i = 0; i < length; ++i) text[i] = letter(i % (w_length + 1));
  return text;
}

Text any_order_text(std::size_t k) {
  if (k > 500) detail::fail("the text of 10k³ symbols is too long for k = {}", k);
  Text text;
  for (std::size_t i = 0; i < 2 * k * k * k; ++i) {
    const std::size_t triple = i % (k * k * k);
    const std::size_t p = triple / (k * k);
    text.insert(text.end(), {letter(p), letter(k + triple / k % k), letter(2 * k + triple % k),
                             letter(3 * k + p), letter(4 * k + triple)});
  }
  return text;
}

Text disjoint_copies(TextView text, std::size_t copies) {
  if (text.empty()) return {};
  const Text ranks = canonical(text);
  const std::size_t alphabet = std::ranges::max(ranks) + 1;
  Text joined;
  for (std::size_t copy = 0; copy < copies; ++copy) {
    for (const Symbol rank : ranks) joined.push_back(letter(copy * alphabet + rank));
  }
  return joined;
}

Text woven_text(std::size_t length) {
  detail::check_text_length(length);
  constexpr std::size_t lines = 6;
  const Text block = to_text("abbbaaababbbaaab");
  const std::size_t copies = length < lines ? 0 : (length / lines - 1) / block.size();
  const Text line = disjoint_copies(block, copies);
  std::size_t letters = 2 * copies;
  Text text;
  for (std::size_t lines_left = lines; text.size() < length;) {
    text.push_back(letter(letters++));
    if (length - text.size() >= lines_left * (line.size() + 1)) continue;
    text.insert(text.end(), line.begin(), line.end());
    --lines_left;
  }
  return text;
}

}  // namespace mrrepair::generators
