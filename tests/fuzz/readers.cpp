#include "readers.hpp"

#define XXH_INLINE_ALL
#include <xxhash.h>

#include <nlohmann/json.hpp>

#include "../../algorithms/formats/little_endian.hpp"
#include "../../properties/search/state.hpp"
#include "mrrepair/detail/peer_formats.hpp"

namespace mrrepair::test {
namespace {

/// A valid grammar may derive gigabytes.
bool expands_to_its_length(const Grammar& grammar) {
  const std::size_t length = derived_length(grammar);
  return length > 100'000 || expand(grammar).size() == length;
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
  return expands_to_its_length(grammar) &&
         detail::parse_navarro_format(detail::to_navarro_format(grammar)) == grammar;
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
  return !describe(detail::join_shards({state})).empty() &&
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
  const detail::NavarroFiles navarro = detail::to_navarro_format(grammar);
  const std::string packed = pack(grammar);
  detail::ShardState state{
      .id = {.goal = "gsdrp", .max_length = 3}, .level = 1, .levels = {{{5, 4, 1}, to_text("ab")}}};
  state.best.add(0.5, to_text("aab"));
  return {{"json", read_json, grammar_to_json(grammar)},
          {"mr", read_mr, detail::to_mr_format(grammar)},
          {"navarro", read_navarro,
           static_cast<char>(navarro.rules.size()) + navarro.rules + navarro.start},
          {"packed", read_packed, packed.substr(0, packed.size() - 8)},
          {"state", read_search_state, to_json(state)},
          {"fasta", read_symbols<SymbolKind::fasta>, ">one\r\nACGTn\n\n;note\n>two\nac-*\n"},
          {"integers", read_symbols<SymbolKind::integers>, "1, 22 333\n4294967295\n"},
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
