#include <fmt/core.h>

#include "mrrepair/detail/wording.hpp"
#include "mrrepair/io.hpp"

namespace mrrepair {

Text Input::read() const { return is_file ? read_text(word, kind) : parse_text(word, kind); }

std::string Input::label() const { return printable(word); }

std::string Input::flags() const {
  const std::string symbols =
      kind == SymbolKind::bytes ? "" : fmt::format("--symbols {} ", name(kind));
  if (is_file)
    return symbols + detail::shell_word(word.starts_with('-') && word != "-" ? "./" + word : word);
  return symbols + (word.starts_with('-') ? "--text=" : "--text ") + detail::shell_word(word);
}

}  // namespace mrrepair
