// Small random changes, for a guided search.
#include <algorithm>

#include "mrrepair/generators.hpp"

namespace mrrepair::generators {
namespace {

class Mutation {
 public:
  Mutation(Text& text, std::size_t alphabet, Random& random)
      : text_(text), alphabet_(alphabet), random_(random) {}

  void apply() {
    if (text_.empty()) return text_.push_back(symbol());
    const auto place = text_.begin() + index();
    const auto end = place + std::min<std::ptrdiff_t>(text_.end() - place, block_length());
    const Text block(place, end);
    switch (random_.below(10)) {
      case 0:
      case 1:
        *place = symbol();
        break;
      case 2:
        text_.insert(place + static_cast<std::ptrdiff_t>(random_.below(2)), symbol());
        break;
      case 3:
        text_.erase(place);
        break;
      case 4:
        text_.erase(place, end);
        break;
      case 5:
        insert_anywhere(block);
        break;
      case 6:
        text_.erase(place, end);
        insert_anywhere(block);
        break;
      case 7:
        std::replace(place, end, block[0], symbol());
        break;
      case 8:
        lengthen_repeat(block);
        break;
      default:
        copy_renamed(block);
    }
  }

 private:
  std::ptrdiff_t index() { return static_cast<std::ptrdiff_t>(random_.below(text_.size())); }

  /// Mostly short, sometimes as long as the text.
  std::ptrdiff_t block_length() {
    return 1 + static_cast<std::ptrdiff_t>(random_.below(1 + index()));
  }

  /// Mostly a symbol of the text, since a new one seldom makes a repeat.
  Symbol symbol() {
    return text_.empty() || random_.below(4) == 0 ? letter(random_.below(alphabet_))
                                                  : text_[index()];
  }

  void insert_anywhere(const Text& block) {
    const auto place = static_cast<std::ptrdiff_t>(random_.below(text_.size() + 1));
    text_.insert(text_.begin() + place, block.begin(), block.end());
  }

  /// Puts one more symbol after each occurrence of the block's first symbol.
  void lengthen_repeat(const Text& block) {
    const Symbol added = letter(random_.below(alphabet_));
    Text longer;
    for (const Symbol old : text_) {
      longer.push_back(old);
      if (old == block[0]) longer.push_back(added);
    }
    text_ = std::move(longer);
  }

  /// Inserts the block's structure again, with other letters.
  void copy_renamed(const Text& block) {
    Text renamed = canonical(block);
    const std::size_t first = random_.below(alphabet_);
    for (Symbol& rank : renamed) rank = letter((first + rank) % alphabet_);
    insert_anywhere(renamed);
  }

  Text& text_;
  std::size_t alphabet_;
  Random& random_;
};

}  // namespace

void mutate(Text& text, std::size_t max_length, std::size_t alphabet, Random& random) {
  Mutation mutation(text, std::max<std::size_t>(alphabet, 1), random);
  do {
    mutation.apply();
  } while (text.empty() || random.below(4) == 0);
  if (text.size() <= max_length) return;
  if (random.below(2) == 0)
    std::shift_left(text.begin(), text.end(),
                    static_cast<std::ptrdiff_t>(text.size() - max_length));
  text.resize(max_length);
}

}  // namespace mrrepair::generators
