#include <algorithm>

#include "mrrepair/measures.hpp"
#include "mrrepair/search.hpp"
#include "mrrepair/variants.hpp"
#include "support/texts.hpp"

namespace mrrepair::test {
namespace {

double value(std::string_view name, std::string_view text, const Options& options = {}) {
  return objective(name, options).value(to_text(text)).value();
}

TEST(Sides, HaveTheKnownRatiosToTheSmallestGrammar) {
  const SearchResult result =
      maximize(objective("mr-repair:ties=worst/smallest"), {.max_length = 12, .alphabet = 2});
  std::vector<double> values;
  for (const BestText& best : result.best) values.push_back(best.value);
  EXPECT_EQ(values, (std::vector{1.0, 1.0, 4. / 3, 5. / 4, 6. / 5, 4. / 3, 4. / 3, 4. / 3, 4. / 3,
                                 10. / 7, 11. / 8, 3. / 2}));
  EXPECT_TRUE(std::ranges::all_of(result.best, &BestText::exact));
  EXPECT_EQ(value("ties=worst/smallest", "aabbbaaabbba"), 1.5);
}

TEST(Sides, WorstLessBestIsTheGsdrp) {
  for (const Placement placement : {Placement::left_to_right, Placement::any}) {
    const Objective sides = objective("rp:ties=worst-minus-rp:ties=best", {.placement = placement});
    const Objective whole = objective("gsdrp", {.placement = placement});
    expect_on_texts({.exhaustive = 8, .random = 50, .random_length = 16},
                    [&](const Text& text) { return sides.value(text) == whole.value(text); });
  }
}

TEST(Sides, TakeTheirOwnReading) {
  const auto differs_somewhere = [](std::string_view name) {
    const SearchResult result = maximize(objective(name), {.max_length = 10, .alphabet = 2});
    EXPECT_FALSE(result.reading) << "the sides do not share one";
    return result.best.back().value > 0;
  };
  EXPECT_TRUE(differs_somewhere("rp:ties=best-minus-rp:ties=best,placement=any"));
  EXPECT_TRUE(differs_somewhere("mr:ties=best-minus-mr:ties=best,trim=either"));
  EXPECT_EQ(objective("mr:ties=best,trim=either/z").reading->trim, Trim::either);
}

TEST(Sides, AreMeasuresToo) {
  EXPECT_EQ(value("z", "banana"), 4);
  EXPECT_EQ(value("r/delta", "banana"), 5. / 3);
  EXPECT_EQ(value("mr-minus-smallest", "abracadabra"), 1);
  EXPECT_TRUE(objective("smallest/z").ignores_names);
  EXPECT_FALSE(objective("r/z").ignores_names);
  const Objective own = ratio_of(size_of("mine", compressor("inlined")), objective("z"));
  EXPECT_EQ(own.id, "mine/z");
  EXPECT_EQ(own.value(to_text("abracadabra")), 9. / 8);
}

TEST(Sides, OverBudgetHaveNoValue) {
  EXPECT_THROW(objective("smallest/z").value(Text(4096, 'a')), oracle::OverBudget);
  const Objective none{.value = [](const Text&) { return std::nullopt; }};
  EXPECT_FALSE(difference_of(objective("z"), none).value(to_text("ab")));
}

TEST(Sides, AreRefusedWithTheCause) {
  for (const auto& [name, cause] : {std::pair("inlined:ties=best/z", "not inlined"),
                                    {"mr:placement=any/z", "single run"},
                                    {"mr/z:ties=best", "no settings"},
                                    {"mr/zz", "unknown algorithm or measure 'zz'"},
                                    {"mr:ties=good/z", "random, best, worst"},
                                    {"program/z", "needs a command"}}) {
    const std::string error = error_of([text = name] { objective(text); });
    EXPECT_NE(error.find(cause), std::string::npos) << error;
  }
}

}  // namespace
}  // namespace mrrepair::test
