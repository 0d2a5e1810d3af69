// Each reader gives a sound result or an Error, whatever it is fed.
#include "fuzz/readers.hpp"

#include "support/texts.hpp"

namespace mrrepair::test {
namespace {

class EachReader : public testing::TestWithParam<std::size_t> {};

TEST_P(EachReader, SurvivesCutAndAlteredInput) {
  const Reader& reader = readers()[GetParam()];
  ASSERT_TRUE(reader.read(reader.sample));
  std::size_t refused = 0;
  const auto feed = [&](const std::string& contents) {
    try {
      EXPECT_TRUE(reader.read(contents)) << testing::PrintToString(contents);
    } catch (const Error&) {
      ++refused;
    }
  };
  for (std::size_t length = 0; length < reader.sample.size(); ++length)
    feed(reader.sample.substr(0, length));
  Random random(1);
  for (int i = 0; i < 2000; ++i) {
    std::string altered = reader.sample;
    for (std::uint64_t edits = random.between(1, 3); edits > 0; --edits) {
      const char byte = random.below(2) == 0 ? static_cast<char>(random.next())
                                             : reader.sample[random.below(reader.sample.size())];
      const std::size_t place = random.below(altered.size());
      const std::size_t removed = random.below(3);
      altered.replace(place, removed, random.between(removed == 0 ? 1 : 0, 2), byte);
    }
    feed(altered);
  }
  EXPECT_GT(refused, 100);
}

INSTANTIATE_TEST_SUITE_P(Robustness, EachReader, testing::Range<std::size_t>(0, readers().size()),
                         [](const auto& test) { return readers()[test.param].name; });

}  // namespace
}  // namespace mrrepair::test
