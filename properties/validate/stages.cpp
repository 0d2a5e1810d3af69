// The texts on which a compressor is validated.
#include <algorithm>
#include <numeric>

#include "mrrepair/detail/errors.hpp"
#include "mrrepair/detail/wording.hpp"
#include "mrrepair/generators.hpp"
#include "suite.hpp"

namespace mrrepair::detail {
namespace {

using generators::AllTexts;
using namespace std::string_view_literals;

Stage short_texts(const ValidationPlan& plan) {
  constexpr double most_texts = 5e6;
  const std::size_t longest = std::max(plan.exhaustive, plan.two_symbols);
  if (longest > 64 ||
      AllTexts::estimate(plan.exhaustive) + AllTexts::estimate(plan.two_symbols, 2) > most_texts) {
    fail("a validation takes at most {:.0f} short texts; lower the exhaustive lengths", most_texts);
  }
  Stage stage{fmt::format("all n ≤ {}", plan.exhaustive)};
  if (longest > plan.exhaustive) stage.scope += fmt::format(", two symbols ≤ {}", longest);
  for (std::size_t length = 0; length <= longest; ++length) {
    const AllTexts texts(length, length <= plan.exhaustive ? 0 : 2);
    texts.for_each(0, texts.size(), [&](const Text& text) {
      stage.texts.push_back(text);
      return true;
    });
  }
  return stage;
}

Stage random_texts(const ValidationPlan& plan) {
  Stage stage{grouped(plan.cases) + " random",
              generators::random_texts(plan.cases - plan.cases / 4, 30, plan.seed)};
  std::ranges::move(generators::random_texts(plan.cases / 4, 300, ~plan.seed),
                    std::back_inserter(stage.texts));
  for (Text& text : stage.texts) {
    if (!plan.bytes_only || std::ranges::max(text) < 256) continue;
    text = canonical(text);
    for (Symbol& symbol : text) symbol = 255 - symbol % 256;
  }
  return stage;
}

/// One or more of each kind that has broken a pair-replacing or suffix-sorting program.
Stage hard_inputs(const ValidationPlan& plan) {
  constexpr std::size_t past_16_bits = 70'000;
  Stage stage;
  for (const std::string_view text :
       {"xy z zzz"sv, "ppppqpqpq"sv, "mnnnmnomnn"sv, "TCCGCCCTCC"sv, "\0\0\xFF\0\0\xFF\0"sv,
        "abababababababababacababababac"sv, "abracadabra"sv, "a\r\nb\x1A\r\nb\x1A\n"sv}) {
    stage.texts.push_back(to_text(text));
  }
  stage.texts.push_back(generators::theorem_4_text(3, 4));
  for (const generators::Family& family : generators::families())
    stage.texts.push_back(to_text(family.text(3000, plan.seed)));
  stage.texts.push_back(to_text(generators::family("run").text(past_16_bits, 0) + "bcbc"));

  const auto twice = [&](Text block) {
    const Text copy = block;
    block.insert(block.end(), copy.begin(), copy.end());
    stage.texts.push_back(std::move(block));
  };
  Text distinct(past_16_bits);
  std::iota(distinct.begin(), distinct.end(), 0U);
  twice(Text(distinct.begin(), distinct.begin() + 256));
  twice(to_text(generators::family("random").text(past_16_bits * 3 / 2, plan.seed)));
  if (!plan.bytes_only) twice(distinct);
  std::erase_if(stage.texts, [&](const Text& text) { return text.size() > plan.longest; });
  stage.scope = grouped(stage.texts.size()) + " hard";
  return stage;
}

}  // namespace

std::vector<Stage> stages(const ValidationPlan& plan) {
  if (!plan.inputs.empty()) return {{counted(plan.inputs.size(), "given text"), plan.inputs}};
  return {short_texts(plan), random_texts(plan), hard_inputs(plan)};
}

}  // namespace mrrepair::detail
