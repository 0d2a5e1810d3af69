// Our own grammar file.
#include <bit>
#include <charconv>
#include <cstring>
#include <nlohmann/json.hpp>
#include <set>

#include "encoding.hpp"
#include "mrrepair/detail/errors.hpp"
#include "mrrepair/detail/expansion.hpp"
#include "mrrepair/detail/names.hpp"
#include "mrrepair/io.hpp"
#include "versions.hpp"

namespace mrrepair {
namespace {

using detail::fail;

constexpr std::string_view format_name = "mrrepair-grammar";

/// Fills the grammar from the parser's events, so no tree of the document is built.
class Reader final : public nlohmann::json_sax<nlohmann::json> {
 public:
  Grammar finish() && {
    for (const char* required : {"rules", "start"}) {
      if (!seen_.contains(required)) fail("the grammar has no \"{}\"", required);
    }
    const SymbolKind fitting = detail::kind_to_write(grammar_);
    if (fitting != grammar_.kind && seen_.contains("symbols"))
      fail(R"("symbols" is bytes, but a terminal is over 255)");
    grammar_.kind = fitting;
    return std::move(grammar_);
  }

  bool null() override { return other("null"); }
  bool boolean(bool /*value*/) override { return other("true or false"); }
  bool number_integer(std::int64_t value) override { return other(std::to_string(value)); }
  bool number_float(double /*value*/, const std::string& text) override {
    return other(text.substr(0, 30));
  }
  bool binary(binary_t& /*value*/) override { return other("binary data"); }

  bool number_unsigned(std::uint64_t value) override {
    if (at("version", 1)) {
      if (value < 1 || value > detail::newest_version)
        fail("the grammar has format version {}, and this release reads versions 1 to {}", value,
             detail::newest_version);
      return true;
    }
    const auto symbol = static_cast<Symbol>(value);
    if (symbol == value && at("rules", 3)) {
      grammar_.rules.back().push_back(symbol);
    } else if (symbol == value && at("start", 2)) {
      grammar_.start.push_back(symbol);
    } else if (symbol == value && at("first_variable", 1)) {
      grammar_.first_variable = symbol;
    } else {
      return other(std::to_string(value));
    }
    return true;
  }

  bool string(std::string& value) override {
    if (at("format", 1) && value == format_name) return true;
    if (const auto kind = detail::named<SymbolKind>(value); kind && at("symbols", 1)) {
      grammar_.kind = *kind;
      return true;
    }
    return other('"' + show(to_text(value), {.limit = 30}) + '"');
  }

  bool start_object(std::size_t /*size*/) override {
    if (depth_ > 0) other("an object");
    return descend();
  }

  bool start_array(std::size_t /*size*/) override {
    if (at("rules", 2)) {
      grammar_.rules.emplace_back();
    } else if (!at("rules", 1) && !at("start", 1)) {
      other("an array");
    }
    return descend();
  }

  bool end_object() override { return depth_-- > 0; }
  bool end_array() override { return depth_-- > 0; }

  bool key(std::string& name) override {
    if (depth_ > 1) return true;
    key_ = name;
    if (!expectation().empty() && !seen_.insert(name).second) fail("\"{}\" is given twice", name);
    return true;
  }

  bool parse_error(std::size_t /*position*/, const std::string& /*token*/,
                   const nlohmann::json::exception& error) override {
    const std::string_view message = error.what();
    fail("not valid JSON: {}", message.substr(message.find("] ") + 2, 200));
  }

 private:
  [[nodiscard]] bool at(std::string_view name, std::size_t depth) const {
    return depth_ == depth && key_ == name;
  }

  bool descend() {
    constexpr std::size_t max_depth = 64;
    if (++depth_ > max_depth) fail("the JSON is nested more than {} deep", max_depth);
    return true;
  }

  /// What may stand here. Empty under a key that the format does not know, where anything may.
  [[nodiscard]] std::string expectation() const {
    constexpr std::string_view symbol = "a symbol from 0 to 4294967295";
    if (depth_ == 0) return "a grammar is a JSON object";
    if (at("rules", 3)) return fmt::format("rule {} needs {}", grammar_.rules.size() - 1, symbol);
    if (at("rules", 2)) return fmt::format("rule {} needs an array", grammar_.rules.size());
    if (at("start", 2) || key_ == "first_variable")
      return fmt::format("\"{}\" needs {}", key_, symbol);
    if (key_ == "rules" || key_ == "start") return fmt::format("\"{}\" needs an array", key_);
    if (key_ == "format") return fmt::format(R"("format" needs "{}")", format_name);
    if (key_ == "version") return "\"version\" needs a whole number";
    return key_ == "symbols" ? "\"symbols\" needs bytes, chars, fasta, integers or int32" : "";
  }

  /// Throws unless the value stands under an unknown key.
  bool other(std::string_view found) const {  // NOLINT(modernize-use-nodiscard): always true.
    if (const std::string expected = expectation(); !expected.empty())
      fail("{}, not {}", expected, found);
    return true;
  }

  Grammar grammar_;
  std::size_t depth_ = 0;
  std::string key_;
  std::set<std::string> seen_;
};

constexpr std::size_t widest_symbol = 11;  // Ten digits and a comma.

/// `std::to_chars` branches on the number of digits, which varies at random in a grammar. This
/// takes them from a table, four at a time, and then skips the zeros in front. It may write eight
/// bytes.
char* write_symbol(char* out, Symbol symbol) {
  static constexpr auto digits = [] {
    std::array<std::uint32_t, 10'000> all{};
    for (std::uint32_t i = 0; i < all.size(); ++i)
      all[i] = i / 1000 | i / 100 % 10 << 8 | i / 10 % 10 << 16 | i % 10 << 24;
    return all;
  }();
  if (std::endian::native != std::endian::little || symbol == 0 || symbol >= 100'000'000)
    return std::to_chars(out, out + widest_symbol, symbol).ptr;
  const std::uint64_t eight = digits[symbol / 10'000] | std::uint64_t{digits[symbol % 10'000]}
                                                            << 32;
  const int zeros = std::countr_zero(eight) / 8;
  const std::uint64_t characters = (eight | 0x3030'3030'3030'3030) >> 8 * zeros;
  std::memcpy(out, &characters, sizeof characters);
  return out + 8 - zeros;
}

/// Appends `before`, and the word as an array.
void append_array(std::string& json, std::string_view before, TextView word) {
  std::array<char, 1024> buffer;  // NOLINT(*-member-init): written before it is read.
  char* out = std::ranges::copy(before, buffer.data()).out;
  *out++ = '[';
  for (const Symbol symbol : word) {
    if (out + widest_symbol > buffer.data() + buffer.size()) {
      json.append(buffer.data(), static_cast<std::size_t>(out - buffer.data()));
      out = buffer.data();
    }
    out = write_symbol(out, symbol);
    *out++ = ',';
  }
  if (!word.empty()) --out;
  *out++ = ']';
  json.append(buffer.data(), static_cast<std::size_t>(out - buffer.data()));
}

}  // namespace

std::string grammar_to_json(const Grammar& grammar) {
  std::string json = fmt::format(
      "{{\"format\": \"{}\", \"version\": {}, \"symbols\": \"{}\", \"first_variable\": "
      "{},\n\"rules\": [",
      format_name, detail::version_for(grammar.kind), detail::name(detail::kind_to_write(grammar)),
      grammar.first_variable);
  const std::size_t widest =
      std::to_string(grammar.first_variable + grammar.rules.size()).size() + 1;
  json.reserve(json.size() + size_without_terminals(grammar) * widest + grammar.rules.size() * 4 +
               32);
  for (const Text& rule : grammar.rules)
    append_array(json, &rule == grammar.rules.data() ? "\n" : ",\n", rule);
  append_array(json, "],\n\"start\": ", grammar.start);
  json += "}\n";
  return json;
}

Grammar grammar_from_json(std::string_view contents) {
  const std::string text = detail::to_plain_lines(contents);
  if (const std::size_t nul = text.find('\0'); nul != std::string::npos) {
    fail("not valid JSON: a NUL byte on line {}", detail::line_of(text, &text[nul]));
  }
  Reader reader;
  nlohmann::json::sax_parse(text, &reader);
  Grammar grammar = std::move(reader).finish();
  derived_length(grammar);
  return grammar;
}

}  // namespace mrrepair
