#include "mrrepair/compare.hpp"

#include <chrono>

#include "mrrepair/detail/parallel.hpp"
#include "mrrepair/names.hpp"
#include "mrrepair/variants.hpp"

namespace mrrepair {
namespace {

Options options_of(const Contender& contender) {
  Options options = contender.options;
  options.jobs = detail::thread_count(options.jobs);
  options.algorithm = named<Algorithm>(contender.algorithm).value_or(options.algorithm);
  return options;
}

Compressor compressor_of(const Contender& contender) {
  return contender.own ? contender.own : compressor(contender.algorithm, options_of(contender));
}

Measurement measure(const Input& input, const Text& text, const Contender& contender) {
  const auto started = std::chrono::steady_clock::now();
  Grammar grammar = compressor_of(contender)(text);
  const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - started;
  grammar.kind = input.kind;
  return {.contender = contender,
          .rule_count = grammar.rules.size(),
          .rules_length = rules_length(grammar),
          .start_length = grammar.start.size(),
          .bytes = pack(grammar).size(),
          .seconds = elapsed.count(),
          .input = input,
          .length = text.size()};
}

}  // namespace

Grammar grammar_of(const Input& input, const Contender& contender) {
  const Compressor build = compressor_of(contender);
  // A text of bytes goes to the engine as it is, at a quarter of the memory.
  if (input.kind == SymbolKind::bytes && !contender.own && named<Algorithm>(contender.algorithm))
    return build_grammar_from_bytes(input.contents(), options_of(contender));
  Grammar grammar = build(input.read());
  grammar.kind = input.kind;
  return grammar;
}

std::vector<Contender> contenders(std::vector<std::string> algorithms,
                                  const std::vector<Ties>& ties, const Options& options) {
  if (algorithms.empty()) {
    for (const Variant& each : variants()) {
      if (!each.has_rounds) algorithms.push_back(each.name);
    }
  }
  std::vector<Contender> all;
  for (const std::string& algorithm : algorithms) {
    const Ties own = variant(algorithm).ties;
    std::vector<Ties> policies = ties.empty() ? std::vector{own} : ties;
    if (ties.empty() &&
        (algorithm == name(Algorithm::repair) || algorithm == name(Algorithm::mr_repair))) {
      const auto every = all_values<Ties>();
      policies.assign(every.begin(), every.end());
    }
    for (const Ties policy : policies)
      all.emplace_back(Contender{algorithm, options}).options.ties = policy;
  }
  return all;
}

std::vector<Measurement> compare(const std::vector<Input>& inputs,
                                 const std::vector<Contender>& contenders,
                                 const Progress& progress) {
  std::vector<Text> texts;  // All are read first, so that a bad name costs no work.
  for (const Input& input : inputs) texts.push_back(input.read());
  std::vector<Measurement> rows;
  for (std::size_t i = 0; i < inputs.size(); ++i) {
    for (const Contender& contender : contenders) {
      if (progress) progress("compressors", rows.size(), inputs.size() * contenders.size());
      rows.push_back(measure(inputs[i], texts[i], contender));
    }
  }
  return rows;
}

}  // namespace mrrepair
