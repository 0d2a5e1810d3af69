// Results for other programs. Keys are added, and never renamed or removed.
#include <cmath>

#include "json.hpp"
#include "mrrepair/detail/cases.hpp"
#include "mrrepair/detail/reports.hpp"
#include "mrrepair/detail/search_names.hpp"

namespace mrrepair {
namespace {

using detail::Json;
using detail::or_null;

Json counterexample_json(const std::optional<Counterexample>& found) {
  if (!found) return nullptr;
  Json runs = Json::array();
  for (const auto& [label, run, counting] : found->exhibits) {
    runs.push_back({{"label", label},
                    {"first_variable", run.first_variable},
                    {"rules", run.rules},
                    {"start", run.start}});
  }
  return {{"symbols", found->symbols},
          {"text", show(found->symbols, {.kind = found->kind})},
          {"explanation", found->explanation},
          {"replay", found->replay},
          {"runs", runs}};
}

Json run_json(const Grammar& run) {
  return {{"size", full_size(run)},
          {"first_variable", run.first_variable},
          {"rules", run.rules},
          {"start", run.start}};
}

Json phase_json(const oracle::PhaseStart& phase) {
  Json json{
      {"text", phase.text}, {"frequency", phase.frequency}, {"overlaps", phase.overlaps.edges()}};
  for (const oracle::MrOrder& order : phase.mr_orders) {
    json["mr_orders"].push_back(order.ranking);
    json["cuts"].push_back(order.piece_lengths);
  }
  for (const oracle::Occurrences& repeat : phase.overlaps.repeats())
    json["repeats"].push_back(repeat.word);
  return json;
}

}  // namespace

Json detail::reading_json(const std::optional<Options>& reading) {
  if (!reading) return {{"placement", nullptr}, {"counting", nullptr}, {"trim", nullptr}};
  return {{"placement", name(reading->placement)},
          {"counting", name(reading->counting)},
          {"trim", name(reading->trim)}};
}

Json detail::to_json(const std::vector<Report>& reports) {
  Json list = Json::array();
  for (const Report& report : reports) {
    list.push_back({{"id", report.id},
                    {"statement", report.statement},
                    {"verdict", name(report.verdict)},
                    {"expected", name(report.expected)},
                    {"cases", report.cases},
                    {"nonvacuous", report.nonvacuous},
                    {"scope", report.scope},
                    {"counterexample", counterexample_json(report.counterexample)},
                    {"source", report.source},
                    {"proof", report.proof.empty() ? Json() : Json(report.proof)},
                    {"error", counterexample_json(report.error)}});
  }
  return list;
}

std::string to_json(const Verification& verification) {
  Json inputs = Json::array();
  for (const InputReports& input : verification.inputs) {
    Json sizes;
    for (const Algorithm algorithm : all_values<Algorithm>())
      sizes[std::string(name(algorithm))] = input.sizes[static_cast<std::size_t>(algorithm)];
    inputs.push_back({{"name", input.name},
                      {"length", input.length},
                      {"sizes_without_terminals", sizes},
                      {"claims", detail::to_json(input.reports)}});
  }
  return detail::json_line({{"seed", verification.seed},
                            {"claims", detail::to_json(verification.reports)},
                            {"inputs", inputs}});
}

std::string to_json(const SearchResult& result) {
  Json json{{result.is_claim ? "claim" : "objective", result.goal},
            {"strategy", name(result.strategy)},
            {"complete", result.complete},
            {"cases", result.cases},
            {"nonvacuous", result.nonvacuous},
            {"undecided", result.undecided},
            {"exhaustive_length", or_null(result.exhaustive_length)},
            {"alphabet", result.alphabet == 0 ? Json() : Json(result.alphabet)}};
  json.update(detail::reading_json(result.reading));
  if (result.is_claim) {
    json["verdict"] = name(result.verdict);
    json["counterexample"] = counterexample_json(result.counterexample);
    json["scope"] = result.scope;
    json["error"] = counterexample_json(result.error);
    return detail::json_line(json);
  }
  json["best"] = Json::array();
  for (const BestText& best : result.best) {
    const bool is_whole = best.value == std::trunc(best.value) && std::abs(best.value) < 0x1p53;
    json["best"].push_back({{"length", best.symbols.size()},
                            {"value", is_whole ? Json(std::llround(best.value)) : Json(best.value)},
                            {"symbols", best.symbols},
                            {"text", show(best.symbols, {.limit = 256})},
                            {"confirmed", best.confirmed},
                            {"exact", best.exact}});
    for (const Grammar& run : best.runs) json["best"].back()["runs"].push_back(run_json(run));
  }
  return detail::json_line(json);
}

std::string to_json(const Orders& orders) {
  const oracle::RunGraph& runs = orders.runs;
  Json json{{"algorithm", name(orders.reading.algorithm)}};
  json.update(detail::reading_json(orders.reading));
  json.update({{"complete", runs.complete()},
               {"states", runs.state_count()},
               {"sizes", Json::array()},
               {"runs", nullptr}});
  if (!runs.complete()) return detail::json_line(json);
  constexpr std::size_t digits_of_a_double = 300;
  const auto& count = orders.run_count;
  json.update({{"sizes", orders.full_sizes()},
               {"sizes_without_terminals", runs.sizes()},
               {"greatest_difference", runs.greatest_difference()},
               {"runs", count && count->size() < digits_of_a_double ? Json::parse(*count) : Json()},
               {"runs_decimal", or_null(count)},
               {"smallest", run_json(runs.smallest())},
               {"largest", run_json(runs.largest())},
               {"phases", Json::array()},
               {"phase_count", or_null(orders.phase_count)}});
  if (orders.phases) {
    for (const oracle::PhaseStart& phase : *orders.phases)
      json["phases"].push_back(phase_json(phase));
  }
  return detail::json_line(json);
}

}  // namespace mrrepair
