// Labels for Graphviz.
#pragma once

#include <string>
#include <string_view>

namespace mrrepair::detail {

/// A quoted DOT string that Graphviz draws as `text`. It reads HTML entities even there.
inline std::string dot_string(std::string_view text) {
  std::string quoted = "\"";
  for (const char c : text) {
    if (c == '"' || c == '\\') quoted += '\\';
    quoted += c;
    if (c == '&') quoted += "amp;";
  }
  return quoted + '"';
}

}  // namespace mrrepair::detail
