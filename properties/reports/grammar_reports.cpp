// Reports on the sizes of grammars: of one, and the table of many.
#include "json.hpp"
#include "mrrepair/detail/errors.hpp"
#include "mrrepair/detail/table.hpp"
#include "mrrepair/names.hpp"
#include "mrrepair/report.hpp"

namespace mrrepair {
namespace {

/// Each figure with its JSON key and its label.
std::vector<std::tuple<const char*, const char*, std::size_t>> figures(const GrammarSummary& of) {
  return {
      {"length", "text length", of.length},
      {"rule_count", "rules", of.rule_count},
      {"rules_length", "their total length", of.rules_length},
      {"start_length", "start rule", of.start_length},
      {"size_without_terminals", "size without terminal rules", of.rules_length + of.start_length},
      {"size", "size with terminal rules", of.full_size}};
}

/// CSV has the names of the JSON keys, and the terminal has shorter ones.
detail::Table table_of(const std::vector<Measurement>& rows, bool csv) {
  detail::Table table{
      "lllrrrrrr",
      {{"input", "algorithm", "ties", csv ? "rule_count" : "rules", "rules_length", "start_length",
        csv ? "size_without_terminals" : "total", "bytes", "seconds"}}};
  for (const Measurement& row : rows) {
    const std::optional<Ties> ties = row.contender.ties();
    std::vector<std::string> cells{row.input.label(), row.contender.algorithm,
                                   std::string(ties ? name(*ties) : "")};
    for (const std::size_t number :
         {row.rule_count, row.rules_length, row.start_length, row.total(), row.bytes}) {
      cells.push_back(csv ? std::to_string(number) : grouped(number));
    }
    cells.push_back(fmt::format("{:.3f}", row.seconds));
    table.rows.push_back(std::move(cells));
  }
  return table;
}

}  // namespace

GrammarSummary summarize(const Grammar& grammar, const Contender& maker, bool with_trace) {
  constexpr std::size_t longest_traced = 200;
  const std::size_t length = derived_length(grammar);
  if (with_trace && length > longest_traced) {
    detail::fail("--trace shows texts of up to {} symbols, and this one has {}", longest_traced,
                 length);
  }
  return {.algorithm = maker.algorithm,
          .length = length,
          .rule_count = grammar.rules.size(),
          .rules_length = rules_length(grammar),
          .start_length = grammar.start.size(),
          .full_size = full_size(grammar),
          .trace = with_trace ? trace(grammar, maker.options.counting) : ""};
}

std::string describe(const GrammarSummary& summary) {
  detail::Table table{"lr", {{"algorithm", summary.algorithm}}};
  for (const auto& [key, label, value] : figures(summary))
    table.rows.push_back({label, grouped(value)});
  return (summary.trace.empty() ? "" : summary.trace + '\n') + table.text();
}

std::string to_json(const GrammarSummary& summary) {
  nlohmann::ordered_json json{{"algorithm", summary.algorithm}};
  for (const auto& [key, label, value] : figures(summary)) json[key] = value;
  if (!summary.trace.empty()) json["trace"] = summary.trace;
  return detail::json_line(json);
}

std::string describe(const std::vector<Measurement>& rows) { return table_of(rows, false).text(); }

std::string to_csv(const std::vector<Measurement>& rows) { return table_of(rows, true).csv(); }

std::string to_json(const std::vector<Measurement>& rows) {
  auto list = nlohmann::ordered_json::array();
  for (const Measurement& row : rows) {
    const std::optional<Ties> ties = row.contender.ties();
    list.push_back({{"input", row.input.word},
                    {"length", row.length},
                    {"algorithm", row.contender.algorithm},
                    {"ties", ties ? nlohmann::ordered_json(name(*ties)) : nullptr},
                    {"rule_count", row.rule_count},
                    {"rules_length", row.rules_length},
                    {"start_length", row.start_length},
                    {"size_without_terminals", row.total()},
                    {"bytes", row.bytes},
                    {"seconds", row.seconds}});
  }
  return detail::json_line({{"rows", list}});
}

}  // namespace mrrepair
