#include "mrrepair/report.hpp"
#include "outputs.hpp"
#include "shared_flags.hpp"

namespace mrrepair::cli {
namespace {

struct OrdersFlags {
  InputFlags input;
  RunFlags run;
  std::size_t max_states = oracle::single_text_budget;
  std::string dot;
  std::string overlap_dot;
  bool json = false;
};

int run_orders(const OrdersFlags& flags) {
  const Input input = flags.input.only();
  const Outputs outputs({flags.dot, flags.overlap_dot}, flags.input.files, flags.json);
  const Options options = flags.run.paper_options();
  const Text text = input.read();
  const Orders orders = follow_orders(text, input.kind, options, flags.max_states);
  if (!flags.overlap_dot.empty()) {
    write_file(flags.overlap_dot,
               oracle::OverlapGraph(oracle::most_frequent_repeats(text)).dot(orders.notation));
  }
  outputs.report(orders);
  try {
    if (!flags.dot.empty()) write_file(flags.dot, orders.runs.dot(orders.notation));
  } catch (const oracle::OverBudget& limit) {
    tell(fmt::format("the graph of all runs is not drawn: {}; raise --max-states", limit.what()));
    return finding;
  }
  return orders.runs.complete() ? as_expected : finding;
}

}  // namespace

Command orders_command() {
  Command command{"orders", "Follow every run on one text",
                  "--text abcdeabccde --algorithm repair"};
  OrdersFlags& flags = command.runs(run_orders);
  flags.input.declare(command);
  flags.run.declare_algorithm(command,
                              "One of repair, naive-mr-repair, mr-repair (default mr-repair)");
  declare_counting(command, flags.run.counting);
  flags.run.declare_trim(command, names<Trim>.size());
  flags.run.declare_placement(command);
  declare_max_states(command, flags.max_states);
  command.path("--dot", "FILE", flags.dot, "Draw the graph of all runs")
      .path("--overlap-dot", "FILE", flags.overlap_dot, "Draw the overlap graph");
  return command;
}

}  // namespace mrrepair::cli
