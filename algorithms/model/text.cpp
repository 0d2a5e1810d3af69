#include "mrrepair/text.hpp"

#include <algorithm>
#include <unordered_map>

#include "mrrepair/detail/errors.hpp"

namespace mrrepair {

Text to_text(std::string_view bytes) {
  detail::check_text_length(bytes.size());
  const auto* begin = reinterpret_cast<const unsigned char*>(bytes.data());
  return {begin, begin + bytes.size()};
}

Text canonical(TextView text) {
  constexpr std::size_t short_text = 64;  // Up to here, looking back beats hashing.
  Text result(text.size());
  if (text.size() <= short_text) {
    Symbol unused = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
      const auto first = static_cast<std::size_t>(std::ranges::find(text, text[i]) - text.begin());
      result[i] = first == i ? unused++ : result[first];
    }
    return result;
  }
  std::unordered_map<Symbol, Symbol> names;
  std::ranges::transform(text, result.begin(), [&](Symbol symbol) {
    return names.try_emplace(symbol, static_cast<Symbol>(names.size())).first->second;
  });
  return result;
}

bool isomorphic(TextView left, TextView right) {
  return left.size() == right.size() && canonical(left) == canonical(right);
}

}  // namespace mrrepair
