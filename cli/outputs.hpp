// Where a command's results and its summary go.
#pragma once

#include "mrrepair/io.hpp"
#include "terminal.hpp"

namespace mrrepair::cli {

/// Results are what -o, --html, --svg and --dot ask for. The summary is what a command prints, as
/// text or as JSON. If a result goes to standard output, under any name, it goes there alone.
class Outputs {
 public:
  /// Make it before the work. An empty path is a result that was not asked for. Throws Error as
  /// `check_outputs` does, or if both a result and --json want standard output.
  Outputs(std::vector<std::string> results, const std::vector<std::string>& input_files, bool json);

  [[nodiscard]] bool shows_summary() const { return shows_summary_; }

  void summary(std::string_view text) const {
    if (shows_summary_) print(text);
  }

  /// The summary of a result that the library can `describe` and turn `to_json`.
  template <class Result>
  void report(const Result& result) const {
    if (shows_summary_) print(json_ ? to_json(result) + '\n' : describe(result));
  }

 private:
  bool json_;
  bool shows_summary_ = true;
};

/// Writes the text that the grammar derives, piece by piece.
void write_text(const Grammar& grammar, const std::string& path);

/// The same for `expand` and `decompress`, as `kind` if that is given. With --json, the summary
/// holds the symbols if there is no file for them. `read` is called once the output is known to be
/// possible.
void write_derived_text(const std::function<Grammar()>& read, std::optional<SymbolKind> kind,
                        const std::string& output, const std::vector<std::string>& input_files,
                        bool json);

}  // namespace mrrepair::cli
