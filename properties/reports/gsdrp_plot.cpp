#include <cmath>

#include "markup.hpp"

namespace mrrepair::detail {
namespace {

constexpr int longest = 100;
constexpr int highest = 25;

double x_of(double length) { return 50 + 5.6 * length; }
double y_of(double value) { return 330 - 12.4 * value; }

std::string axes() {
  std::string body;
  for (int value = 0; value <= highest; value += 5) {
    body += fmt::format(
        R"(<path d="M{} {:.1f}H{}" stroke="#d8dee4"/><text x="42" y="{:.1f}" text-anchor="end">{}</text>)",
        x_of(0), y_of(value), x_of(longest), y_of(value) + 4, value);
  }
  for (int length = 0; length <= longest; length += 20) {
    body += fmt::format(R"(<text x="{:.1f}" y="350" text-anchor="middle">{}</text>)", x_of(length),
                        length);
  }
  return body +
         R"(<text x="330" y="372" text-anchor="middle">text length n</text>)"
         R"svg(<text transform="translate(16,175) rotate(-90)" text-anchor="middle">GSDRP</text>)svg";
}

std::string legend(int line, std::string_view colour, std::string_view text) {
  return fmt::format(R"(<text x="60" y="{}" fill="{}">{}</text>)"
                     "\n",
                     38 + 18 * line, colour, escaped(text));
}

}  // namespace

std::string gsdrp_plot(const SearchResult& gsdrp) {
  constexpr std::string_view blue = "#0550ae";
  constexpr std::string_view orange = "#bc4c00";
  std::string steps = fmt::format("M{} {}", x_of(0), y_of(0));
  for (int length = 8; length <= longest; length += 8)
    steps += fmt::format("H{:.1f}V{:.1f}", x_of(length), y_of(length / 4.0));
  std::string body =
      axes() + fmt::format(R"(<path d="{}H{}" fill="none" stroke="{}" stroke-width="2"/>)", steps,
                           x_of(longest), blue);

  // The paper's construction exists at n = 6f² − 2f, and works from f = 3 on.
  std::string curve;
  for (int length = 48; length <= longest; ++length) {
    curve += fmt::format("{}{:.1f} {:.1f}", curve.empty() ? 'M' : 'L', x_of(length),
                         y_of((std::sqrt(6.0 * length + 1) + 13) / 6));
  }
  body += fmt::format(
      R"(<path d="{}" fill="none" stroke="{}" stroke-width="2" stroke-dasharray="5 4"/>)", curve,
      orange);
  for (int f = 3; 6 * f * f - 2 * f <= longest; ++f) {
    body += fmt::format(R"(<rect x="{:.1f}" y="{:.1f}" width="8" height="8" fill="{}"/>)",
                        x_of(6 * f * f - 2 * f) - 4, y_of(f + 2) - 4, orange);
  }
  for (const BestText& best : gsdrp.best) {
    body += fmt::format(R"(<circle cx="{:.1f}" cy="{:.1f}" r="2.6"/>)",
                        x_of(static_cast<double>(best.symbols.size())), y_of(best.value));
  }
  body += legend(0, "#1f2328",
                 fmt::format("● greatest GSDRP from left to right, to n = {}",
                             gsdrp.exhaustive_length.value_or(0)));
  body += legend(1, blue, "─ linear lower bound 2⌊n/8⌋");
  body += legend(2, orange, "■ the paper's (√(6n+1) + 13)/6");
  return svg_document(
      640, 382, "The greatest GSDRP against the paper's lower bound and the linear one", body);
}

}  // namespace mrrepair::detail
