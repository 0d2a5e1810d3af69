#include <gmock/gmock.h>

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

}  // namespace
}  // namespace mrrepair::test
