// A counterexample for a terminal.
#include "mrrepair/detail/reports.hpp"
#include "mrrepair/detail/table.hpp"
#include "run_layout.hpp"

namespace mrrepair::detail {
namespace {

std::string indented(std::string_view lines, std::size_t blanks) {
  std::string result;
  for (const char c : lines) {
    if (result.empty() || result.back() == '\n') result.append(blanks, ' ');
    result += c;
  }
  return result;
}

}  // namespace

std::string explain(const Counterexample& found, bool with_runs) {
  const Notation notation{.kind = found.kind};
  std::string text = show(found.symbols, notation);  // Gives the length itself if it cuts the text.
  text += found.symbols.size() <= notation.limit ? fmt::format(" (n = {})\n", found.symbols.size())
                                                 : "\n";
  if (!found.explanation.empty()) text += wrapped(found.explanation + '.', 2);
  for (const Exhibit& exhibit : with_runs ? found.exhibits : std::vector<Exhibit>()) {
    text += fmt::format("\n  {}: {}\n", exhibit.label, size_sum(exhibit.run));
    const bool fits =
        derived_length(exhibit.run) <= longest_drawn && exhibit.run.rules.size() <= longest_drawn;
    text +=
        fits ? indented(trace(exhibit.run, exhibit.counting), 4) : wrapped(show(exhibit.run), 4);
  }
  if (!found.replay.empty())
    text += fmt::format("{}  Replay: {}\n", with_runs && !found.exhibits.empty() ? "\n" : "",
                        found.replay);
  return text;
}

}  // namespace mrrepair::detail
