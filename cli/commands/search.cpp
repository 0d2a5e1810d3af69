#include "mpi_ranks.hpp"
#include "mrrepair/report.hpp"
#include "shared_flags.hpp"
#include "terminal.hpp"

namespace mrrepair::cli {
namespace {

struct SearchFlags {
  RunFlags run;
  std::vector<std::string> claims;
  std::string objective;
  std::vector<std::string> merge;
  SearchPlan search;
  Program program;
  std::size_t max_states = oracle::default_state_budget;
  bool json = false;
};

Shard parse_shard(const std::string& word) {
  const std::size_t slash = word.find('/');
  if (slash == std::string::npos) refuse("--shard needs I/N, not '{}'", word);
  const auto count =
      parse_number<std::size_t>("N of --shard", word.substr(slash + 1), 1, 1'000'000);
  return {parse_number<std::size_t>("I of --shard", word.substr(0, slash), 0, count), count};
}

SearchResult run_search(const SearchFlags& flags, SearchPlan plan) {
  Options options = flags.run.options();
  options.jobs = 1;
  plan.seed = flags.run.seed;
  plan.jobs = flags.run.jobs;
  plan.stop = catch_interrupts();
  if (flags.claims.empty()) {
    ObjectiveContext context{options, flags.max_states};
    if (!flags.program.command.empty()) context.program = size_of(flags.program);
    return maximize(objective_in(context, flags.objective), plan);
  }
  return search(paper_claim(flags.claims[0]), plan,
                {.options = options, .state_budget = flags.max_states});
}

int run_search(const SearchFlags& flags) {
  if (flags.claims.size() + (flags.objective.empty() ? 0 : 1) + (flags.merge.empty() ? 0 : 1) !=
      1) {
    refuse("search needs just one of --claim ID, --maximize OBJECTIVE and --merge DIR");
  }
  if (flags.objective.empty() && !flags.program.command.empty())
    refuse("a command after -- is for --maximize, with 'program' as a side");
  SearchPlan plan = flags.search;
  Ranks* const ranks = join_ranks();
  if (ranks != nullptr) {
    if (plan.shard.count != 1) refuse("under mpirun the ranks are the shards; leave out --shard");
    plan.shard = {ranks->rank(), ranks->size()};
    plan.exchange = [ranks](const std::string& message) { return ranks->exchange(message); };
  }
  const bool speaks = ranks == nullptr || ranks->rank() == 0;
  if (speaks) {
    plan.progress = progress_line();
    plan.warn = tell;
  }
  const SearchResult result =
      flags.merge.empty() ? run_search(flags, plan) : merge_shards(flags.merge);
  if (speaks) print(flags.json ? to_json(result) + '\n' : describe(result));
  if (speaks && ranks == nullptr && plan.shard.count > 1)
    tell("this is one shard; run them all with --state DIR, and then search --merge DIR");
  if (ranks != nullptr) ranks->finish();
  if (speaks && result.error) return bad_input;
  return !speaks || result.succeeded() ? as_expected : finding;
}

}  // namespace

Command search_command() {
  Command command{"search", "Hunt for a counterexample, or for texts that maximize something",
                  "--maximize gsdrp --max-length 12"};
  SearchFlags& flags = command.runs(run_search);
  SearchPlan& plan = flags.search;
  command.list("--claim", "ID", flags.claims, "The claim to break")
      .path("--maximize", "OBJECTIVE", flags.objective,
            "gsdrp, gsdrp-per-symbol, A/B or A-minus-B, as in repair/smallest. A side may also be "
            "z, r, delta, ties=best, ties=worst, or program: the command after --")
      .choice<Strategy>("--strategy", plan.strategy, "Which texts to try (default exhaustive)")
      .number<std::size_t>("--max-length", plan.max_length,
                           "Longest text (default 12 if exhaustive, else 60)", 1)
      .number<std::size_t>("--min-length", plan.min_length,
                           "Shortest text if guided or annealed (default 20)", 1)
      .number<std::size_t>("--alphabet", plan.alphabet, "Most distinct symbols (default no limit)",
                           1)
      .number<std::uint64_t>("--cases", plan.cases,
                             "Texts, unless exhaustive (default 1000000, or until --time)", 1)
      .number<double>("--time", plan.seconds, "Stop after this long", 0.001)
      .path("--state", "DIR", plan.state, "Save here as it goes, and resume from here")
      .value("--shard", "I/N", "Do only share I of N; count from 1 or from 0",
             [&plan](const std::string& word) { plan.shard = parse_shard(word); })
      .words("--merge", "DIR", flags.merge, "Join the shards saved in these folders")
      .excludes("--merge", {"--strategy", "--max-length", "--min-length", "--alphabet", "--cases",
                            "--time", "--state", "--shard", "--counting", "--trim", "--placement",
                            "--ties", "--seed", "--max-states"});
  flags.run.declare(command, names<Trim>.size());
  flags.run.declare_placement(command);
  declare_program(command, flags.program);
  declare_max_states(command, flags.max_states);
  return command;
}

}  // namespace mrrepair::cli
