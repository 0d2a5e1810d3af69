#include "readers.hpp"

#define XXH_INLINE_ALL
#include <xxhash.h>

#include <nlohmann/json.hpp>

#include "../../algorithms/formats/little_endian.hpp"
#include "../../properties/runner/state.hpp"
#include "mrrepair/detail/peer_formats.hpp"

namespace mrrepair::test {
namespace {

/// A valid grammar may derive gigabytes.
bool expands_to_its_length(const Grammar& grammar) {
  const std::size_t length = derived_length(grammar);
  if (length > 100'000) return true;
  const Text text = expand(grammar);
  return text.size() == length && expand(bottom_up(grammar)) == text;
}

bool read_json(std::string_view contents) {
  const Grammar grammar = grammar_from_json(contents);
  return expands_to_its_length(grammar) && grammar_from_json(grammar_to_json(grammar)) == grammar;
}

bool read_mr(std::string_view contents) {
  const Grammar grammar = detail::parse_mr_format(contents);
  return expands_to_its_length(grammar) &&
         detail::parse_mr_format(detail::to_mr_format(grammar)) == grammar;
}

/// The first byte is the size of the .R file, and the rest is both files.
bool read_navarro(std::string_view contents) {
  if (contents.empty()) throw Error("no files");
  const std::size_t split =
      std::min<std::size_t>(static_cast<unsigned char>(contents[0]), contents.size() - 1);
  const Grammar grammar = detail::parse_navarro_format(
      {std::string(contents.substr(1, split)), std::string(contents.substr(1 + split))});
  // The writer may choose another alphabet size, which renames the variables.
  const Grammar again = detail::parse_navarro_format(detail::to_navarro_format(grammar));
  return expands_to_its_length(grammar) && again.kind == grammar.kind &&
         again.rules.size() == grammar.rules.size() &&
         (derived_length(grammar) > 100'000 || expand(again) == expand(grammar));
}

/// Adds the right checksum, or no altered file would get past it.
bool read_packed(std::string_view contents) {
  std::string file(contents);
  detail::append_little_endian(file, std::uint64_t{XXH64(file.data(), file.size(), 0)});
  return expands_to_its_length(unpack(file));
}

/// Mends the checksum too, where there is JSON enough for that.
bool read_search_state(std::string_view contents) {
  std::string file(contents);
  if (auto json = nlohmann::json::parse(contents, nullptr, false);
      std::ranges::count(file, '[') < 50 && json.contains("state")) {
    const std::string state = json["state"].dump();
    json["checksum"] = fmt::format("{:016x}", XXH64(state.data(), state.size(), 0));
    file = json.dump();
  }
  const detail::ShardState state = detail::state_from_json(file);
  return !describe(detail::result_of({state})).empty() &&
         to_json(detail::state_from_json(to_json(state))) == to_json(state);
}

template <SymbolKind Kind>
bool read_symbols(std::string_view contents) {
  const Text text = parse_text(contents, Kind);
  return parse_text(format_text(text, Kind), Kind) == text;
}

std::vector<Reader> make_readers() {
  const Grammar grammar = build_grammar(
      to_text("abracadabra, abracadabra, and abracadabra, abracadabra again"), {Algorithm::repair});
  const auto as_navarro = [](const Grammar& pairs) {
    const detail::NavarroFiles files = detail::to_navarro_format(pairs);
    return static_cast<char>(files.rules.size()) + files.rules + files.start;
  };
  // With an alphabet of 8, the file's size fits both layouts. The first rule uses a later one.
  const Grammar integers{
      256, {{257, 258}, {0, 7}, {257, 3}}, {256, 5, 256, 258}, SymbolKind::int32};
  using namespace std::string_literals;
  const std::string bgzf =
      "\x1F\x8B\x08\x04\x00\x00\x00\x00\x00\xFF\x06\x00\x42\x43\x02\x00\x23\x00\xB3\x4B"
      "\xE4\x72\x74\x76\x0F\xE1\x02\x00\x30\x96\xDA\xDE\x08\x00\x00\x00\x1F\x8B\x08\x04"
      "\x00\x00\x00\x00\x00\xFF\x06\x00\x42\x43\x02\x00\x1B\x00\x03\x00\x00\x00\x00\x00"
      "\x00\x00\x00\x00"s;
  const std::string packed = pack(grammar);
  detail::ShardState state{
      .id = {.goal = "gsdrp", .max_length = 3}, .level = 1, .levels = {{{5, 4, 1}, to_text("ab")}}};
  state.best.add(0.5, to_text("aab"));
  return {{"json", read_json, grammar_to_json(grammar)},
          {"mr", read_mr, detail::to_mr_format(grammar)},
          {"navarro", read_navarro, as_navarro(grammar)},
          {"navarro_integers", read_navarro, as_navarro(integers)},
          {"packed", read_packed, packed.substr(0, packed.size() - 8)},
          {"state", read_search_state, to_json(state)},
          {"fasta", read_symbols<SymbolKind::fasta>, ">one\r\nACGTn\n\n;note\n>two\nac-*\n"},
          {"gzip", read_symbols<SymbolKind::fasta>, bgzf},
          {"integers", read_symbols<SymbolKind::integers>, "[1, 22 333,\n\"4\"\t4294967295]\n"},
          {"int32", read_symbols<SymbolKind::int32>,
           format_text(Text{1, 70'000, 0, 1U << 31}, SymbolKind::int32)},
          {"chars", read_symbols<SymbolKind::chars>,
           "\xEF\xBB\xBF"
           "aé€😀\n"}};
}

}  // namespace

const std::vector<Reader>& readers() {
  static const std::vector<Reader> all = make_readers();
  return all;
}

}  // namespace mrrepair::test
