// Throwing Error with a formatted message.
#pragma once

#include <fmt/core.h>

#include "mrrepair/text.hpp"

namespace mrrepair::detail {

template <class... Args>
[[noreturn]] void fail(fmt::format_string<Args...> format, Args&&... args) {
  throw Error(fmt::format(format, std::forward<Args>(args)...));
}

/// Call before allocating a text of this length.
inline void check_text_length(std::uint64_t length) {
  if (length > max_text_length) {
    fail("the text has {} symbols, over the limit of {}", length, max_text_length);
  }
}

}  // namespace mrrepair::detail
