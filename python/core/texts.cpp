// The module, and its functions of one text or grammar. mrrepair/_texts.py documents them.
#include "calls.hpp"
#include "mrrepair/io.hpp"
#include "mrrepair/measures.hpp"
#include "mrrepair/report.hpp"
#include "mrrepair/variants.hpp"

namespace mrrepair::python {
namespace {

/// Up to these lengths, each kind of work takes a few milliseconds.
constexpr std::size_t quick_if_linear = 20'000;
constexpr std::size_t quick_if_in_rounds = 500;
constexpr std::size_t quick_if_exponential = 24;

/// `work(text)`, for a text that is quick up to the given length.
template <class Work>
auto on_text(py::handle given, std::size_t quick, Work work) {
  Text text = text_of(given);
  const bool is_quick = text.size() <= quick;
  return interruptible(is_quick, [text = std::move(text), work] { return work(text); });
}

py::object grammar_for(py::handle text, Grammar grammar) {
  grammar.kind = kind_of(text);
  return from_grammar(grammar);
}

/// Ctrl-C, or an exception from the listener, ends it after the round at hand.
Grammar in_rounds(const Variant& chosen, const Text& text, Options options, py::handle listener) {
  Call call;
  options.progress = [&call, tell = call.progress(listener)](auto... how_far) {
    if (*call.stop()) throw Error("interrupted");
    if (tell) tell(how_far...);
  };
  const bool is_quick = text.size() <= quick_if_in_rounds && !options.rounds;
  return call.run(is_quick, [&] { return chosen.build(text, options); });
}

py::object grammar(py::handle text, py::handle algorithm, const py::tuple& given, py::handle rounds,
                   py::handle listener) {
  const Variant& chosen = variant(string_of(algorithm, "algorithm"));
  Options options = options_of(given, chosen.ties);
  if (!rounds.is_none()) options.rounds = number<unsigned>(rounds, "rounds");
  if (chosen.has_rounds)
    return grammar_for(text, in_rounds(chosen, text_of(text), options, listener));
  if (options.rounds) throw Error(chosen.name + " has no rounds");
  const std::size_t quick = chosen.name == "smallest" ? quick_if_exponential : quick_if_linear;
  return grammar_for(text, on_text(text, quick, compressor(chosen.name, options)));
}

/// `ask(runs)`, of all runs on the text.
template <class Ask>
auto on_runs(py::handle text, py::handle algorithm, const py::tuple& given, py::handle max_states,
             Ask ask) {
  Options options = options_of(given);
  options.algorithm = word<Algorithm>(algorithm, "algorithm");
  const std::size_t budget = max_states.is_none()
                                 ? oracle::single_text_budget
                                 : number<std::size_t>(max_states, "max_states", 1);
  return on_text(text, quick_if_exponential, [=](const Text& symbols) {
    return ask(oracle::RunGraph(symbols, options, budget));
  });
}

std::vector<std::size_t> sizes(py::handle text, py::handle algorithm, const py::tuple& options,
                               py::handle max_states) {
  return on_runs(text, algorithm, options, max_states,
                 [](const oracle::RunGraph& runs) { return runs.sizes(); });
}

py::object extreme_run(py::handle text, py::handle algorithm, const py::tuple& options, bool best) {
  return grammar_for(
      text, on_runs(text, algorithm, options, py::none(), [=](const oracle::RunGraph& runs) {
        return best ? runs.smallest() : runs.largest();
      }));
}

py::object smallest(py::handle text, py::handle given_budget) {
  const std::uint64_t budget = given_budget.is_none()
                                   ? oracle::default_smallest_budget
                                   : number<std::uint64_t>(given_budget, "budget");
  const Text symbols = text_of(text);
  Call call;
  const oracle::Smallest found = call.run(symbols.size() <= quick_if_exponential, [&] {
    return oracle::smallest_grammar(symbols, budget, call.stop());
  });
  return value_type("Smallest")(grammar_for(text, found.grammar), found.lower_bound, found.exact());
}

template <auto Measure>
auto measure(py::handle text) {
  return on_text(text, quick_if_linear, Measure);
}

py::list neighbours(py::handle text, py::handle edit, py::handle alphabet) {
  constexpr std::array<std::string_view, 4> edits{"any", "substitution", "insertion", "deletion"};
  const auto find = [kind = static_cast<oracle::Edit>(index_of_word(edit, "edit", edits)),
                     letters = text_of(alphabet)](const Text& symbols) {
    return oracle::neighbours(symbols, kind, letters);
  };
  py::list all;
  for (const Text& one : on_text(text, 100, find)) all.append(text_as(kind_of(text), one));
  return all;
}

py::list repeats(py::handle text, py::handle top) {
  const std::size_t most = top.is_none() ? SIZE_MAX : number(top, "top");
  const py::object make = value_type("Repeat");
  py::list all;
  for (const oracle::Repeat& repeat : on_text(text, quick_if_linear, [=](const Text& symbols) {
         return oracle::maximal_repeats(symbols, most);
       }))
    all.append(make(repeat.position, repeat.length, repeat.frequency, text));
  return all;
}

py::list most_frequent_repeats(py::handle text) {
  py::list all;
  for (const auto& [repeat, starts] : measure<oracle::most_frequent_repeats>(text))
    all.append(py::make_tuple(text_as(kind_of(text), repeat), starts));
  return all;
}

py::object audit(py::handle text, py::handle run, py::handle as, py::handle counting) {
  const AuditTrials trials =
      on_text(text, quick_if_linear,
              [grammar = grammar_of(run), algorithm = word_or_none<Algorithm>(as, "as_"),
               mode = word_or_none<Counting>(counting, "counting")](const Text& symbols) {
                return audit_trials(symbols, grammar, algorithm, mode);
              });
  const AuditTrial& best = trials.best();
  return value_type("Audit")(describe(trials), best.audit.legal(), name(best.algorithm),
                             name(best.counting), best.audit.step, best.audit.reason);
}

py::object expanded(py::handle given) {
  Grammar grammar = grammar_of(given);
  const SymbolKind kind = grammar.kind;
  const bool is_quick = derived_length(grammar) <= quick_if_linear;
  return text_as(
      kind, interruptible(is_quick, [grammar = std::move(grammar)] { return expand(grammar); }));
}

std::optional<std::string> grammar_svg(py::handle given) {
  const Grammar grammar = bottom_up(any_grammar_of(given));
  if (derived_length(grammar) > longest_drawn || grammar.rules.size() > longest_drawn) return {};
  return figure_svg({{"The grammar", grammar}});
}

}  // namespace

void define_text_functions(py::module_& module) {
  module.def("grammar", grammar)
      .def("sizes", sizes)
      .def("extreme_run", extreme_run)
      .def("smallest", smallest)
      .def("z", measure<oracle::lz77_factor_count>)
      .def("r", measure<oracle::bwt_runs>)
      .def("delta", measure<oracle::substring_complexity>)
      .def("neighbours", neighbours)
      .def("repeats", repeats)
      .def("most_frequent_repeats", most_frequent_repeats)
      .def("audit", audit)
      .def("expand", expanded)
      .def("grammar_svg", grammar_svg)
      .def("symbols_of", text_of)
      .def("full_size", [](py::handle given) { return full_size(grammar_of(given)); })
      .def("show", [](py::handle given) { return show(grammar_of(given)); })
      .def("read_grammar",
           [](const std::string& path, py::handle format) {
             return from_grammar(read_grammar(path, word_or_none<GrammarFormat>(format, "format")));
           })
      .def("write_grammar", [](const std::string& path, py::handle given, py::handle format) {
        write_grammar(path, grammar_of(given),
                      word_or_none<GrammarFormat>(format, "format").value_or(format_by_name(path)));
      });
}

}  // namespace mrrepair::python

PYBIND11_MODULE(_core, module) {
  namespace py = pybind11;
  const auto& error = py::register_exception<mrrepair::Error>(module, "Error", PyExc_ValueError);
  const auto& over_budget =
      py::register_exception<mrrepair::oracle::OverBudget>(module, "OverBudget", error);
  error.doc() = "Bad input or usage. The message names the cause.";
  over_budget.doc() = "A budget ran out. In a conjecture or objective, the text is left undecided.";
  error.attr("__module__") = "mrrepair";
  over_budget.attr("__module__") = "mrrepair";
  module.attr("version") = MRREPAIR_VERSION;
  mrrepair::python::define_text_functions(module);
  mrrepair::python::define_questions(module);
}
