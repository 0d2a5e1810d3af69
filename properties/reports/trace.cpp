#include <algorithm>

#include "mrrepair/detail/expansion.hpp"
#include "mrrepair/detail/table.hpp"
#include "mrrepair/report.hpp"
#include "run_layout.hpp"

namespace mrrepair::detail {

std::vector<LayoutRow> lay_out(const Grammar& run, Counting counting) {
  const Notation notation{run.first_variable, run.kind};
  const std::vector<std::size_t> lengths = expanded_lengths(run);
  std::vector<LayoutRow> rows;
  Text above;
  for (std::size_t steps = 0; steps <= run.rules.size(); ++steps) {
    LayoutRow row;
    if (steps > 0) {
      const Text& word = run.rules[steps - 1];
      row.rule = fmt::format("v{} → {}", steps, show(word, notation));
      for (std::size_t i = 0; i + word.size() <= above.size(); ++i) {
        if (!std::ranges::equal(TextView(above).subspan(i, word.size()), word)) continue;
        ++row.frequency;
        if (counting == Counting::non_overlapping && word.size() == 2) ++i;
      }
    }
    above = text_after(run, steps);
    for (std::size_t column = 0; const Symbol symbol : above) {
      const std::size_t span = run.is_variable(symbol) ? lengths[symbol - run.first_variable] : 1;
      const bool is_new = steps > 0 && symbol == run.variable(steps - 1);
      row.cells.push_back({show(Text{symbol}, notation), column, span, is_new});
      if (is_new) {
        for (LayoutCell& cell : rows.back().cells)
          cell.is_taken |= column <= cell.begin && cell.begin < column + span;
      }
      column += span;
    }
    rows.push_back(std::move(row));
  }
  return rows;
}

std::string size_sum(const Grammar& run) {
  return fmt::format("size {} = rules {} + start {}", size_without_terminals(run),
                     rules_length(run), run.start.size());
}

}  // namespace mrrepair::detail

namespace mrrepair {

std::string trace(const Grammar& run, Counting counting) {
  using namespace detail;
  const std::vector<LayoutRow> rows = lay_out(run, counting);
  std::size_t pitch = 2;  // A column, with the bar before it.
  for (const LayoutRow& row : rows) {
    for (const LayoutCell& cell : row.cells)
      pitch = std::max(pitch, (display_width(cell.label) + cell.span) / cell.span);
  }
  Table table{"lrl", {{"rule", "frequency", "text"}}};
  for (const LayoutRow& row : rows) {
    std::string line;
    for (const LayoutCell& cell : row.cells)
      line += fmt::format("|{:^{}}", cell.label, cell.span * pitch - 1);
    table.rows.push_back(
        {row.rule, row.rule.empty() ? "" : std::to_string(row.frequency), line + '|'});
  }
  return table.text();
}

}  // namespace mrrepair
