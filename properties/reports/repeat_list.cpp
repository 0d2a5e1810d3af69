// The maximal repeats that a user asks for, and the report on them.
#include "mrrepair/detail/table.hpp"
#include "mrrepair/names.hpp"
#include "mrrepair/report.hpp"

namespace mrrepair {

RepeatList list_repeats(const Input& input, const RepeatFilter& filter) {
  RepeatList list{input.read(), input.kind, filter};
  list.repeats = oracle::maximal_repeats(list.text, filter.top);
  if (filter.most_frequent && !list.repeats.empty()) {
    std::erase_if(list.repeats, [top = list.repeats[0].frequency](const oracle::Repeat& repeat) {
      return repeat.frequency < top;
    });
  }
  return list;
}

std::string describe(const RepeatList& list) {
  if (list.repeats.empty() && list.filter.top != 0) return "The text has no maximal repeat.\n";
  detail::Table table{"rrrl", {{"frequency", "length", "position", "repeat"}}};
  for (const oracle::Repeat& repeat : list.repeats) {
    table.rows.push_back({grouped(repeat.frequency), grouped(repeat.length),
                          grouped(repeat.position),
                          show(TextView(list.text).subspan(repeat.position, repeat.length),
                               {.kind = list.kind, .limit = 48})});
  }
  return table.text();
}

std::string to_json(const RepeatList& list) {
  std::string json = fmt::format(R"({{"length":{},"repeats":[)", list.text.size());
  for (const oracle::Repeat& repeat : list.repeats) {
    json += fmt::format(R"({}{{"position":{},"length":{},"frequency":{}}})",
                        &repeat == list.repeats.data() ? "" : ",", repeat.position, repeat.length,
                        repeat.frequency);
  }
  return json + "]}";
}

}  // namespace mrrepair
