// The records of docs/records.md. Each is a text with two runs, which docs/records holds as files.
#pragma once

#include <array>

#include "mrrepair/io.hpp"
#include "mrrepair/options.hpp"

namespace mrrepair::test {

struct RecordRun {
  std::string file;
  Options reading;  ///< It allows this run.
  std::size_t size = 0;

  [[nodiscard]] Grammar grammar() const {
    return read_grammar(MRREPAIR_DOCS "/records/" + file + ".json");
  }
};

struct Record {
  std::string text;
  std::array<RecordRun, 2> runs;
};

inline std::vector<Record> records() {
  const Options repair{Algorithm::repair};
  const Options mr_repair{Algorithm::mr_repair};
  const Options placed{.algorithm = Algorithm::repair, .placement = Placement::any};
  const Options apart{Algorithm::repair, Counting::non_overlapping};
  const Options widest{.trim = Trim::either, .placement = Placement::any};
  return {
      {"abaacaacccdabcabceaaabcabcabcabcfabbbaacaacaacaac",
       {{{"left-to-right-large", repair, 44}, {"left-to-right-small", repair, 28}}}},
      {"abbbaaabcabbbaaababbbaaabcabbbaaababbbaaabcabbbaaababbbaaabcabbbaaab",
       {{{"any-placement-large", placed, 48}, {"any-placement-small", placed, 20}}}},
      {"abbcbdcbccacbdcbabcaabcaccaabbabbcbdcbccacbdcbabcaabcaccaabb",
       {{{"non-overlapping-large", apart, 50}, {"non-overlapping-small", apart, 32}}}},
      {"aabcaaabcabaabcacadaabcaaabcabaabcacad",
       {{{"twice-repair", repair, 28}, {"twice-mr-repair", mr_repair, 14}}}},
      {"aaababbaaababbbaaababbaaababbb",
       {{{"twice-widest-repair", placed, 24}, {"twice-widest-mr-repair", widest, 12}}}},
      {"axbbyabyabyaxbaxbaxbya",
       {{{"best-run-repair", repair, 16}, {"best-run-mr-repair", mr_repair, 17}}}},
  };
}

}  // namespace mrrepair::test
