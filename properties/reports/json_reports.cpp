// Results for other programs. Keys are added, and never renamed or removed.
#include <cmath>
#include <nlohmann/json.hpp>

#include "mrrepair/detail/cases.hpp"
#include "mrrepair/detail/reports.hpp"
#include "mrrepair/detail/search_names.hpp"

namespace mrrepair::detail {
namespace {

template <class T>
Json or_null(const std::optional<T>& value) {
  return value ? Json(*value) : Json();
}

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

}  // namespace

Json to_json(const std::vector<Report>& reports) {
  Json list = Json::array();
  for (const Report& report : reports) {
    list.push_back({{"id", report.id},
                    {"statement", report.statement},
                    {"verdict", name(report.verdict)},
                    {"expected", name(report.expected)},
                    {"cases", report.cases},
                    {"nonvacuous", report.nonvacuous},
                    {"scope", report.scope},
                    {"counterexample", counterexample_json(report.counterexample)}});
  }
  return list;
}

Json to_json(const SearchResult& result) {
  Json json{{result.is_claim ? "claim" : "objective", result.goal},
            {"strategy", name(result.strategy)},
            {"complete", result.complete},
            {"cases", result.cases},
            {"nonvacuous", result.nonvacuous},
            {"undecided", result.undecided},
            {"exhaustive_length", or_null(result.exhaustive_length)}};
  if (result.is_claim) {
    json["verdict"] = name(result.verdict);
    json["counterexample"] = counterexample_json(result.counterexample);
    return json;
  }
  json["best"] = Json::array();
  for (const BestText& best : result.best) {
    const bool is_whole = best.value == std::trunc(best.value) && std::abs(best.value) < 0x1p53;
    json["best"].push_back({{"length", best.symbols.size()},
                            {"value", is_whole ? Json(std::llround(best.value)) : Json(best.value)},
                            {"symbols", best.symbols},
                            {"text", show(best.symbols, {.limit = 256})},
                            {"confirmed", best.confirmed}});
  }
  return json;
}

}  // namespace mrrepair::detail
