// Texts up to renaming are the restricted growth strings: a symbol is an earlier letter or the
// next.
#include <algorithm>

#include "mrrepair/detail/errors.hpp"
#include "mrrepair/generators.hpp"

namespace mrrepair::generators {
namespace {

std::size_t letters_allowed(std::size_t length, std::size_t alphabet) {
  return alphabet == 0 ? length : std::min(length, alphabet);
}

/// Calls `keep(row)` with the completions of each prefix length, from the longest to 0.
template <class Number, class Keep>
void count_completions(std::size_t length, std::size_t letters, Keep keep) {
  std::vector<Number> row(letters + 1, 1);
  keep(row);
  for (std::size_t prefix = length; prefix-- > 0;) {
    for (std::size_t used = 0; used <= std::min(letters, prefix); ++used) {
      const Number with_old_letter = used == 0 ? 0 : static_cast<Number>(used) * row[used];
      row[used] = with_old_letter + (used < letters ? row[used + 1] : 0);
    }
    keep(row);
  }
}

}  // namespace

double AllTexts::estimate(std::size_t length, std::size_t alphabet) {
  double count = 0;
  count_completions<double>(length, letters_allowed(length, alphabet),
                            [&](const std::vector<double>& row) { count = row[0]; });
  return count;
}

AllTexts::AllTexts(std::size_t length, std::size_t alphabet)
    : length_(length), alphabet_(letters_allowed(length, alphabet)) {
  if (const double count = estimate(length, alphabet); count >= 0x1p63) {
    detail::fail("the {:.2g} texts of length {} are too many to list", count, length);
  }
  count_completions<std::uint64_t>(length_, alphabet_,
                                   [&](const auto& row) { completions_.push_back(row); });
  std::ranges::reverse(completions_);
}

void AllTexts::for_each(std::uint64_t begin, std::uint64_t end,
                        const std::function<bool(const Text&)>& visit) const {
  for_each_except(begin, end, nullptr, visit);
}

std::uint64_t AllTexts::for_each_except(std::uint64_t begin, std::uint64_t end,
                                        const std::function<bool(TextView)>& is_ruled_out,
                                        const std::function<bool(const Text&)>& visit) const {
  end = std::min(end, size());
  if (begin >= end) return 0;
  Text text(length_);
  std::vector<std::size_t> rank(length_);
  std::vector<std::size_t> used(length_ + 1);  // Letters before each position.
  const auto set = [&](std::size_t i, std::size_t k) {
    text[i] = letter(rank[i] = k);
    used[i + 1] = std::max(used[i], k + 1);
  };

  // For each prefix of the first text, how many earlier texts have it too.
  std::vector<std::uint64_t> earlier(length_ + 1, begin);
  for (std::size_t i = 0; i < length_; ++i) {
    const std::uint64_t per_old_letter = completions_[i + 1][used[i]];
    const std::size_t k =
        used[i] == 0 ? 0 : std::min<std::uint64_t>(earlier[i] / per_old_letter, used[i]);
    earlier[i + 1] = earlier[i] - k * per_old_letter;
    set(i, k);
  }

  std::uint64_t left_out = 0;
  std::size_t prefix = 0;  // The length of the shortest one that is new in this text.
  for (std::uint64_t number = begin;;) {
    if (!is_ruled_out) prefix = length_ + 1;
    while (prefix <= length_ && !is_ruled_out(TextView(text).first(prefix))) ++prefix;
    if (prefix > length_) {
      if (!visit(text)) return left_out;
      prefix = length_;
      ++number;
    } else {
      const std::uint64_t ahead =
          completions_[prefix][used[prefix]] - (number == begin ? earlier[prefix] : 0);
      left_out += std::min(ahead, end - number);
      number += ahead;
    }
    if (number >= end) return left_out;
    while (rank[prefix - 1] == std::min(used[prefix - 1], alphabet_ - 1)) --prefix;
    set(prefix - 1, rank[prefix - 1] + 1);
    for (std::size_t i = prefix; i < length_; ++i) set(i, 0);
  }
}

}  // namespace mrrepair::generators
