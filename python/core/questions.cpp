// verify, search, maximize and validate. mrrepair/_questions.py documents them.
#include "functions.hpp"
#include "mrrepair/variants.hpp"
#include "results.hpp"

namespace mrrepair::python {
namespace {

constexpr unsigned most_threads = 4096;

std::pair<std::size_t, std::size_t> shard_of(py::handle given) {
  if (!py::isinstance<py::tuple>(given) || py::len(given) != 2)
    wrong_type("shard", "a tuple (I, N)", given);
  const auto pair = py::reinterpret_borrow<py::tuple>(given);
  const auto count = number<std::size_t>(pair[1], "N of shard", 1, 1'000'000);
  return {number<std::size_t>(pair[0], "I of shard", 0, count), count};
}

SearchPlan search_plan(const Keywords& keywords, Call& call, py::handle progress, py::handle warn,
                       py::handle exchange) {
  SearchPlan plan{.stop = call.stop(), .progress = call.progress(progress)};
  keywords.read_word("strategy", plan.strategy);
  keywords.read("max_length", plan.max_length, 1);
  keywords.read("min_length", plan.min_length, 1);
  keywords.read("alphabet", plan.alphabet, 1);
  keywords.read("cases", plan.cases, 1);
  keywords.read("seed", plan.seed, 0, UINT64_MAX);
  keywords.read("jobs", plan.jobs, 1, most_threads);
  std::tie(plan.shard.index, plan.shard.count) = shard_of(keywords["shard"]);
  if (!keywords["time"].is_none()) plan.seconds = seconds_of(keywords["time"], "time");
  if (!keywords["state"].is_none()) plan.state = py::bytes(keywords["state"]);
  if (!warn.is_none())
    plan.warn = [warn, &call](const std::string& line) { call.in_python([&] { warn(line); }); };
  if (!exchange.is_none()) {
    plan.exchange = [exchange, &call](const std::string& message) {
      return call.in_python([&] { return exchange(message).cast<std::vector<std::string>>(); });
    };
  }
  return plan;
}

py::object run_search(py::handle goal, const py::dict& given, py::handle progress, py::handle warn,
                      py::handle exchange) {
  Call call;
  const Keywords keywords{given};
  const Claim claim = claim_of(goal, keywords, call);
  const SearchPlan plan = search_plan(keywords, call, progress, warn, exchange);
  const Context context = keywords.context();
  return from_search(call.run(!is_name(goal), [&] { return search(claim, plan, context); }));
}

py::object run_maximize(py::handle goal, const py::dict& given, py::handle progress,
                        py::handle warn, py::handle exchange) {
  Call call;
  const Keywords keywords{given};
  const Objective wanted = objective_of(goal, keywords, call);
  const SearchPlan plan = search_plan(keywords, call, progress, warn, exchange);
  return from_search(call.run(!is_name(goal), [&] { return maximize(wanted, plan); }));
}

py::object merge(const std::vector<std::string>& folders) {
  if (folders.empty()) throw Error("give at least one folder");
  return from_search(interruptible(false, [=] { return merge_shards(folders); }));
}

VerifyPlan verify_plan(const Keywords& keywords, const Call& call) {
  VerifyPlan plan{.stop = call.stop()};
  keywords.read("exhaustive", plan.exhaustive);
  keywords.read("cases", plan.cases);
  keywords.read("seed", plan.seed, 0, UINT64_MAX);
  keywords.read("jobs", plan.jobs, 1, most_threads);
  return plan;
}

py::object run_verify(py::handle goal, const py::dict& given, py::handle progress) {
  Call call;
  const Keywords keywords{given};
  const Claim claim = claim_of(goal, keywords, call);
  const VerifyPlan plan = verify_plan(keywords, call);
  const std::vector<Text> texts = keywords.texts();
  if (!texts.empty() && is_name(goal)) {  // This has no flag to stop it.
    return from_report(interruptible(
        false, [=, context = keywords.context()] { return verify_on(claim, texts, context); }));
  }
  const Context context = keywords.context(call.progress(progress));
  return from_report(call.run(!is_name(goal), [&] {
    return texts.empty() ? verify(claim, plan, context) : verify_on(claim, texts, context);
  }));
}

py::object run_verify_all(const py::dict& given, py::handle progress) {
  Call call;
  const Keywords keywords{given};
  const VerifyPlan plan = verify_plan(keywords, call);
  const Context context = keywords.context(call.progress(progress));
  const Verification all = call.run(false, [&] { return verify_all({}, plan, context); });
  return value_type("Verification")(describe(all), by_id(all.reports), all.passed());
}

ValidationPlan validation_plan(const Keywords& keywords, Call& call, py::handle progress) {
  ValidationPlan plan{.as = word_or_none<Algorithm>(keywords["as_"], "as_"),
                      .bytes_only = py::bool_(keywords["bytes_only"]),
                      .inputs = keywords.texts(),
                      .progress = call.progress(progress),
                      .stop = call.stop()};
  keywords.read_word("counting", plan.counting);
  keywords.read("exhaustive", plan.exhaustive);
  keywords.read("two_symbols", plan.two_symbols);
  keywords.read("cases", plan.cases);
  keywords.read("longest", plan.longest);
  keywords.read("seed", plan.seed, 0, UINT64_MAX);
  keywords.read("jobs", plan.jobs, 1, most_threads);
  if (!keywords["time"].is_none()) plan.seconds = seconds_of(keywords["time"], "time");
  for (const py::handle id : keywords["skip"]) plan.skip.push_back(string_of(id, "a check"));
  return plan;
}

py::object run_validate(py::handle given_compressor, const py::dict& given, py::handle progress) {
  Call call;
  const ValidationPlan plan = validation_plan({given}, call, progress);
  Validation result;
  if (py::isinstance(given_compressor, value_type("Program"))) {
    const Program program = program_of(given_compressor, call);
    result = call.run(false, [&] { return validate(program, plan); });
  } else if (is_name(given_compressor)) {
    const Variant& chosen = variant(string_of(given_compressor, "a variant"));
    const Compressor build =
        compressor(chosen.name, {.counting = plan.counting, .ties = chosen.ties});
    result = call.run(false, [&] { return validate(build, plan); });
  } else {
    result = call.run(true, [&] { return validate(compressor_of(given_compressor, call), plan); });
  }
  return value_type("Validation")(describe(result), result.passed(), by_id(result.checks),
                                  by_id(result.bounds));
}

py::object run_program(py::handle given, py::handle text) {
  Call call;
  const Compressor build = compressor(program_of(given, call));
  const Text symbols = text_of(text);
  Grammar grammar = call.run(false, [&] { return build(symbols); });
  grammar.kind = kind_of(text);
  return from_grammar(grammar);
}

}  // namespace

void define_questions(py::module_& module) {
  module.def("search", run_search)
      .def("maximize", run_maximize)
      .def("merge", merge)
      .def("shard_of", shard_of)
      .def("verify", run_verify)
      .def("verify_all", run_verify_all)
      .def("validate", run_validate)
      .def("run_program", run_program);
}

}  // namespace mrrepair::python
