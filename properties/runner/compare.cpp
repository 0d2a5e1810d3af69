#include "mrrepair/detail/compare.hpp"

#include <chrono>

#include "mrrepair/detail/names.hpp"
#include "mrrepair/io.hpp"
#include "mrrepair/variants.hpp"

namespace mrrepair::detail {

std::vector<Contender> contenders(std::vector<std::string> algorithms,
                                  const std::vector<Ties>& ties, const Options& options) {
  if (algorithms.empty()) {
    for (const Variant& variant : variants()) algorithms.push_back(variant.name);
  }
  std::vector<Contender> all;
  for (const std::string& algorithm : algorithms) {
    compressor(algorithm);  // Throws on an unknown name, before any work is done.
    std::vector<Ties> policies = ties;
    if (ties.empty()) {
      const auto every = all_values<Ties>();
      const bool is_main =
          algorithm == name(Algorithm::repair) || algorithm == name(Algorithm::mr_repair);
      policies.assign(every.begin(), is_main ? every.end() : every.begin() + 1);
    }
    for (const Ties policy : policies)
      all.emplace_back(Contender{algorithm, options}).options.ties = policy;
  }
  return all;
}

std::vector<Measurement> measure(const Text& text, SymbolKind kind,
                                 const std::vector<Contender>& contenders,
                                 const Progress& progress) {
  std::vector<Measurement> measurements;
  for (const Contender& contender : contenders) {
    if (progress) progress("compressors", measurements.size(), contenders.size());
    const auto started = std::chrono::steady_clock::now();
    Grammar grammar = compressor(contender.algorithm, contender.options)(text);
    const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - started;
    grammar.kind = kind;
    measurements.push_back({contender, grammar.rules.size(), rules_length(grammar),
                            grammar.start.size(), pack(grammar).size(), elapsed.count()});
  }
  return measurements;
}

}  // namespace mrrepair::detail
