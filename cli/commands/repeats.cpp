#include <fmt/format.h>

#include "inputs.hpp"
#include "mrrepair/detail/table.hpp"
#include "mrrepair/detail/wording.hpp"
#include "terminal.hpp"

namespace mrrepair::cli {

int repeats_command(const Arguments& arguments) {
  const Input input = only_input(arguments);
  const Text text = input.read();
  std::vector<oracle::Repeat> repeats =
      oracle::maximal_repeats(text, arguments.top.value_or(SIZE_MAX));
  if (arguments.most_frequent && !repeats.empty()) {
    std::erase_if(repeats, [top = repeats[0].frequency](const oracle::Repeat& repeat) {
      return repeat.frequency < top;
    });
  }
  if (arguments.json) {
    // Written directly, since a long text has millions of them.
    std::string json = fmt::format(R"({{"length":{},"repeats":[)", text.size());
    for (const oracle::Repeat& repeat : repeats) {
      json += fmt::format(R"({}{{"position":{},"length":{},"frequency":{}}})",
                          &repeat == repeats.data() ? "" : ",", repeat.position, repeat.length,
                          repeat.frequency);
    }
    print(json + "]}\n");
    return as_expected;
  }
  detail::Table table{"rrrl", {{"frequency", "length", "position", "repeat"}}};
  for (const oracle::Repeat& repeat : repeats) {
    table.rows.push_back({detail::grouped(repeat.frequency), detail::grouped(repeat.length),
                          detail::grouped(repeat.position),
                          show(TextView(text).subspan(repeat.position, repeat.length),
                               {.kind = input.kind, .limit = 48})});
  }
  print(repeats.empty() && arguments.top != 0 ? "The text has no maximal repeat.\n" : table.text());
  return as_expected;
}

}  // namespace mrrepair::cli
