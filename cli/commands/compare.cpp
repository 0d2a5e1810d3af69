#include <nlohmann/json.hpp>

#include "inputs.hpp"
#include "mrrepair/detail/compare.hpp"
#include "mrrepair/detail/errors.hpp"
#include "mrrepair/detail/names.hpp"
#include "mrrepair/detail/table.hpp"
#include "mrrepair/detail/wording.hpp"
#include "terminal.hpp"

namespace mrrepair::cli {

int compare_command(const Arguments& arguments) {
  const std::vector<Input> inputs = all_inputs(arguments);
  if (inputs.empty()) detail::fail("give at least one input (a file, - or --text STRING)");
  if (arguments.json && arguments.csv) detail::fail("give --json or --csv, not both");
  const auto contenders =
      detail::contenders(arguments.algorithms, arguments.ties, arguments.options());
  std::vector<Text> texts;  // All are read first, so that a bad name costs no work.
  for (const Input& input : inputs) texts.push_back(input.read());

  Json json{{"rows", Json::array()}};
  // CSV has the names of the JSON keys, and the terminal has shorter ones.
  const char* const rules = arguments.csv ? "rule_count" : "rules";
  const char* const total = arguments.csv ? "size_without_terminals" : "total";
  detail::Table table{"lllrrrrrr",
                      {{"input", "algorithm", "ties", rules, "rules_length", "start_length", total,
                        "bytes", "seconds"}}};
  for (std::size_t i = 0; i < inputs.size(); ++i) {
    for (const detail::Measurement& row :
         detail::measure(texts[i], inputs[i].kind, contenders, progress_line())) {
      const std::string ties(detail::name(row.contender.options.ties));
      json["rows"].push_back({{"input", inputs[i].word},
                              {"length", texts[i].size()},
                              {"algorithm", row.contender.algorithm},
                              {"ties", ties},
                              {"rule_count", row.rule_count},
                              {"rules_length", row.rules_length},
                              {"start_length", row.start_length},
                              {"size_without_terminals", row.total()},
                              {"bytes", row.bytes},
                              {"seconds", row.seconds}});
      table.rows.push_back({inputs[i].label(), row.contender.algorithm, ties});
      for (const std::size_t number :
           {row.rule_count, row.rules_length, row.start_length, row.total(), row.bytes}) {
        table.rows.back().push_back(arguments.csv ? std::to_string(number)
                                                  : detail::grouped(number));
      }
      table.rows.back().push_back(fmt::format("{:.3f}", row.seconds));
    }
  }
  arguments.json ? print_json(json) : print(arguments.csv ? table.csv() : table.text());
  return as_expected;
}

}  // namespace mrrepair::cli
