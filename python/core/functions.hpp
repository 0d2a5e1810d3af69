// The user's functions, which mrrepair/_questions.py has wrapped so that their answers are checked.
#pragma once

#include "calls.hpp"
#include "keywords.hpp"
#include "mrrepair/program.hpp"
#include "mrrepair/search.hpp"

namespace mrrepair::python {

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

inline bool is_name(py::handle goal) { return py::isinstance<py::str>(goal); }

inline Claim claim_of(py::handle goal, const Keywords& keywords, Call& call) {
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

inline Objective objective_of(py::handle goal, const Keywords& keywords, Call& call) {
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
inline Grammar with_true_symbols(Grammar grammar, const Text& text) {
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
inline Compressor compressor_of(py::handle function, Call& call) {
  return [function, &call](const Text& text) {
    return ask(call, function, text, [&](const py::object& answer) {
      if (py::isinstance<py::str>(answer)) throw Error(py::str(answer));
      Grammar grammar = with_true_symbols(any_grammar_of(answer), text);
      grammar.kind = SymbolKind::bytes;
      return grammar;
    });
  };
}

inline Program program_of(py::handle given, const Call& call) {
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

}  // namespace mrrepair::python
