#include "mrrepair/detail/compare.hpp"

#include <chrono>

#include "mrrepair/detail/names.hpp"
#include "mrrepair/io.hpp"
#include "mrrepair/variants.hpp"

namespace mrrepair::detail {

std::vector<Contender> contenders(std::vector<std::string> algorithms,
                                  const std::vector<Ties>& ties, const Options& options) {
  if (algorithms.empty()) {
    for (const Variant& each : variants()) algorithms.push_back(each.name);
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
