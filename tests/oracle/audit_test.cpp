#include <gmock/gmock.h>

#include "mrrepair/audit.hpp"
#include "mrrepair/io.hpp"
#include "support/edits.hpp"
#include "support/texts.hpp"

namespace mrrepair::test {
namespace {

using oracle::audit;
using oracle::Fault;
using testing::HasSubstr;

/// The first illegal step by the oracle's definition, or 0. Requires that the grammar derives the
/// text.
std::size_t first_illegal_step(const Grammar& grammar, Algorithm algorithm, Counting counting) {
  for (std::size_t k = 0; k < grammar.rules.size(); ++k) {
    const Text before = text_after(grammar, k);
    const auto allows = [&](Trim trim) {
      return std::ranges::count(oracle::legal_steps(before, {algorithm, counting, trim}),
                                grammar.rules[k], &oracle::Step::word) > 0;
    };
    if (!allows(Trim::first) && !allows(Trim::last)) return k + 1;
    // From left to right is one of the largest placements.
    if (text_after(grammar, k + 1).size() !=
        oracle::replace(before, grammar.rules[k], grammar.variable(k)).size())
      return k + 1;
  }
  return oracle::legal_steps(grammar.start, {algorithm, counting}).empty()
             ? 0
             : grammar.rules.size() + 1;
}

TEST(Audit, JudgesEditedGrammarsAsTheOracleDoes) {
  Random random(1);
  std::map<Fault, std::size_t> faults;
  for (const Text& text : generators::random_texts(1500, 30, 2)) {
    Grammar grammar = build_grammar(
        text, {static_cast<Algorithm>(random.below(3)), static_cast<Counting>(random.below(2)),
               static_cast<Trim>(random.below(2)), Ties::random, random.next()});
    for (std::uint64_t edits = random.between(1, 3); edits > 0; --edits) edit(grammar, random);
    if (random.below(10) == 0 && !grammar.rules.empty()) {
      grammar.start = text_after(grammar, grammar.rules.size() - 1);
      grammar.rules.pop_back();
    }
    for (const Algorithm algorithm : detail::all_values<Algorithm>()) {
      for (const Counting counting : detail::all_values<Counting>()) {
        const oracle::Audit found = audit(expand(grammar), grammar, algorithm, counting);
        ASSERT_EQ(found.step, first_illegal_step(grammar, algorithm, counting))
            << show(grammar) << ' ' << detail::name(algorithm) << ' ' << detail::name(counting);
        ++faults[found.fault];
      }
    }
  }
  for (const Fault fault : {Fault::none, Fault::not_most_frequent, Fault::wrong_word,
                            Fault::occurrences_left, Fault::early_stop}) {
    EXPECT_GT(faults[fault], 100);
  }
}

TEST(Audit, AcceptsAnyLargestPlacementAndNoSmallerOne) {
  const Text text = to_text("ddddd");
  const auto placed = [&](Text start) {
    return audit(text, {.rules = {to_text("dd")}, .start = std::move(start)}, Algorithm::repair);
  };
  EXPECT_TRUE(placed({'d', 256, 256}).legal());
  EXPECT_TRUE(placed({256, 'd', 256}).legal());
  EXPECT_EQ(placed({'d', 256, 'd', 'd'}).reason,
            "it chose 'dd' of frequency 4, but replaced 1 of 2 possible occurrences");
}

TEST(Audit, SaysWhatShouldHaveBeen) {
  const Text text = to_text("abracadabra");
  EXPECT_EQ(
      audit(text, build_grammar(text, {Algorithm::naive_mr_repair}), Algorithm::mr_repair).reason,
      "it chose 'abra' of frequency 2, but should have taken 'bra' or 'abr', trimmed from 'abra', "
      "of frequency 2");
  EXPECT_THAT(audit(to_text("abracadabrx"), build_grammar(text), Algorithm::mr_repair).reason,
              HasSubstr("at position 10"));
}

TEST(Audit, JudgesTheGrammarsOfTwoPublishedPrograms) {
  REQUIRE_DATA();
  const auto audit_file = [](const std::string& name, Algorithm algorithm, Counting counting) {
    const std::string stem = name.substr(0, name.rfind('.'));
    const Text text =
        read_text(data_path("corpus/" + stem).value_or(data_path("grammars").value() + "/" + stem));
    return audit(text, read_grammar(data_path("grammars/" + name).value()), algorithm, counting);
  };
  std::size_t audited = 0;
  for (const auto& entry : std::filesystem::directory_iterator(data_path("grammars").value())) {
    const std::string name = entry.path().filename();
    if (!name.ends_with(".mr") && !name.ends_with(".R")) continue;
    EXPECT_EQ(audit_file(name, name.ends_with(".mr") ? Algorithm::mr_repair : Algorithm::repair,
                         Counting::overlapping)
                  .reason,
              "")
        << name;
    ++audited;
  }
  EXPECT_GE(audited, 7);
  EXPECT_EQ(audit_file("xargs.1.mr", Algorithm::repair, Counting::overlapping).fault,
            Fault::wrong_word);
  EXPECT_EQ(audit_file("cp.html.R", Algorithm::repair, Counting::non_overlapping).step, 6);
}

}  // namespace
}  // namespace mrrepair::test
