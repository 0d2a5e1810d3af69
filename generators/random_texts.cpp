// A shape gives a text over the letters 0, 1, 2, ..., and an alphabet then turns those into
// symbols.
#include <algorithm>
#include <array>
#include <mutex>

#include "mrrepair/generators.hpp"
#include "mrrepair/rapidcheck.hpp"

namespace mrrepair::generators {
namespace {

/// Draws from RapidCheck's source of randomness.
class Draw {
 public:
  explicit Draw(const rc::Random& source) : source_(source) {}

  std::size_t between(std::size_t low, std::size_t high) {
    return low + source_.next() % (high - low + 1);
  }

  Text word(std::size_t length, std::size_t letters) {
    Text text(length);
    for (Symbol& symbol : text) symbol = static_cast<Symbol>(between(0, letters - 1));
    return text;
  }

  /// A word of letters that no other call returns.
  Text fresh(std::size_t length) {
    Text text(length);
    for (Symbol& symbol : text) symbol = unused_++;
    return text;
  }

 private:
  rc::Random source_;
  Symbol unused_ = 8;
};

void append(Text& text, TextView more) { text.insert(text.end(), more.begin(), more.end()); }

// Each shape returns about n letters or more.

Text few_letters(std::size_t n, Draw& draw) { return draw.word(n, draw.between(2, 4)); }

Text many_letters(std::size_t n, Draw& draw) { return draw.word(n, 1 + n / 2); }

Text planted_repeats(std::size_t n, Draw& draw) {
  std::vector<Text> words(draw.between(1, 3));
  for (Text& word : words) {
    const std::size_t length = draw.between(2, 2 + n / 3);
    word = draw.between(0, 1) == 0 ? draw.fresh(length) : draw.word(length, 6);
  }
  Text text;
  while (text.size() < n) {
    append(text, words[draw.between(0, words.size() - 1)]);
    append(text, draw.word(draw.between(0, 2), 8));
  }
  return text;
}

/// Words that all occur equally often. Each begins with the letter that another ends with, and
/// where two such follow each other they often share it.
Text tied_overlaps(std::size_t n, Draw& draw) {
  const std::size_t count = draw.between(2, 4);
  const std::size_t joints = draw.between(count, count + 1);  // As many as words: a cycle.
  std::vector<Text> words;
  for (std::size_t i = 0; i < count; ++i) {
    Text word{static_cast<Symbol>(i)};
    append(word, draw.fresh(draw.between(0, 2)));
    word.push_back(static_cast<Symbol>((i + 1) % joints));
    words.insert(words.end(), std::max<std::size_t>(2, n / (3 * count)), word);
  }
  Text text;
  while (!words.empty()) {
    const auto pick =
        words.begin() + static_cast<std::ptrdiff_t>(draw.between(0, words.size() - 1));
    if (!text.empty() && text.back() == pick->front() && draw.between(0, 3) != 0) text.pop_back();
    append(text, *pick);
    words.erase(pick);
  }
  return text;
}

/// Chains u w u w u, in which the repeat u w u overlaps itself.
Text self_overlaps(std::size_t n, Draw& draw) {
  const Text w = draw.fresh(draw.between(1, 4));
  Text text;
  while (text.size() < n) {
    text.push_back(0);
    for (std::size_t links = draw.between(1, 5); links > 0; --links) {
      append(text, w);
      text.push_back(0);
    }
    append(text, draw.word(draw.between(0, 2), 4));
  }
  return text;
}

Text runs(std::size_t n, Draw& draw) {
  const std::size_t letters = draw.between(2, 4);
  const std::size_t longest = draw.between(3, 3 + n / 4);
  Text text;
  while (text.size() < n) {
    const auto symbol = static_cast<Symbol>(draw.between(0, letters - 1));
    text.insert(text.end(), draw.between(1, longest), symbol);
  }
  return text;
}

Text near_periodic(std::size_t n, Draw& draw) {
  const Text period = draw.word(draw.between(1, 2 + n / 4), 5);
  Text text;
  while (text.size() <= n) append(text, period);
  for (std::size_t defects = draw.between(0, 3); defects > 0; --defects) {
    const std::size_t place = draw.between(0, n);
    text[place] = static_cast<Symbol>(draw.between(0, 5));
  }
  return text;
}

/// Repeats within repeats, as LZ77 would decode them.
Text copied_pieces(std::size_t n, Draw& draw) {
  Text text = draw.word(2, 4);
  while (text.size() < n) {
    const std::size_t source = draw.between(0, text.size() - 1);
    const std::size_t length = draw.between(1, text.size());
    for (std::size_t i = 0; i < length; ++i) text.push_back(text[source + i]);
    append(text, draw.word(draw.between(0, 1), 6));
  }
  return text;
}

constexpr std::array shapes{few_letters,   many_letters, planted_repeats, tied_overlaps,
                            self_overlaps, runs,         near_periodic,   copied_pieces};

void choose_symbols(Text& text, Draw& draw) {
  const std::size_t alphabet = draw.between(0, 5);
  const auto offset = static_cast<Symbol>(draw.between(0, 255));
  for (Symbol& symbol : text) {
    switch (alphabet) {
      case 0:  // 0x00, 0xFF, 0x01, 0xFE, ...
        symbol = (symbol % 2 == 0 ? symbol / 2 : 255 - symbol / 2) % 256;
        break;
      case 1:  // Any bytes, in any order.
        symbol = (offset + symbol * 167) % 256;
        break;
      case 2:  // Up to 2³¹, and alike in their low bits if the offset is even.
        symbol = (offset + symbol * (offset % 2 == 0 ? 0x10000 : 0x9E3779B1)) % 0x80000000;
        break;
      default:
        symbol = letter(symbol);
    }
  }
}

}  // namespace

rc::Gen<Text> texts(std::size_t max_length) {
  return [max_length](const rc::Random& source, int size) {
    Draw draw(source);
    const auto growth = static_cast<std::size_t>(std::clamp(size, 0, rc::kNominalSize));
    const std::size_t least = std::min<std::size_t>(max_length, 8);
    const std::size_t most = least + (max_length - least) * growth / rc::kNominalSize;
    const std::size_t length = draw.between(most * 2 / 3, most);
    Text text = shapes[draw.between(0, shapes.size() - 1)](length, draw);
    text.resize(std::min(text.size(), most));
    choose_symbols(text, draw);
    return rc::shrinkable::shrinkRecur(std::move(text), &shrinks);
  };
}

std::vector<Text> random_texts(std::size_t count, std::size_t max_length, std::uint64_t seed) {
  static std::mutex rapidcheck_is_not_thread_safe;
  const std::scoped_lock lock(rapidcheck_is_not_thread_safe);
  const rc::Gen<Text> generator = texts(max_length);
  rc::Random source(seed);
  std::vector<Text> result(count);
  for (std::size_t i = 0; i < count; ++i) {
    result[i] =
        generator(source.split(), static_cast<int>(rc::kNominalSize - i * 37 % 101)).value();
  }
  return result;
}

std::vector<Text> random_renamings(const std::vector<Text>& texts, std::size_t count,
                                   std::uint64_t seed) {
  Draw draw((rc::Random(seed)));
  std::vector<Text> result(texts.empty() ? 0 : count);
  for (Text& text : result) {
    text = canonical(texts[draw.between(0, texts.size() - 1)]);
    Text names(text.empty() ? 0 : std::ranges::max(text) + 1);
    for (std::size_t i = 0; i < names.size(); ++i) {
      names[i] = letter(i);
      std::swap(names[i], names[draw.between(0, i)]);
    }
    for (Symbol& symbol : text) symbol = names[symbol];
  }
  return result;
}

}  // namespace mrrepair::generators
