#include "mrrepair/detail/program.hpp"

#include <algorithm>
#include <cstring>
#include <fstream>
#include <mutex>
#include <set>

#include "mrrepair/detail/files.hpp"
#include "mrrepair/detail/wording.hpp"
#include "mrrepair/random.hpp"
#include "process.hpp"
#include "suite.hpp"

namespace mrrepair::detail {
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

Grammar read_output(const fs::path& folder, bool has_output_file,
                    std::optional<GrammarFormat> format) {
  std::vector<fs::path> places{folder / "output", folder / "output.R", folder / "input.R"};
  std::set<fs::path> others;  // Such as input.mr or output.json.
  std::error_code unreadable;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder, unreadable)) {
    const std::string name = entry.path().filename();
    if (name.starts_with("input.") || name.starts_with("output.")) others.insert(entry.path());
  }
  places.insert(places.end(), others.begin(), others.end());
  if (!has_output_file) places.push_back(folder / "stdout");
  const auto place = std::ranges::find_if(
      places, [&](const fs::path& path) { return fs::is_regular_file(path, unreadable); });
  if (place == places.end()) throw Failure{Check::well_formed, "it wrote no output file"};
  try {
    return read_grammar(*place, format);
  } catch (const Error& error) {
    throw Failure{Check::well_formed, without_folder(error.what(), folder)};
  }
}

/// Once the program has hung, it is given only several times as long as it ever needed, so that
/// many hangs do not keep the other failures from being found.
class TimeLimit {
 public:
  explicit TimeLimit(double full) : full_(full) {}

  double seconds_for(const Text& text, bool hasty) {
    constexpr std::size_t short_text = 300;
    const std::scoped_lock lock(mutex_);
    if (!hasty || !has_hung_ || slowest_ == 0 || text.size() > short_text) return full_;
    return std::min(full_, std::max(0.03, 4 * slowest_));
  }

  void note(const ProcessEnd& end) {
    const std::scoped_lock lock(mutex_);
    if (end.how == ProcessEnd::How::timed_out) {
      has_hung_ = true;
    } else {
      slowest_ = std::max(slowest_, end.seconds);
    }
  }

 private:
  std::mutex mutex_;
  double full_;
  double slowest_ = 0;
  bool has_hung_ = false;
};

Grammar run_program(const Program& program, const Text& text, double seconds, TimeLimit& limit) {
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
  limit.note(end);
  switch (end.how) {
    case ProcessEnd::How::timed_out:
      throw Failure{Check::in_time,
                    fmt::format("it hung: it was stopped at the time limit of {} s", seconds),
                    seconds < program.seconds, end.seconds};
    case ProcessEnd::How::flooded:
      throw Failure{
          Check::bounded_output,
          fmt::format("it was stopped at the output limit of {}", counted(plan.max_bytes, "byte")),
          false, end.seconds};
    case ProcessEnd::How::signalled:
      throw Failure{
          Check::no_crash,
          fmt::format("it crashed with signal {} ({}){}", end.code,
                      sigdescr_np(end.code) != nullptr ? sigdescr_np(end.code) : "unnamed",
                      last_words(folder))};
    case ProcessEnd::How::exited:
      if (end.code != 0)
        throw Failure{Check::exit_status,
                      fmt::format("it exited with status {}{}", end.code, last_words(folder))};
  }
  return read_output(folder, has_output_file, program.format);
}

}  // namespace

void save_findings(Validation& validation, const std::string& folder, const std::string& before,
                   const std::string& after) {
  for (Report& report : validation.checks) {
    if (!report.counterexample) continue;
    Counterexample& found = *report.counterexample;
    std::uint64_t hash = 0;  // In the name, so that no earlier finding is overwritten.
    for (const Symbol symbol : found.symbols) hash = Random(hash, symbol).next();
    const std::string path = fs::path(folder) / fmt::format("{}-{:08x}.txt", report.id, hash >> 32);
    std::error_code reported_by_the_write;
    fs::create_directories(folder, reported_by_the_write);
    write_file(path, format_text(found.symbols, found.kind));
    found.replay = fmt::format("{}{} --input {}{}", before,
                               found.kind == SymbolKind::bytes ? "" : " --symbols integers",
                               shell_word(path), after);
  }
}

}  // namespace mrrepair::detail

namespace mrrepair {

Compressor compressor(const Program& program) {
  if (program.command.empty()) detail::fail("the program's command is empty");
  return [program](const Text& text) {
    detail::TimeLimit limit(program.seconds);
    const auto run = [&](const Text& given, bool /*hasty*/) {
      return detail::run_program(program, given, program.seconds, limit);
    };
    try {
      return detail::grammar_of_text(run, text, false);
    } catch (const detail::Failure& failure) {
      detail::fail("'{}' failed on the text '{}': {}", program.command[0],
                   show(text, {.limit = 40}), failure.explanation);
    }
  };
}

Validation validate(const Program& program, const ValidationPlan& plan) {
  if (program.command.empty()) detail::fail("the program's command is empty");
  ValidationPlan fitted = plan;
  fitted.bytes_only = plan.bytes_only || program.symbols == SymbolKind::bytes;
  detail::TimeLimit limit(program.seconds);
  const auto candidate = [&](const Text& text, bool hasty) {
    return detail::run_program(program, text, limit.seconds_for(text, hasty), limit);
  };
  return detail::run_validation(candidate, fitted, true);
}

}  // namespace mrrepair
