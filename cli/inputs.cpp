#include "inputs.hpp"

#include <algorithm>
#include <filesystem>
#include <set>

#include "heap.hpp"
#include "mrrepair/detail/files.hpp"
#include "mrrepair/detail/names.hpp"
#include "mrrepair/detail/wording.hpp"
#include "mrrepair/variants.hpp"

namespace mrrepair::cli {

Text Input::read() const { return is_file ? read_text(word, kind) : parse_text(word, kind); }

std::string Input::label() const { return detail::printable(word); }

std::string Input::flags() const {
  const std::string symbols =
      kind == SymbolKind::bytes ? "" : fmt::format("--symbols {} ", detail::name(kind));
  if (is_file)
    return symbols + detail::shell_word(word.starts_with('-') && word != "-" ? "./" + word : word);
  return symbols + (word.starts_with('-') ? "--text=" : "--text ") + detail::shell_word(word);
}

std::vector<Input> all_inputs(const Arguments& arguments) {
  std::set<std::filesystem::path> outputs;
  for (const std::string& output :
       {arguments.output, arguments.dot, arguments.overlap_dot, arguments.html, arguments.svg}) {
    if (output.empty()) continue;
    if (output == "-" && arguments.json)
      detail::fail("--json needs standard output; give a file in place of -");
    for (const std::string& file : arguments.files) detail::refuse_overwriting(file, output);
    if (!outputs.insert(std::filesystem::absolute(output).lexically_normal()).second)
      detail::fail("two outputs are both '{}'", output);
  }
  if (std::ranges::count(arguments.files, "-") > 1)
    detail::fail("standard input can be read only once");
  const SymbolKind kind = arguments.symbols.value_or(SymbolKind::bytes);
  std::vector<Input> inputs;
  for (const std::string& file : arguments.files) inputs.push_back({file, true, kind});
  for (const std::string& text : arguments.texts) inputs.push_back({text, false, kind});
  return inputs;
}

Input only_input(const Arguments& arguments) {
  const std::vector<Input> inputs = all_inputs(arguments);
  if (inputs.size() != 1)
    detail::fail("give one input (a file, - or --text STRING), not {}", inputs.size());
  return inputs.front();
}

std::string only_file(const Arguments& arguments, std::string_view what) {
  if (all_inputs(arguments).size() != 1)
    detail::fail("give one {} (- is standard input), not {}", what, arguments.files.size());
  return arguments.files.front();
}

Grammar build_grammar_of(const Input& input, const Arguments& arguments) {
  use_huge_page_heap();
  const Compressor build = compressor(arguments.algorithm(), arguments.options());
  // A file of bytes goes to the engine as it is, at a quarter of the memory.
  if (input.is_file && input.kind == SymbolKind::bytes &&
      detail::named<Algorithm>(arguments.algorithm())) {
    return build_grammar_from_bytes(detail::read_file(input.word, max_text_length),
                                    arguments.paper_options());
  }
  Grammar grammar = build(input.read());
  grammar.kind = input.kind;
  return grammar;
}

}  // namespace mrrepair::cli
