// Runs drawn as the paper's figures are.
#include <algorithm>
#include <cmath>

#include "markup.hpp"
#include "mrrepair/detail/reports.hpp"
#include "mrrepair/detail/table.hpp"
#include "run_layout.hpp"

namespace mrrepair {
namespace detail {
namespace {

constexpr double margin = 10;
constexpr double row_height = 26;
constexpr double letter_width = 8;

double width_of(std::string_view text) {
  return letter_width * static_cast<double>(display_width(text));
}

struct Drawing {
  std::string body;
  double width = 0;
  double height = 0;
};

/// A new variable is blue. What the next step replaces is yellow.
std::string draw_cell(const LayoutCell& cell, double left, double top, double pitch) {
  const double x = left + pitch * static_cast<double>(cell.begin);
  const double width = pitch * static_cast<double>(cell.span);
  return fmt::format(R"(<rect x="{}" y="{}" width="{}" height="{}" fill="{}" stroke="#57606a"/>)"
                     R"(<text x="{}" y="{}" text-anchor="middle"{}>{}</text>)"
                     "\n",
                     x, top, width, row_height - 4,
                     cell.is_taken ? "#ffe9a8"
                     : cell.is_new ? "#d7e9ff"
                                   : "#fff",
                     x + width / 2, top + 15.5,
                     cell.is_new ? R"( fill="#0550ae" font-weight="bold")" : "",
                     escaped(cell.label));
}

Drawing draw(const Exhibit& exhibit) {
  const std::vector<LayoutRow> rows = lay_out(exhibit.run, exhibit.counting);
  const auto caption = [](const LayoutRow& row) {
    return row.rule.empty() ? "" : fmt::format("{} (×{})", row.rule, row.frequency);
  };
  double left = 0;
  double pitch = 22;
  for (const LayoutRow& row : rows) {
    left = std::max(left, width_of(caption(row)) + margin);
    for (const LayoutCell& cell : row.cells)
      pitch =
          std::max(pitch, std::ceil((width_of(cell.label) + 6) / static_cast<double>(cell.span)));
  }
  const std::string sum = size_sum(exhibit.run);
  Drawing drawing{
      fmt::format("<text y=\"14\" font-weight=\"bold\">{}</text>\n", escaped(exhibit.label))};
  drawing.width = std::max({left + pitch * static_cast<double>(rows[0].cells.size()),
                            width_of(exhibit.label), width_of(sum)});
  drawing.height = row_height;
  for (const LayoutRow& row : rows) {
    drawing.body +=
        fmt::format("<text y=\"{}\">{}</text>\n", drawing.height + 15.5, escaped(caption(row)));
    for (const LayoutCell& cell : row.cells)
      drawing.body += draw_cell(cell, left, drawing.height, pitch);
    drawing.height += row_height;
  }
  drawing.height += 20;
  drawing.body += fmt::format("<text y=\"{}\">{}</text>\n", drawing.height - 4, sum);
  return drawing;
}

}  // namespace

}  // namespace detail

std::string figure_svg(const std::vector<Exhibit>& exhibits) {
  using detail::Drawing;
  using detail::margin;
  Drawing all{.width = margin};
  std::string title;
  for (const Exhibit& exhibit : exhibits) {
    const Drawing one = detail::draw(exhibit);
    if (!title.empty()) all.width += 2 * margin;
    all.body +=
        fmt::format("<g transform=\"translate({},{})\">\n{}</g>\n", all.width, margin, one.body);
    all.width += one.width + margin;
    all.height = std::max(all.height, one.height + 2 * margin);
    title += fmt::format("{}{}: {}.", title.empty() ? "" : " ", exhibit.label, show(exhibit.run));
  }
  return detail::svg_document(all.width, all.height, title, all.body);
}

std::string figure_svg(const Verification& verification) {
  for (const Report& report : verification.reports) {
    const auto& found = report.counterexample;
    if (found && !found->exhibits.empty() && found->symbols.size() <= longest_drawn)
      return figure_svg(found->exhibits);
  }
  throw Error(fmt::format("there is no counterexample of up to {} symbols to draw", longest_drawn));
}

}  // namespace mrrepair
