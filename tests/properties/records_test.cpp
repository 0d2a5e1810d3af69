#include "support/records.hpp"

#include <gmock/gmock.h>

#include "mrrepair/audit.hpp"
#include "mrrepair/detail/files.hpp"
#include "mrrepair/oracle.hpp"
#include "support/texts.hpp"

namespace mrrepair::test {
namespace {

/// The audit accepts the widest reading. This holds a run to its own.
bool keeps_to_its_reading(const Grammar& run, const Options& reading) {
  for (std::size_t k = 0; k < run.rules.size(); ++k) {
    const Text before = text_after(run, k);
    if (std::ranges::count(oracle::legal_steps(before, reading), run.rules[k],
                           &oracle::Step::word) == 0)
      return false;
    if (reading.placement == Placement::left_to_right &&
        oracle::replace(before, run.rules[k], run.variable(k)) != text_after(run, k + 1))
      return false;
  }
  return true;
}

TEST(Records, AreLegalRunsOfTheStatedSizes) {
  const std::string page = detail::read_file(MRREPAIR_DOCS "/records.md");
  for (const Record& record : records()) {
    EXPECT_THAT(page, testing::HasSubstr('`' + record.text + '`'));
    for (const auto& kept : record.runs) {
      const Grammar run = kept.grammar();
      const Options& reading = kept.reading;
      EXPECT_EQ(
          oracle::audit(to_text(record.text), run, reading.algorithm, reading.counting).reason, "")
          << kept.file;
      EXPECT_EQ(size_without_terminals(run), kept.size) << kept.file;
      EXPECT_TRUE(keeps_to_its_reading(run, reading)) << kept.file;
    }
  }
}

TEST(Records, UnderAnyPlacementNeedThatFreedom) {
  EXPECT_FALSE(keeps_to_its_reading(records()[1].runs[0].grammar(), {Algorithm::repair}));
}

}  // namespace
}  // namespace mrrepair::test
