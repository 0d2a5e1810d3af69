// A grammar audited as each algorithm, and the report on that.
#include <algorithm>

#include "json.hpp"
#include "mrrepair/detail/expansion.hpp"
#include "mrrepair/detail/parallel.hpp"
#include "mrrepair/detail/table.hpp"
#include "mrrepair/names.hpp"
#include "mrrepair/report.hpp"

namespace mrrepair {
namespace {

nlohmann::ordered_json trial_json(const AuditTrial& trial) {
  nlohmann::ordered_json json{{"legal", trial.audit.legal()},
                              {"algorithm", name(trial.algorithm)},
                              {"counting", name(trial.counting)}};
  if (!trial.audit.legal())
    json.update({{"step", trial.audit.step}, {"reason", trial.audit.reason}});
  return json;
}

std::string verdict_of(const oracle::Audit& audit) {
  if (audit.legal()) return "legal, in " + counted(audit.frequencies.size(), "step");
  if (audit.fault == oracle::Fault::wrong_text) return "illegal: " + audit.reason;
  return fmt::format("illegal at step {}: {}", audit.step, audit.reason);
}

}  // namespace

const AuditTrial& AuditTrials::best() const {
  return *std::ranges::max_element(trials, {}, [](const AuditTrial& trial) {
    return trial.audit.legal() ? SIZE_MAX : trial.audit.step;
  });
}

AuditTrials audit_trials(TextView text, const Grammar& grammar, std::optional<Algorithm> as,
                         std::optional<Counting> counting) {
  if (as && !counting) counting = Counting::overlapping;
  std::vector<AuditTrial> trials;
  for (const Algorithm algorithm : all_values<Algorithm>()) {
    for (const Counting mode : all_values<Counting>()) {
      if (as.value_or(algorithm) == algorithm && counting.value_or(mode) == mode)
        trials.push_back({algorithm, mode});
    }
  }
  detail::run_in_order(trials.size(), 2, [&](std::size_t i) {
    trials[i].audit = oracle::audit(text, grammar, trials[i].algorithm, trials[i].counting);
    return true;
  });
  return {trials, !detail::first_later_use(grammar)};
}

std::string describe(const AuditTrials& audits) {
  const AuditTrial& best = audits.best();
  // These two faults are the same for every algorithm.
  if (best.audit.fault == oracle::Fault::wrong_text || !audits.in_run_order)
    return verdict_of(best.audit) + '\n';
  detail::Table table{"lll", {{"algorithm", "counting", "verdict"}}};
  for (const AuditTrial& trial : audits.trials) {
    table.rows.push_back({std::string(name(trial.algorithm)), std::string(name(trial.counting)),
                          verdict_of(trial.audit)});
  }
  if (audits.trials.size() == 1) return table.text();
  if (!best.audit.legal()) return table.text() + "\nIllegal: it is a run of none of these.\n";
  return table.text() + fmt::format("\nLegal: it is a run of {}, with {} counts.\n",
                                    name(best.algorithm), name(best.counting));
}

std::string to_json(const AuditTrials& audits) {
  nlohmann::ordered_json json = trial_json(audits.best());
  for (const AuditTrial& trial : audits.trials) json["trials"].push_back(trial_json(trial));
  return detail::json_line(json);
}

}  // namespace mrrepair
