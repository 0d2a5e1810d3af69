#include <gmock/gmock.h>

#include "mrrepair/io.hpp"
#include "mrrepair/validate.hpp"
#include "mrrepair/variants.hpp"
#include "support/texts.hpp"

namespace mrrepair::test {
namespace {

TEST(Variants, EachPassesValidation) {
  for (const Variant& variant : variants()) {
    const Validation validation = validate(
        compressor(variant.name), {.as = detail::named<Algorithm>(variant.name), .jobs = 0});
    EXPECT_TRUE(validation.passed()) << variant.name << '\n' << describe(validation);
  }
}

TEST(Variants, UnknownNamesAreListed) {
  EXPECT_THAT(error_of([] { compressor("x"); }), testing::HasSubstr("trim-on-overlap"));
}

TEST(Inlined, KeepsOnlyRulesUsedTwice) {
  EXPECT_EQ(show(compressor("inlined")(to_text("abracadabra"))), "v1 → abra, S → v1 c a d v1");
  const Grammar with_unused{.rules = {to_text("ab"), {256, 256}}, .start = {256, 'c'}};
  EXPECT_EQ(show(inline_single_uses(with_unused)), "S → abc");
}

TEST(TrimOnOverlap, TrimsOnlyWhereOccurrencesOverlap) {
  const Compressor build = compressor("trim-on-overlap");
  EXPECT_EQ(full_size(build(to_text("abracadabra"))), 14);
  EXPECT_EQ(full_size(build(generators::theorem_4_text(3, 2))), 16);
}

TEST(SmallestVariant, IsExactOrGivesItsBounds) {
  EXPECT_EQ(show(compressor("smallest")(to_text("abracadabra"))), "v1 → abra, S → v1 c a d v1");
  EXPECT_THAT(error_of([] { compressor("smallest")(Text(4096, 'a')); }),
              testing::HasSubstr("size is from 2 to 24"));
}

TEST(Lz77Guided, PutsOffAPairThatCrossesBorders) {
  // The second block is one long factor. Of the three "z!", one crosses that factor's end.
  const std::string block = "abcdefghijklmnopqrstuvwxyABCDEFGHIJKLMNz";
  const Text text = to_text(block + "0" + block + "!1z!2z!");
  EXPECT_EQ(compressor("repair")(text).rules.front(), to_text("z!"));
  const Grammar guided = compressor("lz77-guided")(text);
  EXPECT_EQ(guided.rules.front(), to_text("AB"));
  EXPECT_EQ(expand(guided), text);
}

TEST(Variants, InliningBeatsThePapersTotals) {
  REQUIRE_DATA();
  for (const auto& [name, total] : {std::pair("world192.txt", 317'000), {"bible.txt", 539'782}}) {
    EXPECT_LT(size_without_terminals(
                  compressor("inlined")(read_text(data_path("corpus").value() + "/" + name))),
              total);
  }
}

}  // namespace
}  // namespace mrrepair::test
