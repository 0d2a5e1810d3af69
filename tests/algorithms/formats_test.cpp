#include <gmock/gmock.h>

#include <numeric>

#include "mrrepair/detail/files.hpp"
#include "mrrepair/detail/peer_formats.hpp"
#include "support/scratch.hpp"
#include "support/texts.hpp"

namespace mrrepair::test {
namespace {

using namespace std::string_literals;
using testing::HasSubstr;

std::string utf16(std::string_view ascii, bool big_endian) {
  std::string bytes = big_endian ? "\xFE\xFF" : "\xFF\xFE";
  for (const char c : ascii) bytes += big_endian ? std::string{'\0', c} : std::string{c, '\0'};
  return bytes;
}

/// The file as other editors and systems would save it.
std::vector<std::string> as_people_save(const std::string& clean) {
  std::string crlf;
  std::string spaced;
  for (const char c : clean) {
    crlf += c == '\n' ? "\r\n" : std::string(1, c);
    spaced += c == '\n' ? " \n\n" : std::string(1, c);
  }
  return {crlf,
          "\n" + spaced,
          "\xEF\xBB\xBF" + clean,
          utf16(crlf, false),
          utf16(clean, true),
          utf16(clean, false).substr(2),
          clean.substr(0, clean.size() - 1)};
}

Grammar sample() { return build_grammar(to_text("abracadabra"), {Algorithm::repair}); }

TEST(TextFormats, ReadTheSameHoweverTheyWereSaved) {
  for (const std::string& file : as_people_save(">one\nACgt\nN\n>two\nac\n")) {
    EXPECT_EQ(parse_text(file, SymbolKind::fasta), (Text{'A', 'C', 'G', 'T', 'N', 256, 'A', 'C'}));
  }
  for (const std::string& file : as_people_save("1, 2\n70000\t4\n"))
    EXPECT_EQ(parse_text(file, SymbolKind::integers), (Text{1, 2, 70'000, 4}));
  for (const std::string& file : as_people_save(grammar_to_json(sample())))
    EXPECT_EQ(grammar_from_json(file), sample());
  for (const std::string& file : as_people_save(detail::to_mr_format(sample())))
    EXPECT_EQ(detail::parse_mr_format(file), sample());
}

TEST(TextFormats, CharsDecodeByTheirMarkAndBytesStayExact) {
  const Text text{0xE9, '\r', '\n', 0x1F600};
  EXPECT_EQ(parse_text("\xEF\xBB\xBF"
                       "é\r\n😀",
                       SymbolKind::chars),
            text);
  EXPECT_EQ(parse_text("\xFF\xFE\xE9\0\r\0\n\0\x3D\xD8\0\xDE"s, SymbolKind::chars), text);
  EXPECT_EQ(parse_text("\xFF\xFE\r\n", SymbolKind::bytes), (Text{255, 254, 13, 10}));
}

TEST(TextFormats, FastaMayBeGzipped) {
  const std::string gzip = detail::read_file(MRREPAIR_SAMPLES "/record.fasta.gz");
  EXPECT_EQ(parse_text(gzip + gzip, SymbolKind::fasta),
            (Text{'A', 'C', 'G', 'T', 256, 'A', 'C', 'G', 'T'}));
  EXPECT_THAT(error_of([&] { parse_text(gzip.substr(0, gzip.size() - 3), SymbolKind::fasta); }),
              HasSubstr("gzip"));
}

TEST(TextFormats, ErrorsNameTheLine) {
  EXPECT_THAT(error_of([] { parse_text("1\n-2", SymbolKind::integers); }),
              HasSubstr("line 2: '-2'"));
  EXPECT_THAT(error_of([] { parse_text("4294967296", SymbolKind::integers); }),
              HasSubstr("line 1"));
  EXPECT_THAT(error_of([] { parse_text(">a\nAC\nA7", SymbolKind::fasta); }),
              HasSubstr("line 3: '7'"));
  EXPECT_THAT(error_of([] { parse_text("a\ncaf\xE9", SymbolKind::chars); }),
              HasSubstr("line 2: byte 0xe9"));
}

TEST(TextFormats, IntegersMayBeAListOrATable) {
  for (const char* file : {"[1, 2, 3]\n", "[\n\t\t1,\n\t\t2,\n\t\t3,\n]", "[1 2 3]", "(1, 2, 3)",
                           "{1,2,3}", "1;2;3", "1.0 2E+00 3.000000000000000000e+00", "001,002,003",
                           "1,2,\n3,\n", "\"1\",\"2\"\n'3'", "1,\t\t2\t3\t\t"})
    EXPECT_EQ(parse_text(file, SymbolKind::integers), (Text{1, 2, 3})) << file;
  EXPECT_EQ(parse_text(" [ ]\n", SymbolKind::integers), Text());
}

TEST(TextFormats, WhatCouldBeMisreadIsRefusedByItsCause) {
  using enum SymbolKind;
  for (const auto& row : std::vector<std::tuple<SymbolKind, std::string, std::string>>{
           {integers, "7\n1,,2", "line 2: a cell is empty; fill it, or take it out (column 3)"},
           {integers, "1, ,2", "cell is empty"},
           {integers, "1\n,2", "cell is empty"},
           {integers, "[,1]", "cell is empty"},
           {integers, "1;2;;", "cell is empty"},
           {integers, "1\t\t2", "cell is empty"},
           {integers, "1,2\n3,\n5,6", "line 2: a cell is empty"},
           {integers, "1,5;2,5", "one number or two"},
           {integers, "1 200;3", "one number or two"},
           {integers, "70,000\n3", "one number or two"},
           {integers, "70.000", "plain digits"},
           {integers, "1.23E+09", "plain digits"},
           {integers, "2.5", "plain digits"},
           {integers, "[1, 2", "cut short"},
           {integers, "[[1], [2]]", "not a whole number"},
           {integers, "a\0\0\0b\0\0\0"s, "--symbols int32"},
           {integers, "\0\0\0\0\1\0\0\0"s, "--symbols int32"},
           {integers, "\xFF\xFE\0\0"s, "--symbols int32"},
           {int32, "1 2 3", "--symbols integers"},
           {int32, "\1\0\0\0\2"s, "cut short"},
           {chars, utf16("abc abc", false).substr(2), "UTF-16"},
           {chars, utf16("abc abc", true).substr(2), "UTF-16"},
           {chars, "\x3F\x04\x40\x04\x38\x04\x32\x04", "UTF-16"},  // Cyrillic, so without a NUL.
           {chars, "\x2D\x4E\x87\x65", "UTF-16"},                  // Chinese.
           {chars, "a\0\0\0b\0\0\0"s, "UTF-32"},
           {fasta, "BZh91AY&SY", "bzip2"},
           {chars, "\xFD\x37zXZ", "xz"},
           {integers, "\x28\xB5\x2F\xFD", "zstd"},
           {fasta, "PK\3\4", "zip"},
           {fasta, "genome" + std::string(251, '\0') + "ustar", "tar"}}) {
    EXPECT_THAT(error_of([&] { parse_text(std::get<1>(row), std::get<0>(row)); }),
                HasSubstr(std::get<2>(row)));
  }
  for (const std::string& plain : {"one\0two\0"s, "a\tb\tc\n"s, std::string(256, ' ') + "mustard"})
    EXPECT_EQ(parse_text(plain, chars), to_text(plain));
}

TEST(TextFormats, ALongTextIsWrittenInPiecesAsAWholeOneIs) {
  const Text letters = to_text(generators::fibonacci_word(25));
  for (const SymbolKind kind : all_values<SymbolKind>()) {
    Grammar grammar{.start = letters, .kind = kind};
    for (Symbol& symbol : grammar.start) symbol -= 'a' - 'A';
    std::string contents;
    expand_to(grammar, [&](std::string_view piece) { contents += piece; });
    EXPECT_TRUE(contents == format_text(grammar.start, kind)) << name(kind);
    EXPECT_TRUE(parse_text(contents, kind) == grammar.start) << name(kind);
  }
}

TEST(TextFormats, AGrammarRemembersItsKind) {
  for (const auto& [kind, file] : {std::pair(SymbolKind::chars, "éaéa\n"),
                                   {SymbolKind::integers, "1 2 1 2\n"},
                                   {SymbolKind::fasta, ">record 1\nACAC\n>record 2\nAC\n"}}) {
    Grammar grammar = build_grammar(parse_text(file, kind));
    grammar.kind = kind;
    EXPECT_EQ(expand_to_string(grammar_from_json(grammar_to_json(grammar))), file);
    EXPECT_EQ(expand_to_string(unpack(pack(grammar))), file);
  }
}

TEST(GrammarJson, NeedsOnlyRulesAndStart) {
  EXPECT_EQ(expand(grammar_from_json(
                R"({"start": [256, 256], "note": {"a": [null]}, "rules": [[97, 98]]})")),
            to_text("abab"));
}

TEST(GrammarJson, ErrorsNameThePlace) {
  for (const auto& [json, cause] : std::vector<std::pair<std::string, std::string>>{
           {R"({"rules": [[1, 2], [3, -4]], "start": []})", "rule 1 needs a symbol"},
           {R"({"rules": [[1.5]], "start": []})", "not 1.5"},
           {R"({"rules": [], "start": [4294967296]})", "not 4294967296"},
           {R"({"rules": [7], "start": []})", "rule 0 needs an array"},
           {R"({"rules": []})", "no \"start\""},
           {R"({"symbols": "bytes", "first_variable": 999, "rules": [], "start": [300]})",
            "over 255"},
           {R"({"rules": [], "start": [], "start": []})", "given twice"},
           {R"({"version": 3, "rules": [], "start": []})", "version 3"},
           {R"({"format": "other", "rules": [], "start": []})", "mrrepair-grammar"},
           {"{\"rules\": [],\n\"start\": [1,", "line 2"},
           {"{\"x\": " + std::string(100'000, '['), "nested"}}) {
    const std::string& contents = json;
    EXPECT_THAT(error_of([&] { grammar_from_json(contents); }), HasSubstr(cause));
  }
}

TEST(PeerFormats, CheckTheirHeaders) {
  EXPECT_THAT(
      error_of([] { detail::parse_mr_format("4\n1099511627776\n2\n97\n98\n-1\n256\n256\n"); }),
      HasSubstr("promises 1099511627776 rules"));
  EXPECT_THAT(error_of([] { detail::parse_mr_format("5\n1\n2\n97\n98\n-1\n256\n256\n"); }),
              HasSubstr("promises 5 symbols in the text"));
  EXPECT_THAT(error_of([] {
                detail::parse_navarro_format({"\xFF\xFF\xFF\xFF", ""});
              }),
              HasSubstr("alphabet"));
  EXPECT_THAT(error_of([] { detail::to_navarro_format(build_grammar(to_text("abcabc"))); }),
              HasSubstr("pairs only"));
}

TEST(GrammarFiles, TakeRulesInAnyAcyclicOrder) {
  const Scratch scratch;
  const Grammar top_down{.rules = {{257, 257}, {'a', 'b'}}, .start = {256, 'c', 256}};
  for (const GrammarFormat format : all_values<GrammarFormat>()) {
    write_grammar(scratch / "grammar", top_down, format);
    EXPECT_EQ(read_grammar(scratch / "grammar", format), top_down);
  }
  Grammar wide = top_down;
  wide.kind = SymbolKind::integers;  // Bytes this short would be stored, and not coded.
  EXPECT_EQ(expand(unpack(pack(wide))), to_text("ababcabab"));
}

TEST(NavarroFormat, TellsItsTwoLayoutsApartForEveryAlphabet) {
  for (Symbol size = 1; size <= 300; ++size) {
    Text once(size);
    std::iota(once.begin(), once.end(), 0);
    Text text = once;
    text.insert(text.end(), once.begin(), once.end());
    Grammar grammar = build_grammar(text, {Algorithm::repair});
    for (const SymbolKind kind : {SymbolKind::int32, SymbolKind::bytes}) {
      if (kind == SymbolKind::bytes && size > 256) continue;
      grammar.kind = kind;
      const Grammar read = detail::parse_navarro_format(
          detail::to_navarro_format(grammar), {},
          [&](std::string_view note) { ADD_FAILURE() << size << note; });
      ASSERT_TRUE(expand(read) == text && read.kind == kind) << size;
    }
  }
}

TEST(GrammarFiles, EachFormatIsGuessedAndComesBack) {
  const Scratch scratch;
  for (const GrammarFormat format : detail::all_values<GrammarFormat>()) {
    const std::string path = scratch / ("é " + std::string(detail::name(format)));
    write_grammar(path, sample(), format);
    EXPECT_EQ(read_grammar(path), sample());
  }
  EXPECT_EQ(read_grammar(scratch / "é navarro.C"), sample());
}

TEST(OutputFile, AppearsWholeOrNotAtAll) {
  const Scratch scratch;
  detail::write_file(scratch / "old", "before");
  for (const std::string name : {"old", "new"}) {
    detail::OutputFile abandoned(scratch / name);
    abandoned.write("part");
  }
  EXPECT_THAT(scratch.names(), testing::ElementsAre("old"));
  EXPECT_EQ(detail::read_file(scratch / "old"), "before");
  std::filesystem::create_symlink("old", scratch / "link");
  detail::write_file(scratch / "link", "after");
  EXPECT_EQ(detail::read_file(scratch / "old"), "after");
  EXPECT_THAT(error_of([] { detail::write_file("/dev/full", "x"); }), HasSubstr("No space"));
}

TEST(StoredFiles, OfVersion1StillOpen) {
  EXPECT_EQ(expand_to_string(read_grammar(MRREPAIR_SAMPLES "/grammar-v1.json")), "abracadabra");
  EXPECT_EQ(expand_to_string(unpack(detail::read_file(MRREPAIR_SAMPLES "/coded-v1.mrrp"))),
            detail::read_file(MRREPAIR_SAMPLES "/coded-v1.txt"));
  EXPECT_EQ(expand_to_string(unpack(detail::read_file(MRREPAIR_SAMPLES "/integers-v1.mrrp"))),
            "70000 3 70000 3 9\n");
  EXPECT_EQ(expand_to_string(unpack(detail::read_file(MRREPAIR_SAMPLES "/stored-v1.mrrp"))), "xyz");
}

TEST(StoredFiles, OfVersion2StillOpen) {
  for (const Grammar& grammar : {read_grammar(MRREPAIR_SAMPLES "/int32-v2.json"),
                                 read_packed(MRREPAIR_SAMPLES "/int32-v2.mrrp")}) {
    EXPECT_EQ(grammar.kind, SymbolKind::int32);
    EXPECT_EQ(expand(grammar), (Text{70'000, 3, 70'000, 3, 9}));
  }
}

TEST(StoredFiles, GetTheOldestVersionThatHoldsThem) {
  for (const SymbolKind kind : all_values<SymbolKind>()) {
    const int version = kind == SymbolKind::int32 ? 2 : 1;
    EXPECT_EQ(pack({.kind = kind})[4], version);
    EXPECT_THAT(grammar_to_json({.kind = kind}),
                HasSubstr(fmt::format("\"version\": {},", version)));
  }
}

}  // namespace
}  // namespace mrrepair::test
