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
  } catch (const std::exception& error) {
    return Outcome::fail("the check threw: {}", printable(error.what()));
  }
}

Text shrink_failure(const Claim& claim, const Text& text, const Context& context) {
  if (!claim.about_all_texts) return text;
  const std::size_t budget = std::clamp<std::size_t>(2'000'000 / (text.size() + 1), 40, 20'000);
  return generators::shrink(
      text, [&](const Text& smaller) { return check_safely(claim, smaller, context).failed(); },
      budget);
}

Counterexample explain_failure(const Claim& claim, const Text& text, const Context& context) {
  constexpr std::size_t fits_a_command_line = 2000;
  Outcome outcome = check_safely(claim, text, context);
  if (!outcome.failed()) outcome.explanation = "it failed once, and not when checked again";
  Counterexample found{text, std::move(outcome.explanation), std::move(outcome.exhibits), "",
                       natural_kind(text)};
  if (claim.follows_counting) {
    for (Exhibit& exhibit : found.exhibits) exhibit.counting = context.options.counting;
  }
  if (std::ranges::count(paper_claims(), claim.id, &Claim::id) > 0) {
    found.replay = "mrrepair verify --claim " + claim.id + option_flags(context.options);
    if (text.size() <= fits_a_command_line) found.replay += " " + text_flags(text);
  }
  return found;
}

std::string_view counting_note(const Claim& claim, const Context& context) {
  const bool as_asked = claim.follows_counting || context.options.counting == Counting::overlapping;
  return as_asked ? "" : ", overlapping counts";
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
  if (options.ties != defaults.ties) flags += fmt::format(" --ties {}", name(options.ties));
  if (options.seed != defaults.seed) flags += fmt::format(" --seed {}", options.seed);
  return flags;
}

}  // namespace mrrepair::detail
