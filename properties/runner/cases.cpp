#include "mrrepair/detail/cases.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "mrrepair/detail/wording.hpp"
#include "mrrepair/generators.hpp"

namespace mrrepair::detail {

Outcome check_safely(const Claim& claim, const Text& text, const Context& context) {
  try {
    return claim.check(text, context);
  } catch (const std::bad_alloc&) {
    throw;
  } catch (const oracle::OverBudget& limit) {
    return Outcome::incomplete(limit.what());
  } catch (const std::exception& error) {
    return {Outcome::Kind::error, "the check threw: " + printable(error.what())};
  }
}

Text shrink_failure(const Claim& claim, const Text& text, const Context& context) {
  if (!claim.about_all_texts) return text;
  const std::size_t budget = std::clamp<std::size_t>(2'000'000 / (text.size() + 1), 40, 20'000);
  return generators::shrink(
      text, [&](const Text& smaller) { return check_safely(claim, smaller, context).failed(); },
      budget);
}

Counterexample explained(const Claim& claim, const Text& text, Outcome outcome,
                         const Context& context) {
  constexpr std::size_t fits_a_command_line = 2000;
  Counterexample found{text, std::move(outcome.explanation), std::move(outcome.exhibits), "",
                       natural_kind(text)};
  if (claim.follows_counting) {
    for (Exhibit& exhibit : found.exhibits) exhibit.counting = context.options.counting;
  }
  if (std::ranges::count(paper_claims(), claim.id, &Claim::id) > 0) {
    found.replay = "mrrepair verify --claim " + claim.id + option_flags(context.options);
    if (context.state_budget != oracle::default_state_budget)
      found.replay += fmt::format(" --max-states {}", context.state_budget);
    if (text.size() <= fits_a_command_line) found.replay += " " + text_flags(text);
  }
  return found;
}

bool is_plainer(const Text& text, const Text& than) {
  const auto rank = [](const Text& t) {
    const bool is_letters = std::ranges::all_of(t, [](Symbol s) { return s >= 'a' && s <= 'z'; });
    return std::tuple<std::size_t, bool, const Text&>(t.size(), !is_letters, t);
  };
  return rank(text) < rank(than);
}

SymbolKind natural_kind(TextView text) {
  return std::ranges::all_of(text, [](Symbol symbol) { return symbol < 256; })
             ? SymbolKind::bytes
             : SymbolKind::integers;
}

std::string text_flags(TextView text) {
  const bool is_ascii =
      std::ranges::all_of(text, [](Symbol symbol) { return symbol >= ' ' && symbol <= '~'; });
  if (is_ascii && (text.empty() || text[0] != '-'))
    return "--text " + shell_word(std::string(text.begin(), text.end()));
  return fmt::format("--symbols integers --text {}", fmt::join(text, ","));
}

std::string option_flags(const Options& options) {
  const Options defaults;
  std::string flags;
  if (options.counting != defaults.counting)
    flags += fmt::format(" --counting {}", name(options.counting));
  if (options.trim != defaults.trim) flags += fmt::format(" --trim {}", name(options.trim));
  if (options.placement != defaults.placement)
    flags += fmt::format(" --placement {}", name(options.placement));
  if (options.ties != defaults.ties) flags += fmt::format(" --ties {}", name(options.ties));
  if (options.seed != defaults.seed) flags += fmt::format(" --seed {}", options.seed);
  if (options.rounds) flags += fmt::format(" --rounds {}", *options.rounds);
  return flags;
}

}  // namespace mrrepair::detail
