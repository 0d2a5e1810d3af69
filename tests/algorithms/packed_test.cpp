#include <gmock/gmock.h>

#include "mrrepair/detail/files.hpp"
#include "mrrepair/io.hpp"
#include "mrrepair/variants.hpp"
#include "support/texts.hpp"

namespace mrrepair::test {
namespace {

TEST(Packed, GivesBackEveryTextFromEveryVariant) {
  for (const Variant& variant : variants()) {
    expect_on_texts({.exhaustive = 3, .random = 100, .random_length = 300}, [&](const Text& text) {
      return expand(unpack(pack(variant.build(text, {})))) == text;
    });
  }
}

TEST(Packed, TakesDeepUnusedAndSingleSymbolRules) {
  Grammar grammar{.rules = {to_text("unused"), {'a'}}, .kind = SymbolKind::integers};
  for (Symbol previous = 257; grammar.rules.size() < 200'000; ++previous)
    grammar.rules.push_back({previous, 'b'});
  grammar.start = {grammar.variable(199'999), 257};
  EXPECT_TRUE(expand(unpack(pack(grammar))) == expand(grammar));
}

TEST(Packed, RandomBytesGrowByLessThanAPercent) {
  const std::string bytes = generators::family("random").text(1'000'000, 1);
  const std::string packed = pack(build_grammar_from_bytes(bytes));
  EXPECT_LT(packed.size(), 1'010'000);
  EXPECT_TRUE(expand_to_string(unpack(packed)) == bytes);
}

TEST(Packed, EveryChangedByteAndEveryCutIsRefused) {
  const std::string packed =
      pack(build_grammar_from_bytes(generators::family("edit-history").text(600, 1)));
  for (std::size_t i = 0; i < packed.size(); ++i) {
    EXPECT_THROW(unpack(packed.substr(0, i)), Error) << i;
    for (const int flipped : {0x01, 0x80, 0xFF}) {
      std::string changed = packed;
      changed[i] = static_cast<char>(changed[i] ^ flipped);
      EXPECT_THROW(unpack(changed), Error) << i;
    }
  }
}

TEST(Packed, IsSmallerThanXzOnThePapersTexts) {
  REQUIRE_DATA();
  for (const auto& [name, xz_bytes] :
       {std::pair("world192.txt", 487'492), {"bible.txt", 885'184}}) {
    EXPECT_LE(
        pack(build_grammar_from_bytes(detail::read_file(data_path("corpus").value() + "/" + name)))
            .size(),
        xz_bytes);
  }
}

}  // namespace
}  // namespace mrrepair::test
