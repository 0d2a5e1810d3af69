// What the HTML page and its pictures share.
#pragma once

#include "mrrepair/search.hpp"

namespace mrrepair::detail {

/// The text for HTML or SVG, in an element or a quoted attribute.
inline std::string escaped(std::string_view text) {
  std::string result;
  for (const char c : text) {
    switch (c) {
      case '&':
        result += "&amp;";
        break;
      case '<':
        result += "&lt;";
        break;
      case '>':
        result += "&gt;";
        break;
      case '"':
        result += "&quot;";
        break;
      case '\'':
        result += "&#39;";
        break;
      default:
        result += c;
    }
  }
  return result;
}

/// A picture with a white ground, so that it reads on a dark page too.
inline std::string svg_document(double width, double height, std::string_view title,
                                std::string_view body) {
  return fmt::format(
      R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0}" height="{1}" viewBox="0 0 {0} {1}" role="img" )"
      R"(font-family="DejaVu Sans Mono,Menlo,Consolas,monospace" font-size="13" fill="#1f2328">)"
      "\n<title>{2}</title>\n"
      R"(<rect width="{0}" height="{1}" fill="#fff"/>)"
      "\n{3}</svg>\n",
      width, height, escaped(title), body);
}

/// The greatest GSDRP of each length, against the paper's bound and the linear one.
std::string gsdrp_plot(const SearchResult& gsdrp);

}  // namespace mrrepair::detail
