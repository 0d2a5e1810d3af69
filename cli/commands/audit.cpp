#include <algorithm>
#include <nlohmann/json.hpp>

#include "inputs.hpp"
#include "mrrepair/audit.hpp"
#include "mrrepair/detail/errors.hpp"
#include "mrrepair/detail/names.hpp"
#include "mrrepair/detail/parallel.hpp"
#include "mrrepair/detail/table.hpp"
#include "mrrepair/detail/wording.hpp"
#include "terminal.hpp"

namespace mrrepair::cli {
namespace {

struct Trial {
  Algorithm algorithm;
  Counting counting;
  oracle::Audit audit;
};

/// With --as, the counting mode is the default one unless it is given. Without, both are tried.
std::vector<Trial> trials_for(const Arguments& arguments) {
  if (arguments.as) return {{*arguments.as, arguments.options().counting}};
  std::vector<Trial> trials;
  for (const Algorithm algorithm : detail::all_values<Algorithm>()) {
    for (const Counting counting : detail::all_values<Counting>()) {
      if (arguments.counting.value_or(counting) == counting)
        trials.push_back({algorithm, counting});
    }
  }
  return trials;
}

Json trial_json(const Trial& trial) {
  Json json{{"legal", trial.audit.legal()},
            {"algorithm", detail::name(trial.algorithm)},
            {"counting", detail::name(trial.counting)}};
  if (!trial.audit.legal())
    json.update({{"step", trial.audit.step}, {"reason", trial.audit.reason}});
  return json;
}

std::string verdict_of(const oracle::Audit& audit) {
  if (audit.legal()) return "legal, in " + detail::counted(audit.frequencies.size(), "step");
  if (audit.fault == oracle::Fault::wrong_text) return "illegal: " + audit.reason;
  return fmt::format("illegal at step {}: {}", audit.step, audit.reason);
}

}  // namespace

int audit_command(const Arguments& arguments) {
  if (arguments.files.empty() || arguments.files.size() + arguments.texts.size() != 2) {
    detail::fail("audit needs an input (a file, - or --text STRING) and then a grammar file");
  }
  const std::vector<Input> inputs = all_inputs(arguments);
  const Grammar grammar = read_grammar(arguments.files.back(), arguments.format);
  Input input = arguments.texts.empty() ? inputs.front() : inputs.back();
  input.kind = arguments.symbols.value_or(grammar.kind);
  const Text text = input.read();
  std::vector<Trial> trials = trials_for(arguments);
  detail::run_in_order(trials.size(), 2, [&](std::size_t i) {
    trials[i].audit = oracle::audit(text, grammar, trials[i].algorithm, trials[i].counting);
    return true;
  });

  // The first legal trial, or else the one that got furthest.
  const Trial& best = *std::ranges::max_element(trials, {}, [](const Trial& trial) {
    return trial.audit.legal() ? SIZE_MAX : trial.audit.step;
  });
  Json json = trial_json(best);
  detail::Table table{"lll", {{"algorithm", "counting", "verdict"}}};
  for (const Trial& trial : trials) {
    json["trials"].push_back(trial_json(trial));
    table.rows.push_back({std::string(detail::name(trial.algorithm)),
                          std::string(detail::name(trial.counting)), verdict_of(trial.audit)});
  }
  std::string report = table.text();
  if (!arguments.as) {
    report += best.audit.legal()
                  ? fmt::format("\nLegal: it is a run of {}, with {} counts.\n",
                                detail::name(best.algorithm), detail::name(best.counting))
                  : "\nIllegal: it is a run of none of these.\n";
  }
  if (best.audit.fault == oracle::Fault::wrong_text) report = verdict_of(best.audit) + '\n';
  arguments.json ? print_json(json) : print(report);
  return best.audit.legal() ? as_expected : finding;
}

}  // namespace mrrepair::cli
