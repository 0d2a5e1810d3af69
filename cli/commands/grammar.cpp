#include <nlohmann/json.hpp>

#include "inputs.hpp"
#include "mrrepair/detail/files.hpp"
#include "mrrepair/detail/peer_formats.hpp"
#include "mrrepair/detail/table.hpp"
#include "mrrepair/detail/wording.hpp"
#include "terminal.hpp"

namespace mrrepair::cli {

int grammar_command(const Arguments& arguments) {
  constexpr std::size_t longest_traced = 200;
  const Input input = only_input(arguments);
  const GrammarFormat format = arguments.format.value_or(detail::format_by_name(arguments.output));
  if (input.is_file && !arguments.output.empty()) {
    for (const std::string& file : detail::grammar_files(arguments.output, format))
      detail::refuse_overwriting(input.word, file);
  }
  const Grammar grammar = build_grammar_of(input, arguments);
  const std::size_t length = derived_length(grammar);
  if (arguments.trace && length > longest_traced) {
    detail::fail("--trace shows texts of up to {} symbols, and this one has {}", longest_traced,
                 length);
  }
  if (!arguments.output.empty()) write_grammar(arguments.output, grammar, format);
  if (!arguments.dot.empty()) detail::write_file(arguments.dot, detail::grammar_dot(grammar));
  if (arguments.output == "-" || arguments.dot == "-") return as_expected;

  const std::array<std::tuple<const char*, const char*, std::size_t>, 6> sizes{{
      {"length", "text length", length},
      {"rule_count", "rules", grammar.rules.size()},
      {"rules_length", "their total length", rules_length(grammar)},
      {"start_length", "start rule", grammar.start.size()},
      {"size_without_terminals", "size without terminal rules", size_without_terminals(grammar)},
      {"size", "size with terminal rules", full_size(grammar)},
  }};
  Json json{{"algorithm", arguments.algorithm()}};
  detail::Table table{"lr", {{"algorithm", arguments.algorithm()}}};
  for (const auto& [key, label, value] : sizes) {
    json[key] = value;
    table.rows.push_back({label, detail::grouped(value)});
  }
  const std::string trace =
      arguments.trace ? detail::trace(grammar, arguments.options().counting) : "";
  if (arguments.trace) json["trace"] = trace;
  if (arguments.json) {
    print_json(json);
  } else {
    print((arguments.trace ? trace + '\n' : "") + table.text());
  }
  return as_expected;
}

}  // namespace mrrepair::cli
