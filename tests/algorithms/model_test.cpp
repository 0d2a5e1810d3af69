#include <gmock/gmock.h>

#include "mrrepair/detail/expansion.hpp"
#include "mrrepair/detail/wording.hpp"
#include "mrrepair/grammar.hpp"
#include "mrrepair/variants.hpp"
#include "support/texts.hpp"

namespace mrrepair::test {
namespace {

using testing::HasSubstr;

Grammar abracadabra() {
  return {.rules = {to_text("abr"), {256, 'a'}}, .start = {257, 'c', 'a', 'd', 257}};
}

TEST(Grammar, HasTheSizesOfThePapersFigure3) {
  EXPECT_EQ(rules_length(abracadabra()), 5);
  EXPECT_EQ(size_without_terminals(abracadabra()), 10);
  EXPECT_EQ(full_size(abracadabra()), 15);
}

TEST(Grammar, ExpandsWhollyOrToAStep) {
  EXPECT_EQ(expand(abracadabra()), to_text("abracadabra"));
  EXPECT_EQ(text_after(abracadabra(), 1), (Text{256, 'a', 'c', 'a', 'd', 256, 'a'}));
  EXPECT_EQ(text_after(abracadabra(), 2), abracadabra().start);
}

TEST(Grammar, NamesThePlaceOfAFault) {
  EXPECT_THAT(error_of([] {
                expand({.rules = {{'a', 256}}, .start = {256}});
              }),
              HasSubstr("rule 0 uses itself"));
  EXPECT_THAT(error_of([] {
                expand({.rules = {{257}, {256}}});
              }),
              HasSubstr("rule 0 uses itself by way of rule 1"));
  EXPECT_THAT(error_of([] { expand({.start = {300}}); }), HasSubstr("rule 44 is missing"));
  EXPECT_THAT(error_of([] { expand({.rules = {Text()}}); }), HasSubstr("rule 0 is empty"));
}

TEST(Grammar, RefusesATextOverTheLimitBeforeAllocating) {
  Grammar doubling{.rules = {to_text("aa")}, .start = {355}};
  for (Symbol previous = 256; previous < 355; ++previous)
    doubling.rules.push_back({previous, previous});
  EXPECT_THAT(error_of([&] { expand(doubling); }), HasSubstr("limit of 2147483646"));
  doubling.start = {256 + 30};  // 2³¹ symbols.
  EXPECT_THAT(error_of([&] { derived_length(doubling); }), HasSubstr("limit"));
  doubling.start = {256 + 29};
  EXPECT_EQ(derived_length(doubling), 1U << 30);
}

TEST(Grammar, ExpandsAChainOfAMillionRules) {
  Grammar chain{.rules = {to_text("ab")}};
  for (Symbol previous = 256; chain.rules.size() < 1'000'000; ++previous)
    chain.rules.push_back({previous, 'c'});
  chain.start = {chain.variable(999'999)};
  EXPECT_TRUE(expand(chain) == to_text("ab" + std::string(999'999, 'c')));
}

TEST(Grammar, MayHaveItsRulesInAnyAcyclicOrder) {
  const Grammar top_down{.rules = {{257, 'a'}, to_text("abr")}, .start = {256, 'c', 'a', 'd', 256}};
  EXPECT_EQ(expand(top_down), to_text("abracadabra"));
  EXPECT_EQ(bottom_up(top_down), abracadabra());
  EXPECT_EQ(bottom_up(abracadabra()), abracadabra());
  EXPECT_EQ(expand(inline_single_uses(top_down)), to_text("abracadabra"));
  Grammar chain{.start = {256}};
  for (Symbol next = 257; chain.rules.size() < 300'000; ++next) chain.rules.push_back({next, 'b'});
  chain.rules.push_back({'a'});
  EXPECT_TRUE(expand(bottom_up(chain)) == to_text("a" + std::string(300'000, 'b')));
  chain.rules.back() = {256};
  EXPECT_THAT(error_of([&] { expand(chain); }), HasSubstr("cyclic"));
}

TEST(Grammar, ExpandsThroughABufferOfAnySize) {
  expect_on_texts({.exhaustive = 4, .random = 200}, [](const Text& text) {
    const Grammar grammar = build_grammar(text);
    return std::ranges::all_of(std::array{1, 2, 3, 7, 16}, [&](std::size_t room) {
      Text joined;
      const auto take = [&](const Text& piece) {
        joined.insert(joined.end(), piece.begin(), piece.end());
      };
      take(detail::expand_through<Text>(grammar, 0, room, take));
      return joined == text;
    });
  });
}

TEST(Text, LeavesRoomForVariables) {
  EXPECT_EQ(first_variable_for(to_text("abc")), 256);
  EXPECT_EQ(first_variable_for(Text{7, 70'000}), 70'001);
  EXPECT_THAT(error_of([] { first_variable_for(Text{0xFFFFFFFF}); }), HasSubstr("no room"));
}

TEST(Text, IsomorphismIsOneToOne) {
  EXPECT_TRUE(isomorphic(to_text("abca"), to_text("xaqx")));
  EXPECT_FALSE(isomorphic(to_text("abca"), to_text("xaax")));
  const Text long_text = to_text(std::string(100, 'z') + "yzx");
  const Text renamed = canonical(long_text);
  EXPECT_EQ(Text(renamed.end() - 4, renamed.end()), (Text{0, 1, 0, 2}));
}

TEST(Show, NeverPassesOnAControlCharacter) {
  EXPECT_EQ(show(to_text("a b")), "a␣b");
  EXPECT_EQ(show(to_text("\x1b[")), "\\x1b [");
  EXPECT_EQ(show(Text{0xE9, 0x202E}, {.kind = SymbolKind::chars}), "é #8238");
  EXPECT_EQ(show(abracadabra()), "v1 → abr, v2 → v1 a, S → v2 c a d v2");
  EXPECT_EQ(detail::printable("é\x1b\xff\xc2\x9b"), "é\\x1b\\xff\\xc2\\x9b");
}

TEST(Wording, QuotesForTheShell) {
  EXPECT_EQ(detail::shell_word("a/b.txt"), "a/b.txt");
  EXPECT_EQ(detail::shell_word(""), "''");
  EXPECT_EQ(detail::shell_word("it's $(x)"), R"('it'\''s $(x)')");
  EXPECT_EQ(detail::shell_word("a\n'\\"), R"($'a\x0a\'\\')");
  EXPECT_EQ(detail::counted(1234567, "step"), "1,234,567 steps");
}

}  // namespace
}  // namespace mrrepair::test
