// Long texts of bytes.
#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <utility>

#include "mrrepair/detail/errors.hpp"
#include "mrrepair/generators.hpp"

namespace mrrepair::generators {
namespace {

std::string random_string(std::size_t length, unsigned first, unsigned alphabet, Random& random) {
  std::string text(length, '\0');
  for (char& c : text) c = static_cast<char>(first + random.below(alphabet));
  return text;
}

/// Joins the versions of a block, which `edit` changes after each, up to the length.
template <class Edit>
std::string versions(std::string block, std::size_t length, Edit edit) {
  std::string text;
  text.reserve(length);
  while (text.size() < length) {
    text.append(block, 0, length - text.size());
    edit(block);
  }
  return text;
}

std::string fibonacci(std::size_t length, std::uint64_t /*seed*/) {
  std::string text = "ab";
  text.reserve(length);
  for (std::size_t previous = 1; text.size() < length;) {
    const std::size_t current = text.size();
    text.append(text, 0, std::min(previous, length - current));
    previous = current;
  }
  text.resize(length);
  return text;
}

std::string thue_morse(std::size_t length, std::uint64_t /*seed*/) {
  std::string text(length, '\0');
  for (std::size_t i = 0; i < length; ++i) text[i] = std::popcount(i) % 2 == 0 ? 'a' : 'b';
  return text;
}

std::string rand77(std::size_t length, std::uint64_t seed) {
  Random random(seed);
  return versions(random_string((length + 31) / 32, '0', 77, random), length, [](std::string&) {});
}

/// Made-up prose. The frequencies of letters and of words fall off steeply, as in a language.
class Prose {
 public:
  explicit Prose(Random& random) : random_(random), words_(std::size_t{1} << 13) {
    constexpr std::string_view letters = "etaoinshrdlcumwfgypbvkjxqz";
    for (std::size_t rank = 0; rank < words_.size(); ++rank) {
      const std::size_t length = 1 + std::bit_width(rank) / 3 + random_.below(5);
      for (std::size_t i = 0; i < length; ++i) {
        words_[rank] += letters[random_.below(1 + random_.below(letters.size()))];
      }
      if (random_.below(8) == 0) words_[rank][0] += 'A' - 'a';
      if (random_.below(40) == 0) words_[rank] = std::to_string(random_.below(2000));
    }
  }

  std::string passage(std::size_t length) {
    std::string text;
    while (text.size() < length) {
      text += words_[random_.below(std::size_t{1} << random_.between(2, 13))];
      const std::uint64_t roll = random_.below(100);
      text += roll < 1 ? ".\n" : roll < 6 ? ". " : roll < 12 ? ", " : " ";
    }
    return text;
  }

 private:
  Random& random_;
  std::vector<std::string> words_;
};

std::string edit_history(std::size_t length, std::uint64_t seed) {
  Random random(seed);
  Prose prose(random);
  const std::size_t article = std::clamp<std::size_t>(length / 20, 40, 50000);
  return versions(prose.passage(article), length, [&](std::string& text) {
    for (std::uint64_t edits = random.between(1, 3); edits > 0; --edits) {
      const std::size_t place = random.below(text.size());
      const std::size_t removed = random.below(text.size() > article ? 48 : 32);
      text.replace(place, removed, prose.passage(1 + random.below(32)));
    }
  });
}

std::string near_copies(std::size_t length, std::uint64_t seed) {
  Random random(seed);
  return versions(random_string((length + 4) / 5, 'a', 4, random), length, [&](std::string& text) {
    for (std::size_t changes = 1 + text.size() / 500; changes > 0; --changes) {
      const std::size_t place = random.below(text.size());
      text[place] = static_cast<char>('a' + random.below(4));
    }
  });
}

}  // namespace

std::string fibonacci_word(std::size_t k) {
  if (k == 0) return "b";
  std::size_t length = 1;
  for (std::size_t previous = 1; k > 1; --k) {
    length += std::exchange(previous, length);
    detail::check_text_length(length);
  }
  return fibonacci(length, 0);
}

const std::vector<Family>& families() {
  static const std::vector<Family> all{
      {"fibonacci", "a prefix of the Fibonacci word", fibonacci},
      {"thue-morse", "a prefix of the Thue-Morse word", thue_morse},
      {"rand77", "32 copies of a random block over 77 symbols", rand77},
      {"edit-history", "versions of a made-up article of up to 50 kB, a few edits apart",
       edit_history},
      {"near-copies", "five random sequences over 4 symbols, 0.2% of edits apart", near_copies},
      {"run", "one symbol, repeated",
       [](std::size_t length, std::uint64_t) { return std::string(length, 'a'); }},
      {"random", "random bytes",
       [](std::size_t length, std::uint64_t seed) {
         Random random(seed);
         return random_string(length, 0, 256, random);
       }},
  };
  return all;
}

const Family& family(std::string_view name) {
  std::vector<std::string_view> known;
  for (const Family& candidate : families()) {
    if (candidate.name == name) return candidate;
    known.push_back(candidate.name);
  }
  detail::fail("unknown family '{}'; the families are {}", name, fmt::join(known, ", "));
}

}  // namespace mrrepair::generators
