// A shard's state as JSON, with a checksum of its contents.
#define XXH_INLINE_ALL
#include <xxhash.h>

#include <nlohmann/json.hpp>

#include "mrrepair/detail/errors.hpp"
#include "mrrepair/detail/wording.hpp"
#include "state.hpp"

namespace mrrepair::detail {
namespace {

using Json = nlohmann::json;

constexpr std::string_view format_name = "mrrepair-search";
constexpr int format_version = 2;

/// Of the canonical form, so that line ends and spacing do not matter.
std::string checksum(const Json& state) {
  const std::string canonical_form = state.dump();
  return fmt::format("{:016x}", XXH64(canonical_form.data(), canonical_form.size(), 0));
}

Json id_to_json(const SearchId& id) {
  return {{"goal", id.goal},
          {"is_claim", id.is_claim},
          {"expected", name(id.expected)},
          {"counting", name(id.options.counting)},
          {"trim", name(id.options.trim)},
          {"placement", name(id.options.placement)},
          {"ties", name(id.options.ties)},
          {"ties_seed", id.options.seed},
          {"strategy", name(id.strategy)},
          {"min_length", id.min_length},
          {"max_length", id.max_length},
          {"alphabet", id.alphabet},
          {"cases", id.cases},
          {"seed", id.seed},
          {"shard_count", id.shard_count}};
}

/// The library would cast a fraction, a negative number or one that is too large.
template <class Number = std::uint64_t>
Number whole(const Json& json) {
  if (!json.is_number_unsigned() ||
      json.get<std::uint64_t>() > std::numeric_limits<Number>::max()) {
    fail("the saved search is damaged: {} is not a whole number up to {}",
         json.dump().substr(0, 40), std::numeric_limits<Number>::max());
  }
  return json.get<Number>();
}

Text text_of(const Json& json) {
  Text text;
  for (const Json& symbol : json.get_ref<const Json::array_t&>())
    text.push_back(whole<Symbol>(symbol));
  return text;
}

Text text_at(const Json& json, const char* key) { return text_of(json.at(key)); }

template <class Enum>
Enum enum_at(const Json& json, const char* key) {
  const auto value = named<Enum>(json.at(key).get<std::string>());
  if (!value) fail("the saved search has an unknown {}", key);
  return *value;
}

SearchId id_from_json(const Json& json) {
  const Options options{.counting = enum_at<Counting>(json, "counting"),
                        .trim = enum_at<Trim>(json, "trim"),
                        .ties = enum_at<Ties>(json, "ties"),
                        .seed = whole(json.at("ties_seed")),
                        .placement = enum_at<Placement>(json, "placement")};
  return {json.at("goal"),
          json.at("is_claim"),
          enum_at<Verdict>(json, "expected"),
          options,
          enum_at<Strategy>(json, "strategy"),
          whole(json.at("min_length")),
          whole(json.at("max_length")),
          whole(json.at("alphabet")),
          whole(json.at("cases")),
          whole(json.at("seed")),
          whole(json.at("shard_count"))};
}

Json findings_to_json(const Findings& findings) {
  Json json{{"cases", findings.counts.cases},
            {"nonvacuous", findings.counts.nonvacuous},
            {"undecided", findings.counts.undecided},
            {"sampled", findings.counts.sampled}};
  if (findings.failing) json["failing"] = *findings.failing;
  if (findings.error)
    json["error"] = {{"symbols", findings.error->symbols},
                     {"explanation", findings.error->explanation},
                     {"replay", findings.error->replay}};
  return json;
}

Findings findings_from_json(const Json& json) {
  Findings findings{{whole(json.at("cases")), whole(json.at("nonvacuous")),
                     whole(json.at("undecided")), whole(json.at("sampled"))}};
  if (json.contains("failing")) findings.failing = text_at(json, "failing");
  if (json.contains("error")) {
    const Json& error = json.at("error");
    const Text text = text_at(error, "symbols");
    findings.error = {text,
                      printable(error.at("explanation").get<std::string>()),
                      {},
                      printable(error.at("replay").get<std::string>()),
                      natural_kind(text)};
  }
  return findings;
}

Json best_to_json(const BestText& best) {
  Json json{{"value", best.value}, {"symbols", best.symbols}, {"confirmed", best.confirmed}};
  for (const Grammar& run : best.runs) {
    json["runs"].push_back(
        {{"first_variable", run.first_variable}, {"rules", run.rules}, {"start", run.start}});
  }
  return json;
}

std::vector<Grammar> runs_from_json(const Json& best, const Text& text) {
  std::vector<Grammar> runs;
  if (!best.contains("runs")) return runs;
  for (const Json& json : best.at("runs").get_ref<const Json::array_t&>()) {
    Grammar run{.first_variable = whole<Symbol>(json.at("first_variable")),
                .start = text_at(json, "start")};
    for (const Json& rule : json.at("rules").get_ref<const Json::array_t&>())
      run.rules.push_back(text_of(rule));
    if (derived_length(run) != text.size() || expand(run) != text)
      fail("the saved search is damaged: a run does not derive its text");
    runs.push_back(std::move(run));
  }
  if (runs.size() != 2) fail("the saved search is damaged: a text does not have two runs");
  return runs;
}

Json terms_to_json(const Terms& terms) {
  Json json{{"least_nonvacuous", terms.least_nonvacuous},
            {"ignores_names", terms.ignores_names},
            {"limits", terms.limits}};
  if (terms.reading) {
    json["reading"] = {{"counting", name(terms.reading->counting)},
                       {"trim", name(terms.reading->trim)},
                       {"placement", name(terms.reading->placement)}};
  }
  return json;
}

Terms terms_from_json(const Json& json, Verdict expected) {
  Terms terms{expected, json.at("least_nonvacuous"), json.at("ignores_names"),
              printable(json.at("limits").get<std::string>())};
  if (json.contains("reading")) {
    const Json& reading = json.at("reading");
    terms.reading = {.counting = enum_at<Counting>(reading, "counting"),
                     .trim = enum_at<Trim>(reading, "trim"),
                     .placement = enum_at<Placement>(reading, "placement")};
  }
  return terms;
}

/// Version 1 knew one placement, counted no sampled text, and kept nothing of a unit that was cut
/// off. An objective's options stood in its id alone.
Json upgraded(Json state) {
  state.at("search")["placement"] = name(Placement::left_to_right);
  std::uint64_t cases = 0;
  for (Json& level : state.at("levels")) {
    level["sampled"] = 0U;
    cases += whole(level.at("cases"));
  }
  state["narrow_cases"] = cases;
  state["cut_off"] = findings_to_json({});
  const std::string goal = state.at("search").at("goal");
  const std::string_view objective = std::string_view(goal).substr(0, goal.find(' '));
  Terms terms;
  if (state.at("search").at("is_claim") == false &&
      (objective == "gsdrp" || objective == "gsdrp-per-symbol")) {
    const bool overlaps = goal.find(" --counting non-overlapping") == std::string::npos;
    terms = objective_terms(
        true, Options{.counting = overlaps ? Counting::overlapping : Counting::non_overlapping});
  }
  state["terms"] = terms_to_json(terms);
  return state;
}

ShardState parse_state(const Json& json) {
  ShardState state{id_from_json(json.at("search")), whole(json.at("shard")),
                   whole(json.at("level")), whole(json.at("unit")), json.at("finished")};
  for (const Json& level : json.at("levels")) state.levels.push_back(findings_from_json(level));
  state.cut_off = findings_from_json(json.at("cut_off"));
  state.terms = terms_from_json(json.at("terms"), state.id.expected);
  state.narrow_cases = whole(json.at("narrow_cases"));
  for (const Json& best : json.at("best")) {
    const Text text = text_at(best, "symbols");
    state.best.add(best.at("value"), text, best.at("confirmed"), runs_from_json(best, text));
  }
  if (state.shard >= state.id.shard_count || state.level > state.levels.size())
    fail("the saved search contradicts itself");
  return state;
}

}  // namespace

std::string to_json(const ShardState& state) {
  Json saved{{"search", id_to_json(state.id)},
             {"shard", state.shard},
             {"level", state.level},
             {"unit", state.unit},
             {"finished", state.finished},
             {"levels", Json::array()},
             {"best", Json::array()},
             {"cut_off", findings_to_json(state.cut_off)},
             {"terms", terms_to_json(state.terms)},
             {"narrow_cases", state.narrow_cases}};
  for (const Findings& level : state.levels) saved["levels"].push_back(findings_to_json(level));
  for (const BestText& best : state.best.list()) saved["best"].push_back(best_to_json(best));
  return Json{{"format", format_name},
              {"version", format_version},
              {"checksum", checksum(saved)},
              {"state", saved}}
             .dump() +
         '\n';
}

ShardState state_from_json(std::string_view contents) {
  const auto shallow = [](int depth, Json::parse_event_t, Json&) {
    constexpr int max_depth = 8;
    if (depth > max_depth) fail("the saved search is damaged: it is nested too deep");
    return true;
  };
  try {
    const Json file = Json::parse(contents, shallow);
    if (file.at("format") != format_name) fail("not a saved search");
    if (file.at("version") != 1 && file.at("version") != format_version) {
      fail("the saved search has format version {}, and this release reads up to version {}",
           file.at("version").dump(), format_version);
    }
    if (file.at("checksum") != checksum(file.at("state")))
      fail("the saved search is damaged: its checksum is wrong");
    return parse_state(file.at("version") == 1 ? upgraded(file.at("state")) : file.at("state"));
  } catch (const Json::exception& error) {
    const std::string_view message = error.what();
    fail("the saved search is damaged: {}", message.substr(message.find("] ") + 2, 120));
  }
}

std::optional<std::string> difference(const SearchId& saved, const SearchId& wanted) {
  const Json ours = id_to_json(wanted);
  const Json theirs = id_to_json(saved);
  for (const char* key : {"goal", "strategy"}) {
    if (theirs[key] != ours[key])
      return fmt::format("its {} is {}, not {}", key, theirs[key].dump(), ours[key].dump());
  }
  for (const auto& [key, value] : theirs.items()) {
    if (value != ours[key])
      return fmt::format("its {} is {}, not {}", key, value.dump(), ours[key].dump());
  }
  return std::nullopt;
}

}  // namespace mrrepair::detail
