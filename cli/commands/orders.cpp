#include <fmt/format.h>

#include "mrrepair/detail/files.hpp"
#include "mrrepair/detail/table.hpp"
#include "mrrepair/detail/wording.hpp"
#include "outputs.hpp"
#include "print_json.hpp"
#include "shared_flags.hpp"

namespace mrrepair::cli {
namespace {

struct Flags {
  InputFlags input;
  RunFlags run;
  std::size_t max_states = oracle::default_state_budget;
  std::string dot;
  std::string overlap_dot;
  bool json = false;
};

constexpr std::size_t most_phases = 200;
constexpr std::size_t most_phases_shown = 10;
constexpr std::size_t most_orders_shown = 8;

Json run_json(const Grammar& run) {
  return {{"size", full_size(run)},
          {"first_variable", run.first_variable},
          {"rules", run.rules},
          {"start", run.start}};
}

/// Adds the phase to both forms of the report.
void add_phase(const Text& start, const Notation& notation, Json& json, std::string& text) {
  const oracle::OverlapGraph graph(oracle::most_frequent_repeats(start));
  const auto orders = graph.mr_orders();
  Json phase{{"text", start},
             {"frequency", graph.repeats().at(0).starts.size()},
             {"overlaps", graph.edges()},
             {"mr_orders", orders ? Json(*orders) : Json()}};
  for (const oracle::Occurrences& repeat : graph.repeats()) phase["repeats"].push_back(repeat.word);
  json["phases"].push_back(phase);
  if (json["phases"].size() > most_phases_shown) return;

  text += fmt::format(
      "  {} at frequency {}: {}\n", show(start, notation), graph.repeats()[0].starts.size(),
      orders ? detail::counted(orders->size(), "MR-order") : "too many MR-orders to list");
  for (std::size_t k = 0; orders && k < std::min(orders->size(), most_orders_shown); ++k) {
    std::vector<std::string> words;
    for (const std::size_t i : (*orders)[k])
      words.push_back(show(graph.repeats()[i].word, notation));
    text += fmt::format("    {}\n", fmt::join(words, ", then "));
  }
  if (orders && orders->size() > most_orders_shown)
    text += fmt::format("    and {} more\n", orders->size() - most_orders_shown);
}

void report_runs(const oracle::RunGraph& runs, const Notation& notation, Json& json,
                 std::string& text) {
  Grammar smallest = runs.smallest();
  Grammar largest = runs.largest();
  smallest.kind = largest.kind = notation.kind;
  std::vector<std::size_t> full_sizes = runs.sizes();
  for (std::size_t& size : full_sizes)
    size += full_size(smallest) - size_without_terminals(smallest);
  const std::string count = runs.run_count();
  json.update({{"sizes", full_sizes},
               {"sizes_without_terminals", runs.sizes()},
               {"greatest_difference", runs.greatest_difference()},
               {"runs", count.size() < 300 ? Json::parse(count) : Json()},
               {"runs_decimal", count},
               {"smallest", run_json(smallest)},
               {"largest", run_json(largest)},
               {"phases", Json::array()}});
  text =
      detail::Table{
          "ll",
          {{"algorithm", json["algorithm"]},
           {"runs",
            fmt::format("{}, through {}", count, detail::counted(runs.state_count(), "state"))},
           {"sizes", fmt::format("{} (with terminal rules {})", fmt::join(runs.sizes(), ", "),
                                 fmt::join(full_sizes, ", "))},
           {json["algorithm"] == "repair" ? "GSDRP" : "greatest difference",
            std::to_string(runs.greatest_difference())},
           {"a smallest run", show(smallest)},
           {"a largest run", show(largest)}}}
          .text();

  const std::vector<Text> starts = runs.phase_starts();
  json["phase_count"] = starts.size();
  if (!starts.empty()) text += "\nPhases, and the orders of their most frequent maximal repeats:\n";
  for (std::size_t i = 0; i < std::min(starts.size(), most_phases); ++i)
    add_phase(starts[i], notation, json, text);
  if (starts.size() > most_phases_shown)
    text += fmt::format("  and {} more\n", starts.size() - most_phases_shown);
}

int run(const Flags& flags) {
  const Input input = flags.input.only();
  const Outputs outputs({flags.dot, flags.overlap_dot}, flags.input.files, flags.json);
  const Options options = flags.run.paper_options();
  const Text symbols = input.read();
  const Notation notation{first_variable_for(symbols), input.kind};
  if (!flags.overlap_dot.empty()) {
    detail::write_file(flags.overlap_dot,
                       oracle::OverlapGraph(oracle::most_frequent_repeats(symbols)).dot(notation));
  }
  const oracle::RunGraph runs(symbols, options, flags.max_states);
  Json json{{"algorithm", flags.run.algorithm()},
            {"complete", runs.complete()},
            {"states", runs.state_count()},
            {"sizes", Json::array()},
            {"runs", nullptr}};
  std::string text = fmt::format(
      "incomplete: the budget ran out after {}; raise --max-states, or try a shorter text\n{}",
      detail::counted(runs.state_count(), "state"),
      flags.dot.empty() ? "" : "The graph of all runs is not drawn.\n");
  if (runs.complete()) {
    report_runs(runs, notation, json, text);
    if (!flags.dot.empty()) detail::write_file(flags.dot, runs.dot(notation));
  }
  outputs.summary(flags.json ? json_text(json) : text);
  if (!runs.complete() && !outputs.shows_summary()) tell(text.substr(0, text.find('\n')));
  return runs.complete() ? as_expected : finding;
}

}  // namespace

Command orders_command() {
  Command command{"orders", "Follow every tie order", "--text abcdeabccde --algorithm repair"};
  Flags& flags = command.runs(run);
  flags.input.declare(command);
  flags.run.declare_algorithm(command,
                              "One of repair, naive-mr-repair, mr-repair (default mr-repair)");
  declare_counting(command, flags.run.counting);
  flags.run.declare_trim(command);
  declare_max_states(command, flags.max_states);
  command.path("--dot", "FILE", flags.dot, "Draw the graph of all runs")
      .path("--overlap-dot", "FILE", flags.overlap_dot, "Draw the overlap graph");
  return command;
}

}  // namespace mrrepair::cli
