#include "outputs.hpp"

#include <fmt/format.h>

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

void write_derived_text(const std::function<Grammar()>& read, const std::string& output,
                        const std::vector<std::string>& input_files, bool json) {
  const std::string path = output.empty() && !json ? "-" : output;
  const Outputs outputs({path}, input_files, json);
  const Grammar grammar = read();
  if (!path.empty()) write_file(path, expand_to_string(grammar));
  if (!json) return;
  outputs.summary(fmt::format(
      "{{\"length\":{},\"kind\":\"{}\"{}}}\n", derived_length(grammar), name(grammar.kind),
      path.empty() ? fmt::format(",\"symbols\":[{}]", fmt::join(expand(grammar), ",")) : ""));
}

}  // namespace mrrepair::cli
