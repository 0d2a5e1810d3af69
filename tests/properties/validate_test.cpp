#include <gmock/gmock.h>

#include "mrrepair/detail/files.hpp"
#include "mrrepair/validate.hpp"
#include "support/texts.hpp"
#include "wrong_engines/wrong_engines.hpp"

namespace mrrepair::test {
namespace {

class Validating : public testing::TestWithParam<WrongEngine> {};

TEST_P(Validating, CatchesTheFaultAsTheDocsSay) {
  const WrongEngine& engine = GetParam();
  const Validation validation = validate(engine.build, {.as = engine.claims_to_be});
  const auto length = [](const Report& report) {
    return report.counterexample ? report.counterexample->symbols.size() : SIZE_MAX;
  };
  const Report& first = *std::ranges::min_element(validation.checks, {}, length);
  ASSERT_FALSE(validation.passed());
  ASSERT_TRUE(first.counterexample);
  EXPECT_EQ(length(first) <= 12, engine.fails_on_short_texts) << describe(first);

  const std::string text =
      length(first) <= 12 ? "`" + show(first.counterexample.value().symbols) + "`" : "a hard input";
  const std::string row = fmt::format("| `{}` | {} | {} | {} |", engine.name,
                                      detail::name(engine.claims_to_be), first.id, text);
  EXPECT_TRUE(detail::read_file(MRREPAIR_DOCS "/validate.md").find(row) != std::string::npos)
      << "The docs lack this row:\n"
      << row;
}

INSTANTIATE_TEST_SUITE_P(WrongEngine, Validating, testing::ValuesIn(wrong_engines()),
                         testing::PrintToStringParamName());

TEST(Validate, PassesTheSameEngineWithoutAFault) {
  for (const Algorithm algorithm : detail::all_values<Algorithm>()) {
    const Validation validation =
        validate([&](const Text& text) { return plain_engine(text, algorithm); },
                 {.as = algorithm, .jobs = 0});
    EXPECT_TRUE(validation.passed()) << describe(validation);
  }
}

TEST(Validate, ReportsEachKindOfFailure) {
  const Validation validation = validate(
      [](const Text& text) {
        if (text.empty() || text.size() == 3) throw std::runtime_error("oops");
        if (text.size() == 4) return Grammar{.start = {256}};
        return Grammar{.start = text.size() == 5 ? Text() : text};
      },
      {.as = Algorithm::repair, .cases = 0});
  std::map<std::string, std::size_t> lengths;
  for (const Report& report : validation.checks) {
    if (report.counterexample) lengths[report.id] = report.counterexample->symbols.size();
  }
  EXPECT_EQ(lengths, (std::map<std::string, std::size_t>{{"empty-input", 0},
                                                         {"no-crash", 3},
                                                         {"well-formed", 4},
                                                         {"derives-text", 5},
                                                         {"stops-last", 6}}));
}

TEST(Validate, ComparesSizesAndReportsBoundsWithoutRequiringThem) {
  const Validation validation = validate(oracle::start_run, {.two_symbols = 0, .cases = 20});
  EXPECT_TRUE(validation.passed());
  EXPECT_EQ(validation.bounds.at(0).verdict, Verdict::refuted);
  const SizeComparison& against_repair = validation.comparisons.at(0);
  EXPECT_EQ(against_repair.wins.shortest, to_text("aaa"));
  EXPECT_EQ(against_repair.ties.shortest, to_text("a"));
  EXPECT_EQ(against_repair.losses.shortest, to_text("aaaabaa"));
}

}  // namespace
}  // namespace mrrepair::test
