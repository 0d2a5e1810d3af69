// One run of an outside program: its text goes in, and its grammar is looked for.
#include "mrrepair/program.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstring>
#include <fstream>

#include "mrrepair/detail/cases.hpp"
#include "mrrepair/detail/files.hpp"
#include "mrrepair/detail/wording.hpp"
#include "process.hpp"
#include "suite.hpp"

namespace mrrepair {
namespace detail {
namespace {

namespace fs = std::filesystem;

/// Returns whether there was anything to replace.
bool replace_all(std::string& string, std::string_view old, std::string_view with) {
  bool found = false;
  for (std::size_t at = string.find(old); at != std::string::npos;
       at = string.find(old, at + with.size())) {
    string.replace(at, old.size(), with);
    found = true;
  }
  return found;
}

/// The message without the name of the temporary folder, which differs from run to run.
std::string without_folder(std::string message, const fs::path& folder) {
  replace_all(message, folder.string() + "/", "");
  return printable(message);
}

std::string last_words(const fs::path& folder) {
  constexpr std::size_t longest = 160;
  std::error_code unreadable;
  if (!fs::is_regular_file(folder / "stderr", unreadable)) return "";
  std::string said = read_file(folder / "stderr");
  said.erase(said.find_last_not_of(" \r\n") + 1);
  said = without_folder(said.substr(said.rfind('\n') + 1), folder);
  return said.empty() ? "" : "; its last message: " + printable(said.substr(0, longest));
}

/// The files that may hold the grammar, likeliest first. Navarro's NAME.R stands for NAME.C too.
std::vector<fs::path> places_in(const fs::path& folder, bool has_output_file) {
  std::error_code unreadable;
  const auto is_written = [&](const fs::path& file) {
    return fs::is_regular_file(file, unreadable) && !fs::is_empty(file, unreadable);
  };
  // A stray copy must not excuse a broken grammar in the place that was asked for.
  if (has_output_file && is_written(folder / "output")) {
    if (!is_written(folder / "output.R")) return {folder / "output"};
    return {folder / "output.R", folder / "output"};
  }
  std::vector<fs::path> places;
  for (fs::recursive_directory_iterator entry(folder, unreadable), end; entry != end;
       entry.increment(unreadable)) {
    const fs::path& file = entry->path();
    const bool is_other = file == folder / "input" || file == folder / "stderr" ||
                          (has_output_file && file == folder / "stdout") ||
                          file.extension() == ".C";
    if (!is_other && is_written(file)) places.push_back(file);
  }
  std::ranges::sort(places, {}, [&](const fs::path& file) {
    const std::string name = file.lexically_relative(folder);
    const bool is_named_so =
        name.ends_with(".R") || name.ends_with(".json") || name.ends_with(".mr");
    return std::tuple(name != "stdout", !name.starts_with("output"), !name.starts_with("input"),
                      !is_named_so, name.size(), name);
  });
  return places;
}

/// The first place that reads as a grammar is the one, whether that grammar is right or not.
Attempt read_output(const Program& program, const fs::path& folder, bool has_output_file) {
  constexpr std::size_t most_causes = 3;
  std::vector<std::string> causes;
  for (const fs::path& place : places_in(folder, has_output_file)) {
    try {
      return {read_grammar(place, program.format)};
    } catch (const Error& error) {
      if (causes.size() < most_causes) causes.push_back(without_folder(error.what(), folder));
    }
  }
  if (causes.empty())
    causes.emplace_back(has_output_file ? "it wrote no output file"
                                        : "it printed nothing, and left no file");
  return {.failure = Failure{Check::well_formed, fmt::format("{}", fmt::join(causes, "; "))}};
}

std::optional<Failure> failure_of(const ProcessEnd& end, const ProcessPlan& plan) {
  switch (end.how) {
    case ProcessEnd::How::timed_out:
      return Failure{Check::in_time,
                     fmt::format("it was stopped at the time limit of {} s", plan.seconds)};
    case ProcessEnd::How::flooded:
      return Failure{Check::bounded_output,
                     "it was stopped at the output limit of " + counted(plan.max_bytes, "byte")};
    case ProcessEnd::How::signalled:
      return Failure{
          Check::no_crash,
          fmt::format("it crashed with signal {} ({}){}", end.code,
                      sigdescr_np(end.code) != nullptr ? sigdescr_np(end.code) : "unnamed",
                      last_words(plan.folder))};
    case ProcessEnd::How::exited:
      break;
  }
  if (end.code == 0) return std::nullopt;
  return Failure{Check::exit_status,
                 fmt::format("it exited with status {}{}", end.code, last_words(plan.folder))};
}

Attempt run_program(const Program& program, const Text& text, double seconds, bool any_status) {
  constexpr std::uint64_t mebibyte = 1 << 20;
  const ScratchFolder scratch;
  const fs::path& folder = scratch.path();
  // Not `write_file`: thousands of these files are written, and none need survive a power cut.
  if (!(std::ofstream(folder / "input") << format_text(text, program.symbols) << std::flush))
    fail_on_file("write", folder / "input");
  ProcessPlan plan{program.command,
                   folder / "input",
                   folder,
                   seconds,
                   program.max_output != 0 ? program.max_output : mebibyte + 64 * text.size(),
                   program.stop};
  bool has_output_file = false;
  for (std::string& word : plan.command) {
    if (replace_all(word, "{input}", (folder / "input").string()))
      plan.standard_input = "/dev/null";
    if (replace_all(word, "{output}", (folder / "output").string())) has_output_file = true;
  }
  const ProcessEnd end = run_process(plan);
  Attempt attempt{.failure = failure_of(end, plan)};
  if (!attempt.failure || (any_status && attempt.failure->check == Check::exit_status))
    attempt = read_output(program, folder, has_output_file);
  attempt.seconds = end.seconds;
  return attempt;
}

Candidate candidate_of(const Program& program, bool any_status) {
  if (program.command.empty()) fail("the program's command is empty");
  return {
      .call = [=](const Text& text,
                  double seconds) { return run_program(program, text, seconds, any_status); },
      .is_program = true,
      .time_limit = program.seconds,
      // Variables must fit above the symbols in an int32, and so must a table by symbol in memory.
      .symbol_limit = program.symbols == SymbolKind::bytes ? 256U : 1U << 24};
}

}  // namespace
}  // namespace detail

Compressor compressor(const Program& program) {
  const detail::Candidate candidate = detail::candidate_of(program, false);
  return [candidate, name = program.command[0]](const Text& text) {
    detail::Attempt attempt = candidate.attempt(text, candidate.time_limit);
    if (attempt.failure) {
      detail::fail("'{}' failed on the text '{}': {}", name,
                   show(text, {.kind = detail::natural_kind(text), .limit = 40}),
                   attempt.failure->explanation);
    }
    return std::move(attempt.grammar);
  };
}

Objective size_of(const Program& program) {
  return size_of(command_line(program), compressor(program));
}

std::string command_line(const Program& program) {
  std::string line;
  for (const std::string& word : program.command)
    line += (line.empty() ? "" : " ") + detail::shell_word(word);
  return line;
}

Validation validate(const Program& program, const ValidationPlan& plan) {
  if (program.symbols == SymbolKind::chars || program.symbols == SymbolKind::fasta) {
    detail::fail("an outside program gets texts of integers or bytes only, not {}",
                 name(program.symbols));
  }
  Program stoppable = program;
  if (plan.stop != nullptr) stoppable.stop = plan.stop;
  return detail::run_validation(
      detail::candidate_of(stoppable, detail::is_skipped(detail::Check::exit_status, plan)), plan);
}

}  // namespace mrrepair
