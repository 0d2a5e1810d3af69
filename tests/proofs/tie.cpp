// Ties the Coq definitions to the C++. The checker that Coq extracts accepts exactly the runs of
// Definitions.v, so a definition that is too wide or too narrow disagrees with the audit here.
#include <fmt/format.h>
#include <gtest/gtest.h>

#include <fstream>
#include <map>

#include "mrrepair/audit.hpp"
#include "mrrepair/detail/names.hpp"
#include "mrrepair/engine.hpp"
#include "mrrepair/generators.hpp"
#include "mrrepair/search.hpp"
#include "support/edits.hpp"
#include "support/records.hpp"
#include "wrong_engines/wrong_engines.hpp"

namespace mrrepair::test {
namespace {

using detail::all_values;
using oracle::Fault;

struct Case {
  Algorithm algorithm;
  Text text;
  Grammar grammar;
};

/// In the notation of driver.ml.
std::string line_of(const Case& given) {
  std::string line =
      fmt::format("{} {};{};{}", detail::name(given.algorithm), given.grammar.first_variable,
                  fmt::join(given.text, " "), fmt::join(given.grammar.start, " "));
  for (const Text& rule : given.grammar.rules) line += fmt::format(";{}", fmt::join(rule, " "));
  return line;
}

struct Verdict {
  bool widest = false;
  bool narrow = false;
  std::size_t size = 0;

  friend bool operator==(const Verdict&, const Verdict&) = default;
  friend std::ostream& operator<<(std::ostream& out, const Verdict& verdict) {
    return out << "widest " << verdict.widest << ", narrow " << verdict.narrow << ", size "
               << verdict.size;
  }
};

/// with_checker.sh names the program in CHECKER, and removes its folder afterwards.
std::vector<Verdict> by_coq(const std::vector<Case>& cases) {
  const char* const checker = std::getenv("CHECKER");
  if (checker == nullptr) throw Error("CHECKER is not set: run this test with ctest");
  std::ofstream input(std::string(checker) + ".in");
  for (const Case& given : cases) input << line_of(given) << '\n';
  input.close();
  EXPECT_EQ(std::system(R"("$CHECKER" <"$CHECKER.in" >"$CHECKER.out")"), 0);
  std::ifstream output(std::string(checker) + ".out");
  std::vector<Verdict> verdicts;
  for (Verdict next; output >> next.widest >> next.narrow >> next.size;) verdicts.push_back(next);
  return verdicts;
}

Fault fault_of(const Case& given) {
  try {
    return oracle::audit(given.text, given.grammar, given.algorithm).fault;
  } catch (const Error&) {
    return Fault::wrong_text;  // A malformed grammar derives no text.
  }
}

/// Where a legal run leaves the narrow reading.
struct Liberties {
  bool placement = false;
  bool trim = false;
};

Liberties liberties_of(const Case& legal) {
  Liberties taken;
  const Grammar& run = legal.grammar;
  for (std::size_t k = 0; k < run.rules.size(); ++k) {
    const Text before = text_after(run, k);
    const auto steps = oracle::legal_steps(before, {legal.algorithm});
    taken.trim |= std::ranges::count(steps, run.rules[k], &oracle::Step::word) == 0;
    taken.placement |=
        oracle::replace(before, run.rules[k], run.variable(k)) != text_after(run, k + 1);
  }
  return taken;
}

struct Tally {
  std::map<Fault, std::size_t> faults;
  std::size_t other_placements = 0;
  std::size_t other_trims = 0;
};

/// Expects that Coq and the oracle judge each case alike, and counts the kinds of cases.
Tally compare(const std::vector<Case>& cases) {
  const std::vector<Verdict> verdicts = by_coq(cases);
  Tally tally;
  for (std::size_t i = 0; i < cases.size(); ++i) {
    const Fault fault = fault_of(cases[i]);
    const bool legal = fault == Fault::none;
    const Liberties taken = legal ? liberties_of(cases[i]) : Liberties();
    const Verdict by_oracle{legal, legal && !taken.placement && !taken.trim,
                            size_without_terminals(cases[i].grammar)};
    EXPECT_EQ(verdicts.at(i), by_oracle) << line_of(cases[i]) << '\n' << show(cases[i].grammar);
    if (verdicts[i] != by_oracle) break;
    ++tally.faults[fault];
    tally.other_placements += taken.placement ? 1 : 0;
    tally.other_trims += taken.trim ? 1 : 0;
  }
  fmt::print("{} cases, {} legal: {} with another placement, {} with another trim\n", cases.size(),
             tally.faults[Fault::none], tally.other_placements, tally.other_trims);
  return tally;
}

/// All texts to 7 symbols, all over two letters to 11, and random ones to 60.
std::vector<Text> texts() {
  std::vector<Text> all = generators::random_texts(1000, 60, 1);
  for (std::size_t length = 0; length <= 11; ++length) {
    const generators::AllTexts of_length(length, length <= 7 ? 0 : 2);
    of_length.for_each(0, of_length.size(), [&](const Text& text) {
      all.push_back(text);
      return true;
    });
  }
  return all;
}

/// A run with random ties and trims. Each step takes the occurrences in random order, so it may
/// end with a placement that is not the largest.
Grammar random_run(const Text& text, Algorithm algorithm, Random& random) {
  Grammar run = oracle::start_run(text);
  while (const auto step = oracle::next_step(
             run.start, {algorithm, Counting::overlapping, static_cast<Trim>(random.below(2)),
                         Ties::random, random.next()})) {
    const Text& word = step->word;
    while (const auto found = std::ranges::search(run.start, word)) {
      const auto from =
          run.start.begin() + static_cast<std::ptrdiff_t>(random.below(run.start.size()));
      auto place = std::search(from, run.start.end(), word.begin(), word.end());
      if (place == run.start.end()) place = found.begin();
      *place = run.variable(run.rules.size());
      run.start.erase(place + 1, place + std::ssize(word));
    }
    run.rules.push_back(word);
  }
  return run;
}

TEST(Proofs, AcceptTheRunsOfTheEngine) {
  std::vector<Case> cases;
  for (const Text& text : texts()) {
    for (const Algorithm algorithm : all_values<Algorithm>()) {
      for (const Ties ties : all_values<Ties>()) {
        const Options options{algorithm, Counting::overlapping, Trim::first, ties};
        cases.push_back({algorithm, text, build_grammar(text, options)});
      }
    }
    cases.push_back({Algorithm::mr_repair, text, build_grammar(text, {.trim = Trim::last})});
  }
  Tally tally = compare(cases);
  EXPECT_EQ(tally.faults[Fault::none], cases.size());
  EXPECT_GT(tally.other_trims, 100U);
}

TEST(Proofs, AcceptTheRecordsAndTheRunsOfAnAnnealedSearch) {
  std::vector<Case> cases;
  for (const auto& [text, runs] : records()) {
    for (const RecordRun& run : runs) {
      if (run.reading.counting == Counting::overlapping)  // Definitions.v knows no other.
        cases.push_back({run.reading.algorithm, to_text(text), run.grammar()});
    }
  }
  const Objective ratio = objective("repair:ties=worst/mr-repair:ties=best",
                                    {.trim = Trim::either, .placement = Placement::any});
  for (const BestText& best :
       maximize(ratio, {.strategy = Strategy::annealed, .cases = 50'000}).best) {
    cases.push_back({Algorithm::repair, best.symbols, best.runs.at(0)});
    cases.push_back({Algorithm::mr_repair, best.symbols, best.runs.at(1)});
  }
  Tally tally = compare(cases);
  EXPECT_EQ(tally.faults[Fault::none], cases.size());
  EXPECT_GT(tally.other_placements, 10U);
}

TEST(Proofs, RejectTheIllegalRunsOfWrongEngines) {
  const std::vector<Text> all = texts();
  for (const WrongEngine& engine : wrong_engines()) {
    // These two make legal runs: one varies from call to call, and one throws on the empty text.
    if (engine.name == "seeded_by_the_clock" || engine.name == "reads_past_an_empty_text") continue;
    // The others of those left out go wrong only on texts that are too long for the checker.
    if (!engine.fails_on_short_texts) continue;
    std::vector<Case> cases;
    cases.reserve(all.size());
    for (const Text& text : all) cases.push_back({engine.claims_to_be, text, engine.build(text)});
    fmt::print("{}: ", engine.name);
    EXPECT_LT(compare(cases).faults[Fault::none], cases.size()) << engine.name;
  }
}

TEST(Proofs, JudgeEditedGrammarsAsTheAuditDoes) {
  Random random(1);
  std::vector<Case> cases;
  for (const Text& text : generators::random_texts(10000, 30, 2)) {
    Grammar grammar = random_run(text, static_cast<Algorithm>(random.below(3)), random);
    for (std::uint64_t edits = random.below(3); edits > 0; --edits) edit(grammar, random);
    if (random.below(10) == 0 && !grammar.rules.empty()) {
      grammar.start = text_after(grammar, grammar.rules.size() - 1);
      grammar.rules.pop_back();
    }
    // An edit may change the derived text. Mostly the grammar is judged against its new one.
    const Text input = random.below(4) == 0 ? text : expand(grammar);
    for (const Algorithm algorithm : all_values<Algorithm>())
      cases.push_back({algorithm, input, grammar});
  }
  Tally tally = compare(cases);
  for (const Fault fault : {Fault::none, Fault::wrong_text, Fault::not_most_frequent,
                            Fault::wrong_word, Fault::occurrences_left, Fault::early_stop}) {
    EXPECT_GT(tally.faults[fault], 300U) << "fault " << static_cast<int>(fault);
  }
  EXPECT_GT(tally.other_placements, 300U);
  EXPECT_GT(tally.other_trims, 100U);
}

}  // namespace
}  // namespace mrrepair::test
