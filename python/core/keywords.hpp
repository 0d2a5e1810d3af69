// The keywords of a question, which mrrepair/_questions.py passes on in a dict.
#pragma once

#include "mrrepair/claim.hpp"
#include "values.hpp"

namespace mrrepair::python {

inline double seconds_of(py::handle value, std::string_view what) {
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

}  // namespace mrrepair::python
