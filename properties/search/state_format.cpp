// A shard's state as JSON, with a checksum of its contents.
#define XXH_INLINE_ALL
#include <xxhash.h>

#include <nlohmann/json.hpp>

#include "mrrepair/detail/errors.hpp"
#include "state.hpp"

namespace mrrepair::detail {
namespace {

using Json = nlohmann::json;

constexpr std::string_view format_name = "mrrepair-search";
constexpr int format_version = 1;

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

Text text_at(const Json& json, const char* key) {
  Text text;
  for (const Json& symbol : json.at(key).get_ref<const Json::array_t&>())
    text.push_back(whole<Symbol>(symbol));
  return text;
}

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
                        .seed = whole(json.at("ties_seed"))};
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

ShardState parse_state(const Json& json) {
  ShardState state{id_from_json(json.at("search")), whole(json.at("shard")),
                   whole(json.at("level")), whole(json.at("unit")), json.at("finished")};
  for (const Json& level : json.at("levels")) {
    state.levels.push_back(
        {{whole(level.at("cases")), whole(level.at("nonvacuous")), whole(level.at("undecided"))}});
    if (level.contains("failing")) state.levels.back().failing = text_at(level, "failing");
  }
  for (const Json& best : json.at("best"))
    state.best.add(best.at("value"), text_at(best, "symbols"), best.at("confirmed"));
  if (state.shard >= state.id.shard_count || state.level > state.levels.size())
    fail("the saved search contradicts itself");
  return state;
}

}  // namespace

std::string to_json(const ShardState& state) {
  Json saved{{"search", id_to_json(state.id)}, {"shard", state.shard},
             {"level", state.level},           {"unit", state.unit},
             {"finished", state.finished},     {"levels", Json::array()},
             {"best", Json::array()}};
  for (const auto& [counts, failing] : state.levels) {
    saved["levels"].push_back({{"cases", counts.cases},
                               {"nonvacuous", counts.nonvacuous},
                               {"undecided", counts.undecided}});
    if (failing) saved["levels"].back()["failing"] = *failing;
  }
  for (const BestText& best : state.best.list())
    saved["best"].push_back(
        {{"value", best.value}, {"symbols", best.symbols}, {"confirmed", best.confirmed}});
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
    if (file.at("version") != format_version) {
      fail("the saved search has format version {}, and this release reads version {}",
           file.at("version").dump(), format_version);
    }
    if (file.at("checksum") != checksum(file.at("state")))
      fail("the saved search is damaged: its checksum is wrong");
    return parse_state(file.at("state"));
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
