// Python's values as the library's, and back. A bad one raises an exception that names it.
#pragma once

#include <fmt/format.h>
#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include <algorithm>
#include <map>

#include "mrrepair/grammar.hpp"
#include "mrrepair/names.hpp"

namespace mrrepair::python {

namespace py = pybind11;

/// A class of `mrrepair._values`.
inline py::object value_type(const char* name) {
  static const py::handle module = py::module_::import("mrrepair._values").release();
  return module.attr(name);
}

/// Takes over the result of a call to Python's C interface.
inline py::object checked(PyObject* result) {
  if (result == nullptr) throw py::error_already_set();
  return py::reinterpret_steal<py::object>(result);
}

[[noreturn]] inline void wrong_type(std::string_view what, std::string_view wanted,
                                    py::handle given) {
  throw py::type_error(
      fmt::format("{} must be {}, not {}", what, wanted, Py_TYPE(given.ptr())->tp_name));
}

template <class Number = std::size_t>
Number number(py::handle value, std::string_view what, Number least = 0,
              Number most = std::numeric_limits<Number>::max()) {
  if (PyIndex_Check(value.ptr()) == 0) wrong_type(what, "an integer", value);
  const std::uint64_t given = PyLong_AsUnsignedLongLong(checked(PyNumber_Index(value.ptr())).ptr());
  if (PyErr_Occurred() == nullptr && given >= least && given <= most)
    return static_cast<Number>(given);
  PyErr_Clear();
  throw Error(fmt::format("{} must be from {} to {}, not {}", what, least, most,
                          std::string(py::str(value))));
}

inline std::string string_of(py::handle value, std::string_view what) {
  if (!py::isinstance<py::str>(value)) wrong_type(what, "a str", value);
  return py::str(value);
}

template <class Words>
std::size_t index_of_word(py::handle value, std::string_view what, const Words& words) {
  const std::string given = string_of(value, what);
  const auto found = std::ranges::find(words, given);
  if (found == words.end()) {
    throw Error(fmt::format("'{}' is no value for {}; the values are {}", printable(given), what,
                            fmt::join(words, ", ")));
  }
  return found - words.begin();
}

template <class Enum>
Enum word(py::handle value, std::string_view what) {
  return static_cast<Enum>(index_of_word(value, what, names<Enum>));
}

template <class Enum>
std::optional<Enum> word_or_none(py::handle value, std::string_view what) {
  return value.is_none() ? std::nullopt : std::optional(word<Enum>(value, what));
}

/// From the tuple (counting, trim, placement, ties, seed). None leaves the ties as they are.
inline Options options_of(const py::tuple& given, Ties ties = Options().ties) {
  return {.counting = word<Counting>(given[0], "counting"),
          .trim = word<Trim>(given[1], "trim"),
          .ties = word_or_none<Ties>(given[3], "ties").value_or(ties),
          .seed = number<std::uint64_t>(given[4], "seed"),
          .placement = word<Placement>(given[2], "placement")};
}

inline SymbolKind kind_of(py::handle text) {
  if (py::isinstance<py::str>(text)) return SymbolKind::chars;
  const bool is_bytes = py::isinstance<py::bytes>(text) || py::isinstance<py::bytearray>(text);
  return is_bytes ? SymbolKind::bytes : SymbolKind::integers;
}

inline Text text_of(py::handle given) {
  PyObject* const object = given.ptr();
  if (py::isinstance<py::bytes>(given)) return to_text(py::reinterpret_borrow<py::bytes>(given));
  if (PySequence_Check(object) == 0)
    wrong_type("a text", "a str, bytes or a sequence of integers", given);
  const std::size_t length = py::len(given);
  if (length > max_text_length)
    throw Error(
        fmt::format("the text has {} symbols, over the limit of {}", length, max_text_length));
  Text text;
  text.reserve(length);
  if (py::isinstance<py::str>(given)) {
    for (Py_ssize_t i = 0, end = PyUnicode_GetLength(object); i < end; ++i)
      text.push_back(PyUnicode_ReadChar(object, i));
    return text;
  }
  for (const py::handle symbol : given) {
    const bool is_character =
        py::isinstance<py::str>(symbol) && PyUnicode_GetLength(symbol.ptr()) == 1;
    text.push_back(is_character ? PyUnicode_ReadChar(symbol.ptr(), 0)
                                : number<Symbol>(symbol, "a symbol"));
  }
  return text;
}

inline constexpr Symbol last_character = 0x10FFFF;

/// The symbols that must be lowered to fit in a str, each with its character. Their order stays.
inline std::map<Symbol, Symbol> lowered_symbols(TextView text) {
  std::map<Symbol, Symbol> lowered;
  if (text.empty() || std::ranges::max(text) <= last_character) return lowered;
  for (const Symbol symbol : text) lowered[symbol] = symbol;
  if (lowered.size() > last_character) throw Error("the text has too many symbols for a str");
  Symbol highest = last_character;
  for (auto next = lowered.rbegin(); next != lowered.rend() && next->first > highest; ++next)
    next->second = highest--;
  std::erase_if(lowered, [](const auto& entry) { return entry.first == entry.second; });
  return lowered;
}

/// One character for each symbol.
inline py::object str_of(TextView text) {
  Text characters(text.begin(), text.end());
  const std::map<Symbol, Symbol> lowered = lowered_symbols(text);
  for (Symbol& symbol : characters) {
    if (const auto found = lowered.find(symbol); found != lowered.end()) symbol = found->second;
  }
  return checked(PyUnicode_FromKindAndData(PyUnicode_4BYTE_KIND, characters.data(),
                                           static_cast<Py_ssize_t>(characters.size())));
}

/// A str, bytes, or a list if the symbols are integers or do not fit.
inline py::object text_as(SymbolKind kind, const Text& text) {
  const Symbol largest = text.empty() ? 0 : std::ranges::max(text);
  if (kind == SymbolKind::chars && largest <= last_character) return str_of(text);
  if ((kind == SymbolKind::bytes || kind == SymbolKind::fasta) && largest < 256)
    return py::bytes(std::string(text.begin(), text.end()));
  return py::cast(text);
}

/// It may be malformed.
inline Grammar any_grammar_of(py::handle given) {
  if (!py::isinstance(given, value_type("Grammar"))) wrong_type("a grammar", "a Grammar", given);
  Grammar grammar{.first_variable = number<Symbol>(given.attr("first_variable"), "first_variable"),
                  .start = text_of(given.attr("start")),
                  .kind = word<SymbolKind>(given.attr("symbols"), "symbols")};
  for (const py::handle rule : given.attr("rules")) grammar.rules.push_back(text_of(rule));
  return grammar;
}

inline Grammar grammar_of(py::handle given) {
  Grammar grammar = any_grammar_of(given);
  derived_length(grammar);
  return grammar;
}

inline py::object from_grammar(const Grammar& grammar) {
  return value_type("Grammar")(grammar.rules, grammar.start, grammar.first_variable,
                               name(grammar.kind));
}

void define_text_functions(py::module_& module);
void define_questions(py::module_& module);

}  // namespace mrrepair::python
