// Every run on one text, for a terminal.
#include <fmt/format.h>

#include "mrrepair/detail/table.hpp"
#include "mrrepair/detail/verdict.hpp"
#include "mrrepair/report.hpp"

namespace mrrepair {
namespace {

constexpr std::size_t most_phases = 200;
constexpr std::size_t most_phases_shown = 10;
constexpr std::size_t most_orders_shown = 8;

template <class Question>
auto within_budget(Question question) -> std::optional<decltype(question())> {
  try {
    return question();
  } catch (const oracle::OverBudget&) {
    return std::nullopt;
  }
}

std::string cut_shown(TextView text, const oracle::MrOrder& order, const Notation& notation) {
  std::string cut;
  std::size_t begin = 0;
  for (const std::size_t length : order.piece_lengths) {
    if (begin > notation.limit) return cut + "…";
    cut += (begin == 0 ? "" : "|") + show(text.subspan(begin, length), notation);
    begin += length;
  }
  return cut;
}

std::string phase_shown(const oracle::PhaseStart& phase, const Notation& notation) {
  std::vector<std::string> repeats;
  for (const oracle::Occurrences& repeat : phase.overlaps.repeats()) {
    if (repeats.size() == most_orders_shown) {
      repeats.emplace_back("…");
      break;
    }
    repeats.push_back(show(repeat.word, notation));
  }
  const std::size_t count = phase.mr_orders.size();
  std::string text =
      fmt::format("  {} at frequency {}, with the repeat{} {}: {}\n", show(phase.text, notation),
                  phase.frequency, repeats.size() == 1 ? "" : "s", fmt::join(repeats, ", "),
                  counted(count, "MR-order"));
  for (std::size_t i = 0; i < std::min(count, most_orders_shown); ++i)
    text += "    " + cut_shown(phase.text, phase.mr_orders[i], notation) + '\n';
  if (count > most_orders_shown)
    text += fmt::format("    and {} more\n", count - most_orders_shown);
  return text;
}

std::string phases_shown(const Orders& orders) {
  if (!orders.phases) return "\nThe phases are too many to list within the budget.\n";
  if (orders.phases->empty()) return "";
  std::string text =
      "\nA phase is all the steps at one frequency. An MR-order is one way for it to cut its "
      "text.\n";
  for (std::size_t i = 0; i < std::min(orders.phases->size(), most_phases_shown); ++i)
    text += phase_shown((*orders.phases)[i], orders.notation);
  if (orders.phases->size() <= most_phases_shown) return text;
  if (!orders.phase_count) return text + "  and more\n";
  return text + fmt::format("  and {} more\n", *orders.phase_count - most_phases_shown);
}

}  // namespace

Orders follow_orders(TextView text, SymbolKind kind, const Options& reading, std::size_t budget) {
  Orders orders{reading, {first_variable_for(text), kind}, budget, {text, reading, budget}};
  const oracle::RunGraph& runs = orders.runs;
  orders.run_count = within_budget([&] { return runs.run_count(); });
  orders.phases = within_budget([&] { return runs.phases(most_phases); });
  if (orders.phases && orders.phases->size() < most_phases) {
    orders.phase_count = orders.phases->size();
  } else if (orders.phases) {
    orders.phase_count = within_budget([&] { return runs.phase_starts().size(); });
  }
  return orders;
}

std::vector<std::size_t> Orders::full_sizes() const {
  const Grammar run = runs.smallest();
  const std::size_t terminals = full_size(run) - size_without_terminals(run);
  std::vector<std::size_t> sizes = runs.sizes();
  for (std::size_t& size : sizes) size += terminals;
  return sizes;
}

std::string describe(const Orders& orders) {
  const oracle::RunGraph& runs = orders.runs;
  detail::Table table{"ll",
                      {{"algorithm", std::string(name(orders.reading.algorithm))},
                       {"reading", detail::reading_in_words(orders.reading)}}};
  if (!runs.complete()) {
    return fmt::format(
        "{}incomplete: the budget of {} ran out; raise --max-states, or try a shorter text\n",
        table.text(), counted(orders.budget, "state"));
  }
  const auto shown = [&](Grammar run) {
    run.kind = orders.notation.kind;
    return show(run);
  };
  const bool is_repair = orders.reading.algorithm == Algorithm::repair;
  table.rows.insert(
      table.rows.end(),
      {{"runs", orders.run_count.value_or("not counted within the budget")},
       {"sizes", fmt::format("{} (with terminal rules {})", fmt::join(runs.sizes(), ", "),
                             fmt::join(orders.full_sizes(), ", "))},
       {is_repair ? "GSDRP" : "greatest difference", std::to_string(runs.greatest_difference())},
       {"a smallest run", shown(runs.smallest())},
       {"a largest run", shown(runs.largest())}});
  return table.text() + phases_shown(orders);
}

}  // namespace mrrepair
