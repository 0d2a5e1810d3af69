// A user's program, written against the headers of release 1.0.0. Never change it: if it stops
// compiling or passing, the library has broken its promise. It fills structs by position, so that a
// field added anywhere but at the end shows.
#include <unistd.h>
#include <mrrepair/audit.hpp>
#include <mrrepair/claim.hpp>
#include <mrrepair/engine.hpp>
#include <mrrepair/generators.hpp>
#include <mrrepair/grammar.hpp>
#include <mrrepair/gtest.hpp>
#include <mrrepair/io.hpp>
#include <mrrepair/options.hpp>
#include <mrrepair/oracle.hpp>
#include <mrrepair/orders.hpp>
#include <mrrepair/random.hpp>
#include <mrrepair/rapidcheck.hpp>
#include <mrrepair/search.hpp>
#include <mrrepair/text.hpp>
#include <mrrepair/validate.hpp>
#include <mrrepair/variants.hpp>
#include <mrrepair/verify.hpp>

#include <filesystem>

namespace {

using namespace mrrepair;

static_assert(static_cast<int>(SymbolKind::integers) == 3 && static_cast<int>(Ties::random) == 4 &&
              static_cast<int>(Algorithm::mr_repair) == 2 && static_cast<int>(Trim::last) == 1 &&
              static_cast<int>(Counting::non_overlapping) == 1 &&
              static_cast<int>(Verdict::incomplete) == 4 &&
              static_cast<int>(Strategy::guided) == 2 &&
              static_cast<int>(GrammarFormat::navarro) == 2 &&
              static_cast<int>(oracle::Fault::early_stop) == 5 &&
              static_cast<int>(Outcome::Kind::incomplete) == 3);

const Text abra = to_text("abracadabra");
const Grammar figure_3{
    256, {to_text("bra"), {'a', 256}}, {257, 'c', 'a', 'd', 257}, SymbolKind::bytes};

/// A path that is this process's own, and is removed at the end of the test.
struct Temporary {
  std::string path = testing::TempDir() + "mrrepair-promise-" + std::to_string(getpid());
  Temporary() { std::filesystem::create_directory(path); }
  ~Temporary() { std::filesystem::remove_all(path); }
};

Claim shorter_than(std::size_t length) {
  const auto check = [length](const Text& text, const Context&) {
    if (text.empty()) return Outcome::vacuous("empty");
    if (text.size() < length) return Outcome::pass();
    return Outcome::fail("{} symbols", text.size()).showing("a run", build_grammar(text));
  };
  return {"short", "every text is short", Verdict::holds, check, true, 20, {}, 0.2, false, "none"};
}

TEST(Promise, TextsAndGrammars) {
  EXPECT_EQ(canonical(to_text("xyx")), (Text{0, 1, 0}));
  EXPECT_TRUE(isomorphic(to_text("xyx"), to_text("aba")));
  EXPECT_EQ(show(TextView(abra), Notation{256, SymbolKind::bytes, 120}), "abracadabra");
  EXPECT_EQ(max_text_length, 2'147'483'646U);
  EXPECT_EQ(first_variable_for(abra), 256U);
  EXPECT_EQ(rules_length(figure_3), 5U);
  EXPECT_EQ(size_without_terminals(figure_3), 10U);
  EXPECT_EQ(full_size(figure_3), 15U);
  EXPECT_EQ(derived_length(figure_3), 11U);
  EXPECT_EQ(expand(figure_3), abra);
  EXPECT_EQ(text_after(figure_3, 2), figure_3.start);
  EXPECT_TRUE(figure_3.is_variable(figure_3.variable(1)));
  EXPECT_EQ(figure_3.rule_of(256), figure_3.rules[0]);
  EXPECT_FALSE(show(figure_3).empty());
  EXPECT_THROW(expand({256, {{256, 256}}, {256}}), Error);
  EXPECT_EQ(Random(0).next(), 0xE220A8397B1DCDAF);
  EXPECT_LT(Random(1, 2).below(5), 5U);
  EXPECT_EQ(Random(1).between(7, 7), 7U);
}

TEST(Promise, Compressors) {
  const Options options{
      Algorithm::mr_repair, Counting::overlapping, Trim::first, Ties::oldest, 1, {}, {}, 1};
  Statistics statistics{0, 0, {}};
  EXPECT_TRUE(build_grammar(abra, options, &statistics) == figure_3);
  EXPECT_EQ(statistics.frequencies, (std::vector<std::uint32_t>{2, 2}));
  EXPECT_GT(statistics.operations * statistics.peak_bytes, 0U);
  EXPECT_TRUE(build_grammar_from_bytes("abracadabra") == figure_3);
  const auto choose = [](std::span<const Pair> pairs) { return pairs.size() - 1; };
  const auto never = [](TextView, bool) { return false; };
  EXPECT_EQ(full_size(build_grammar(abra, {.choose = choose, .trim_if = never})), 14U);
  for (const char* const id :
       {"repair", "naive-mr-repair", "mr-repair", "inlined", "trim-on-overlap", "lz77-guided"}) {
    const Variant& chosen = variant(id);
    const Compressor compress = compressor(chosen.name);
    EXPECT_EQ(expand(compress(abra)), abra) << chosen.description;
    EXPECT_TRUE(chosen.build(abra, {.ties = chosen.ties}) ==
                compressor(id, {.ties = chosen.ties})(abra));
  }
  EXPECT_GE(variants().size(), 6U);
  EXPECT_EQ(size_without_terminals(inline_single_uses(figure_3)), 9U);
}

TEST(Promise, Files) {
  const Temporary folder;
  EXPECT_EQ(format_text(parse_text("1,2", SymbolKind::integers), SymbolKind::integers), "1 2\n");
  EXPECT_EQ(read_text(MRREPAIR_SAMPLES "/stored.txt"), to_text("xyz"));
  EXPECT_EQ(read_text(MRREPAIR_SAMPLES "/fasta.txt", SymbolKind::fasta).at(12), 256U);
  EXPECT_TRUE(grammar_from_json(grammar_to_json(figure_3)) == figure_3);
  EXPECT_EQ(expand_to_string(unpack(pack(figure_3))), "abracadabra");
  const Grammar pairs = build_grammar(abra, {Algorithm::repair});
  for (const auto format :
       {GrammarFormat::json, GrammarFormat::mr_repair, GrammarFormat::navarro}) {
    write_grammar(folder.path + "/grammar", pairs, format);
    EXPECT_TRUE(read_grammar(folder.path + "/grammar", format) == pairs);
  }
}

TEST(Promise, Oracle) {
  using namespace oracle;
  const Positions suffixes = suffix_array(abra, 0);
  EXPECT_EQ(suffixes.front(), 10U);
  EXPECT_EQ(lcp_array(abra, suffixes).at(2), 4U);
  EXPECT_TRUE((maximal_repeats(abra, 1) == std::vector<Repeat>{{0, 4, 2}}));
  std::size_t occurrences = 0;
  for_each_maximal_repeat(abra, [&](const Repeat&, auto starts) { occurrences += starts.size(); });
  EXPECT_EQ(occurrences, 2U);
  EXPECT_EQ(most_frequent_repeats(abra).at(0).starts, (Positions{0, 7}));
  const TopPairs top = most_frequent_pairs(abra, Counting::non_overlapping);
  EXPECT_EQ(top.frequency * top.pairs.size(), 6U);
  EXPECT_EQ(legal_steps(abra, {Algorithm::repair}).size(), 3U);
  EXPECT_TRUE((next_step(abra, {}) == Step{to_text("bra"), 2}));
  EXPECT_EQ(after_step(start_run(abra), to_text("bra")).start,
            oracle::replace(abra, to_text("bra"), 256));
  EXPECT_TRUE(oracle::build_grammar(abra) == figure_3);

  EXPECT_TRUE(audit(abra, figure_3, Algorithm::mr_repair).legal());
  const Audit illegal = audit(abra, figure_3, Algorithm::repair, Counting::overlapping);
  EXPECT_TRUE(illegal.fault == Fault::wrong_word && illegal.step == 1 && !illegal.reason.empty() &&
              illegal.frequencies.empty());
}

TEST(Promise, Orders) {
  const Text text = to_text("abcdeabccde");
  const oracle::OverlapGraph overlaps(oracle::most_frequent_repeats(text));
  EXPECT_EQ(overlaps.repeats().size(), 2U);
  EXPECT_EQ(overlaps.edges().size(), 1U);
  EXPECT_TRUE(overlaps.is_forest() && !overlaps.has_loop());
  EXPECT_EQ(overlaps.mr_orders().value().size(), 2U);
  const oracle::RunGraph runs(text, {Algorithm::repair}, oracle::default_state_budget);
  ASSERT_TRUE(runs.complete() && runs.state_count() > 0);
  EXPECT_EQ(runs.sizes(), std::vector<std::size_t>{11});
  EXPECT_EQ(runs.greatest_difference(), 0U);
  EXPECT_EQ(runs.run_count(), "12");
  EXPECT_EQ(expand(runs.smallest()), expand(runs.largest()));
  EXPECT_FALSE(runs.phase_starts().empty() || runs.dot({}).empty() || overlaps.dot({}).empty());
}

TEST(Promise, Generators) {
  using namespace generators;
  const AllTexts all(4, 0);
  std::vector<Text> seen;
  all.for_each(0, all.size(), [&](const Text& text) { return !seen.emplace_back(text).empty(); });
  EXPECT_EQ(seen.size(), 15U);
  EXPECT_EQ(AllTexts::estimate(4, 2), 8);
  EXPECT_EQ(random_renamings(random_texts(5, 9, 1), 3, 1).size(), 3U);
  EXPECT_EQ(shrink(
                abra, [](const Text& text) { return !text.empty(); }, 999),
            Text{letter(0)});
  Text changed = abra;
  Random random(1);
  mutate(changed, 12, 2, random);
  EXPECT_LE(changed.size(), 12U);
  EXPECT_EQ(family("fibonacci").text(5, 1), fibonacci_word(4));
  EXPECT_GE(families().size(), 7U);
  EXPECT_FALSE(theorem_3_text(2).empty() || theorem_4_text(2, 1).empty());
  EXPECT_EQ(disjoint_copies(abra, 2).size(), 22U);
  EXPECT_LE(texts(9)(rc::Random(), 100).value().size(), 9U);
  EXPECT_TRUE(shrinks(abra).next());
}

TEST(Promise, Claims) {
  const Context context{
      build_grammar, oracle::most_frequent_repeats, {}, {Algorithm::repair}, 200'000, 12,
      Progress()};
  const Report held = verify(paper_claim("lemma-3"), VerifyPlan{6, 50, 1, 1}, context);
  EXPECT_TRUE(held.id == "lemma-3" && held.as_expected() && held.cases >= held.nonvacuous);
  EXPECT_FALSE(held.statement.empty() || held.scope.empty() || describe(held).empty());
  EXPECT_FALSE(paper_claims().empty());
  const Report failed = verify_on(shorter_than(3), {to_text("aaa")});
  ASSERT_TRUE(failed.verdict == Verdict::refuted && failed.expected == Verdict::holds);
  const Counterexample& found = failed.counterexample.value();
  EXPECT_TRUE(found.symbols.size() == 3 && found.kind == SymbolKind::bytes && found.replay.empty());
  EXPECT_EQ(found.explanation + ", " + failed.remedy, "3 symbols, none");
  const Exhibit& exhibit = found.exhibits.at(0);
  EXPECT_TRUE(exhibit.label == "a run" && expand(exhibit.run) == found.symbols &&
              exhibit.counting == Counting::overlapping);
  EXPECT_FALSE(Outcome::incomplete("no time").failed() || Outcome::pass("fine").sampled);
}

TEST(Promise, Searches) {
  const Temporary folder;
  const std::atomic<bool> stop = false;
  const SearchPlan plan{Strategy::exhaustive, 8,           0,     2,  0,  0, 1, 1,
                        Shard{0, 1},          folder.path, &stop, {}, {}, {}};
  const SearchResult most = maximize(objective("gsdrp", {}), plan);
  EXPECT_TRUE(most.goal == "gsdrp" && !most.is_claim && most.complete && most.undecided == 0);
  EXPECT_TRUE(most.exhaustive_length == 8 && most.alphabet == 2 && most.strategy == plan.strategy);
  const BestText& best = most.best.back();
  EXPECT_TRUE(best.value == 2 && best.symbols.size() == 8 && best.confirmed);
  EXPECT_EQ(merge_shards({folder.path}, paper_claims()).best.back().symbols, best.symbols);
  EXPECT_FALSE(describe(most).empty());

  const SearchResult found = search(shorter_than(4), {.max_length = 5}, {});
  EXPECT_TRUE(found.verdict == Verdict::refuted && found.cases >= found.nonvacuous);
  EXPECT_EQ(found.counterexample.value().symbols, to_text("aaaa"));
  const Objective own{
      "length", [](const Text& text) { return static_cast<double>(text.size()); }, {}};
  EXPECT_EQ(maximize(own, {.max_length = 3}).best.back().value, 3);
  EXPECT_EQ(size_difference("d", compressor("repair"), compressor("mr-repair")).value(abra), 1);
  EXPECT_EQ(size_ratio("r", compressor("repair"), compressor("mr-repair")).value(abra), 1.1);
}

TEST(Promise, Validation) {
  const ValidationPlan plan{
      Algorithm::repair, Counting::overlapping, 3, 4, 5, 100, true, {abra}, 1, 1, {}};
  const Validation right = validate(compressor("repair"), plan);
  EXPECT_TRUE(right.passed() && !right.bounds.empty() && !describe(right).empty());
  EXPECT_EQ(right.checks.size(), check_ids(plan).size());
  const SizeComparison& sizes = right.comparisons.at(0);
  EXPECT_EQ(sizes.wins.count + sizes.ties.count + sizes.losses.count, 1U) << sizes.against;
  EXPECT_FALSE(sizes.wins.shortest);
  EXPECT_FALSE(validate(compressor("mr-repair"), plan).passed());
}

const bool added =
    add_claim_test("PromiseClaim", paper_claim("lemma-2"), {6, 50}) &&
    add_validation_tests("PromiseChecks", compressor("mr-repair"),
                         {.exhaustive = 4, .two_symbols = 5, .cases = 5, .longest = 100});

}  // namespace
