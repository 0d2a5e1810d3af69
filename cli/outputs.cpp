#include "outputs.hpp"

#include <fmt/format.h>

#include <utility>

#include "command.hpp"

namespace mrrepair::cli {

Outputs::Outputs(std::vector<std::string> results, const std::vector<std::string>& input_files,
                 bool json)
    : json_(json) {
  std::erase(results, "");
  for (const std::string& result : results) {
    if (!is_standard_output(result)) continue;
    if (json)
      refuse("--json needs standard output for itself; give the result a file, as in -o FILE");
    shows_summary_ = false;
  }
  check_outputs(results, input_files);
}

void write_text(const Grammar& grammar, const std::string& path) {
  OutputFile file(path);
  expand_to(grammar, [&](std::string_view piece) { file.write(piece); });
  file.commit();
}

void write_derived_text(const std::function<Grammar()>& read, std::optional<SymbolKind> kind,
                        const std::string& output, const std::vector<std::string>& input_files,
                        bool json) {
  const std::string path = output.empty() && !json ? "-" : output;
  const Outputs outputs({path}, input_files, json);
  Grammar grammar = read();
  if (kind) set_kind(grammar, *kind);
  if (!path.empty()) write_text(grammar, path);
  if (!json) return;
  print(fmt::format(R"({{"length":{},"kind":"{}")", derived_length(grammar), name(grammar.kind)));
  if (path.empty()) {
    print(R"(,"symbols":[)");
    expand_in_pieces(grammar, [comma = ""](TextView piece) mutable {
      print(fmt::format("{}{}", std::exchange(comma, ","), fmt::join(piece, ",")));
    });
    print("]");
  }
  print("}\n");
}

}  // namespace mrrepair::cli
