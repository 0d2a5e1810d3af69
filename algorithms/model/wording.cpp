#include "mrrepair/detail/wording.hpp"

#include <fmt/core.h>
#include <utf8.h>

#include <algorithm>
#include <cctype>

namespace mrrepair {

std::string grouped(std::uint64_t number) {
  std::string digits = std::to_string(number);
  for (std::size_t end = digits.size(); end > 3; end -= 3) digits.insert(end - 3, ",");
  return digits;
}

std::string counted(std::uint64_t number, std::string_view noun) {
  return fmt::format("{} {}{}", grouped(number), noun, number == 1 ? "" : "s");
}

bool detail::is_harmless(char32_t code_point) {
  const auto within = [&](char32_t low, char32_t high) {
    return low <= code_point && code_point <= high;
  };
  const bool control = code_point < 0x20 || within(0x7F, 0x9F);
  const bool layout = within(0x200B, 0x200F) || within(0x2028, 0x202E) || within(0x2066, 0x2069);
  const bool no_character =
      within(0xD800, 0xDFFF) || within(0xFFFE, 0xFFFF) || code_point > 0x10FFFF;
  return !control && !layout && !no_character;
}

std::string printable(std::string_view string) {
  std::string result;
  while (!string.empty()) {
    const std::string_view head = string.substr(0, 4);
    const char* end = head.data();
    const bool valid = utf8::find_invalid(head.begin(), head.end()) != head.begin();
    const bool harmless = valid && detail::is_harmless(utf8::unchecked::next(end));
    const std::size_t length = harmless ? static_cast<std::size_t>(end - head.data()) : 1;
    result += harmless ? std::string(head.substr(0, length))
                       : fmt::format("\\x{:02x}", static_cast<unsigned char>(head[0]));
    string.remove_prefix(length);
  }
  return result;
}

std::string detail::shell_word(std::string_view string) {
  const auto plain = [](unsigned char c) {
    return std::isalnum(c) != 0 ||
           std::string_view("_-./,:=+").find(static_cast<char>(c)) != std::string_view::npos;
  };
  if (!string.empty() && std::ranges::all_of(string, plain)) return std::string(string);

  // Control characters need $'...', in which a backslash is special too.
  const bool escapes = printable(string) != string;
  std::string body;
  for (const char c : string) {
    if (c == '\'') {
      body += escapes ? "\\'" : "'\\''";
    } else {
      body.append(escapes && c == '\\' ? 2 : 1, c);
    }
  }
  return escapes ? "$'" + printable(body) + "'" : "'" + body + "'";
}

}  // namespace mrrepair
