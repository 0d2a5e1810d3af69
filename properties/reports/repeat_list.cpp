// The maximal repeats that a user asks for, and the report on them.
#include <algorithm>

#include "json.hpp"
#include "mrrepair/detail/table.hpp"
#include "mrrepair/names.hpp"
#include "mrrepair/report.hpp"

namespace mrrepair {
namespace {

using oracle::Repeat;

/// Holds at most twice the repeats that `top` allows.
std::vector<Repeat> chosen_repeats(TextView text, const RepeatFilter& filter) {
  const auto is_listed_before = [&](const Repeat& a, const Repeat& b) {
    if (filter.longest && a.length != b.length) return a.length > b.length;
    return std::tie(b.frequency, b.length, a.position) <
           std::tie(a.frequency, a.length, b.position);
  };
  // Only the repeats of the highest rank are kept.
  const auto rank = [&](const Repeat& repeat) {
    return std::pair(filter.most_frequent ? repeat.frequency : 0,
                     filter.longest && !filter.top ? repeat.length : 0);
  };
  const std::size_t top = filter.top.value_or(max_text_length);
  std::vector<Repeat> kept;
  const auto sort_and_cut = [&] {
    std::ranges::sort(kept, is_listed_before);
    kept.resize(std::min(top, kept.size()));
  };
  oracle::for_each_maximal_repeat(text, [&](const Repeat& repeat, auto /*occurrences*/) {
    if (repeat.length < filter.min_length || (!kept.empty() && rank(repeat) < rank(kept[0])))
      return;
    if (!kept.empty() && rank(repeat) > rank(kept[0])) kept.clear();
    kept.push_back(repeat);
    if (kept.size() / 2 >= top) sort_and_cut();
  });
  sort_and_cut();
  return kept;
}

/// No repeat spans two records.
const Record& record_of(const RepeatList& list, const Repeat& repeat) {
  return *std::prev(std::ranges::upper_bound(list.records, repeat.position, {}, &Record::begin));
}

/// Gathers the spellings of the repeats into pieces that are worth a system call.
void stream(const RepeatList& list, const Sink& sink,
            const std::function<std::string(const Repeat&)>& spell) {
  constexpr std::size_t piece_size = 1 << 16;
  std::string piece;
  for (const Repeat& repeat : list.repeats) {
    piece += spell(repeat);
    if (piece.size() < piece_size) continue;
    sink(piece);
    piece.clear();
  }
  sink(piece);
}

/// The cells before the repeat itself.
std::vector<std::string> figures(const RepeatList& list, const Repeat& repeat) {
  std::vector<std::string> cells{grouped(repeat.frequency), grouped(repeat.length)};
  if (list.records.empty()) {
    cells.push_back(grouped(repeat.position));
  } else {
    const Record& record = record_of(list, repeat);
    cells.insert(cells.end(), {printable(record.name), grouped(repeat.position - record.begin)});
  }
  return cells;
}

/// The header, and a row as wide as the widest cell of each column.
detail::Table sizing_table(const RepeatList& list) {
  detail::Table table =
      list.records.empty()
          ? detail::Table{"rrrl", {{"frequency", "length", "position", "repeat"}}}
          : detail::Table{"rrlrl", {{"frequency", "length", "record", "offset", "repeat"}}};
  std::vector<std::string> widest(table.alignment.size() - 1);
  for (const Repeat& repeat : list.repeats) {
    for (std::size_t i = 0; std::string & cell : figures(list, repeat)) {
      if (detail::display_width(cell) > detail::display_width(widest[i])) widest[i].swap(cell);
      ++i;
    }
  }
  table.rows.push_back(widest);
  return table;
}

}  // namespace

RepeatList list_repeats(const Input& input, const RepeatFilter& filter) {
  RepeatList list{.kind = input.kind, .filter = filter};
  list.text = input.read(&list.records);
  list.repeats = chosen_repeats(list.text, filter);
  return list;
}

void describe(const RepeatList& list, const Sink& sink) {
  if (list.repeats.empty() && list.filter.top != 0) {
    const std::size_t least = list.filter.min_length;
    return sink(fmt::format("The text has no maximal repeat{}.\n",
                            least > 2 ? " of " + counted(least, "symbol") + " or more" : ""));
  }
  const detail::Table table = sizing_table(list);
  const std::vector<std::size_t> widths = table.widths();
  sink(table.line(table.rows[0], widths));
  stream(list, sink, [&](const Repeat& repeat) {
    std::vector<std::string> cells = figures(list, repeat);
    cells.push_back(show(TextView(list.text).subspan(repeat.position, repeat.length),
                         {.kind = list.kind, .limit = 48}));
    return table.line(cells, widths);
  });
}

void to_json(const RepeatList& list, const Sink& sink) {
  sink(fmt::format(R"({{"length":{},"repeats":[)", list.text.size()));
  stream(list, sink, [&](const Repeat& repeat) {
    std::string json = fmt::format(R"({}{{"position":{},"length":{},"frequency":{})",
                                   &repeat == list.repeats.data() ? "" : ",", repeat.position,
                                   repeat.length, repeat.frequency);
    if (!list.records.empty()) {
      const Record& record = record_of(list, repeat);
      json += fmt::format(R"(,"record":{},"offset":{})", detail::json_line(record.name),
                          repeat.position - record.begin);
    }
    return json + '}';
  });
  sink("]}");
}

}  // namespace mrrepair
