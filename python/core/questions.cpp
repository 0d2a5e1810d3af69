// verify, search, maximize and validate. mrrepair/_questions.py documents them, and passes its
// keywords on in a dict.
#include "calls.hpp"
#include "mrrepair/program.hpp"
#include "mrrepair/report.hpp"
#include "mrrepair/search.hpp"
#include "mrrepair/variants.hpp"

namespace mrrepair::python {
namespace {

using namespace py::literals;

constexpr unsigned most_threads = 4096;

double seconds_of(py::handle value, std::string_view what) {
  if (PyNumber_Check(value.ptr()) == 0) wrong_type(what, "a number", value);
  const double seconds = py::float_(py::reinterpret_borrow<py::object>(value));
  if (!(seconds > 0)) throw Error(fmt::format("{} must be over 0, not {}", what, seconds));
  return seconds;
}

/// Each `read` leaves its target as it is if the keyword is None or absent.
struct Keywords {
  py::dict given;

  py::object operator[](const char* key) const { return given.attr("get")(key); }

  template <class Number>
  void read(const char* key, Number& target, std::type_identity_t<Number> least = 0,
            std::type_identity_t<Number> most = std::min<std::uint64_t>(
                1'000'000'000'000, std::numeric_limits<Number>::max())) const {
    if (const py::object value = (*this)[key]; !value.is_none())
      target = number<Number>(value, key, least, most);
  }

  template <class Enum>
  void read_word(const char* key, Enum& target) const {
    target = word_or_none<Enum>((*this)[key], key).value_or(target);
  }

  [[nodiscard]] Options options() const {
    Options read_options;
    read_word("counting", read_options.counting);
    read_word("trim", read_options.trim);
    read_word("placement", read_options.placement);
    read_word("ties", read_options.ties);
    read("seed", read_options.seed, 0, UINT64_MAX);
    return read_options;
  }

  [[nodiscard]] Context context(Progress progress = {}) const {
    Context result{.options = options(), .progress = std::move(progress)};
    read("max_states", result.state_budget, 1);
    return result;
  }

  /// Empty for None.
  [[nodiscard]] std::vector<Text> texts() const {
    const py::object list = (*this)["texts"];
    std::vector<Text> all;
    if (list.is_none()) return all;
    if (kind_of(list) != SymbolKind::integers) wrong_type("texts", "a list of texts", list);
    for (const py::handle text : list) all.push_back(text_of(text));
    if (all.empty()) throw Error("texts is empty");
    return all;
  }
};

// The user's functions, which mrrepair/_questions.py has wrapped so that their answers are checked.

/// `convert(function(text))`. Of its exceptions, only OverBudget is for the library.
template <class Convert>
auto ask(Call& call, py::handle function, const Text& text, Convert convert) {
  return call.in_python([&] {
    try {
      return convert(function(str_of(text)));
    } catch (const py::error_already_set& error) {
      if (!error.matches(value_type("_core").attr("OverBudget"))) throw;
      throw oracle::OverBudget(py::str(error.value()));
    }
  });
}

bool is_name(py::handle goal) { return py::isinstance<py::str>(goal); }

Claim claim_of(py::handle goal, const Keywords& keywords, Call& call) {
  if (is_name(goal)) return paper_claim(string_of(goal, "a claim"));
  const auto outcome = [](const py::object& answer) {
    if (answer.is_none()) return Outcome::vacuous("the function returned None");
    return answer.cast<bool>() ? Outcome::pass() : Outcome::fail("the function returned False");
  };
  return {.id = printable(string_of(keywords["name"], "name")),
          .statement = "the function never returns False",
          .check = [=, &call](const Text& text,
                              const Context&) { return ask(call, goal, text, outcome); },
          .ignores_names = py::bool_(keywords["ignores_names"])};
}

Objective objective_of(py::handle goal, const Keywords& keywords, Call& call) {
  if (is_name(goal))
    return objective_in({keywords.options(), keywords.context().state_budget},
                        string_of(goal, "an objective"));
  return {.id = printable(string_of(keywords["name"], "name")),
          .value =
              [goal, &call](const Text& text) {
                return ask(call, goal, text, [](const py::object& answer) {
                  return answer.cast<std::optional<double>>();
                });
              },
          .ignores_names = py::bool_(keywords["ignores_names"])};
}

/// The function saw some symbols lowered to fit in a str, and its grammar is over those.
Grammar with_true_symbols(Grammar grammar, const Text& text) {
  std::map<Symbol, Symbol> raised;
  for (const auto& [symbol, character] : lowered_symbols(text)) raised[character] = symbol;
  if (raised.empty()) return grammar;
  const Symbol first_variable = first_variable_for(text);
  const auto restore = [&](Text& word) {
    for (Symbol& symbol : word) {
      if (grammar.is_variable(symbol)) {
        symbol = symbol - grammar.first_variable + first_variable;
      } else if (raised.contains(symbol)) {
        symbol = raised[symbol];
      }
    }
  };
  std::ranges::for_each(grammar.rules, restore);
  restore(grammar.start);
  grammar.first_variable = first_variable;
  return grammar;
}

/// The function gives a str in place of an exception.
Compressor compressor_of(py::handle function, Call& call) {
  return [function, &call](const Text& text) {
    return ask(call, function, text, [&](const py::object& answer) {
      if (py::isinstance<py::str>(answer)) throw Error(py::str(answer));
      Grammar grammar = with_true_symbols(any_grammar_of(answer), text);
      grammar.kind = SymbolKind::bytes;
      return grammar;
    });
  };
}

Program program_of(py::handle given, const Call& call) {
  Program program{.format = word_or_none<GrammarFormat>(given.attr("format"), "format"),
                  .seconds = seconds_of(given.attr("timeout"), "timeout"),
                  .stop = call.stop(),
                  .symbols = word<SymbolKind>(given.attr("symbols"), "symbols")};
  const py::object command = given.attr("command");
  if (py::isinstance<py::str>(command)) wrong_type("a command", "a list of words", command);
  for (const py::handle each : command)
    program.command.push_back(py::bytes(py::module_::import("os").attr("fsencode")(each)));
  if (program.command.empty()) throw Error("the command is empty");
  return program;
}

// Results, as the classes of mrrepair/_values.py.

/// The fields of a Finding, from a Report or a SearchResult.
template <class Result>
py::dict finding_of(const Result& result) {
  const Counterexample none;
  const Counterexample& shown = result.counterexample ? *result.counterexample
                                : result.error        ? *result.error
                                                      : none;
  py::list runs;
  for (Exhibit exhibit : shown.exhibits) {
    exhibit.run.kind = SymbolKind::chars;
    runs.append(from_grammar(exhibit.run));
  }
  const bool is_drawn = !runs.empty() && shown.symbols.size() <= longest_drawn;
  return py::dict("description"_a = describe(result), "verdict"_a = name(result.verdict),
                  "scope"_a = result.scope, "cases"_a = result.cases,
                  "nonvacuous"_a = result.nonvacuous,
                  "counterexample"_a = result.counterexample ? str_of(shown.symbols) : py::none(),
                  "explanation"_a = shown.explanation, "runs"_a = runs,
                  "svg"_a = is_drawn ? std::optional(figure_svg(shown.exhibits)) : std::nullopt);
}

py::object from_report(const Report& report) {
  return value_type("Report")(
      "id"_a = report.id, "statement"_a = report.statement, "expected"_a = name(report.expected),
      "proof"_a = report.proof.empty() ? std::nullopt : std::optional(report.proof),
      **finding_of(report));
}

py::dict by_id(const std::vector<Report>& reports) {
  py::dict all;
  for (const Report& report : reports) all[py::str(report.id)] = from_report(report);
  return all;
}

py::object from_search(const SearchResult& result) {
  const py::dict reach("complete"_a = result.complete, "undecided"_a = result.undecided,
                       "exhaustive_length"_a = result.exhaustive_length);
  if (result.is_claim) return value_type("SearchResult")(**finding_of(result), **reach);
  py::list best;
  for (const BestText& each : result.best) {
    py::list runs;
    for (Grammar run : each.runs) {
      run.kind = SymbolKind::chars;
      runs.append(from_grammar(run));
    }
    best.append(value_type("Best")(each.symbols.size(), each.value, str_of(each.symbols),
                                   each.exact, runs));
  }
  return value_type("Maximum")(describe(result), best, result.scope, result.cases, **reach);
}

// The questions.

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
