// Saves each failing text, with a command that tries it alone.
#include <fmt/format.h>

#include <filesystem>

#include "mrrepair/detail/cases.hpp"
#include "mrrepair/detail/files.hpp"
#include "mrrepair/detail/wording.hpp"
#include "mrrepair/program.hpp"
#include "mrrepair/random.hpp"
#include "mrrepair/variants.hpp"

namespace mrrepair {
namespace {

namespace fs = std::filesystem;

/// `subject` ends the command, which is left out if that is empty. Without `kind`, each text is
/// saved in the kind that suits it.
void save(Validation& validation, const std::string& folder, const std::string& subject,
          std::optional<SymbolKind> kind) {
  std::string shared;
  if (validation.required) shared += fmt::format(" --as {}", name(validation.required->algorithm));
  for (const std::string& id : validation.skipped) shared += " --skip " + id;
  for (Report& check : validation.checks) {
    if (!check.counterexample) continue;
    Counterexample& found = *check.counterexample;
    const SymbolKind saved_as = kind.value_or(found.kind);
    const std::string contents = format_text(found.symbols, saved_as);
    std::uint64_t hash = 0;  // In the name, so that no earlier finding is overwritten.
    for (const unsigned char byte : contents) hash = Random(hash, byte).next();
    std::string path = fs::path(folder) / fmt::format("{}-{:08x}.txt", check.id, hash >> 32);
    if (path.starts_with('-')) path = "./" + path;
    std::error_code reported_by_the_write;
    fs::create_directories(folder, reported_by_the_write);
    detail::write_file(path, contents);
    if (subject.empty()) continue;
    found.replay = "mrrepair validate" + shared;
    // Some programs take their seed from a clock that counts whole seconds.
    if (check.id == "deterministic") found.replay += " --rerun 10";
    if (saved_as != SymbolKind::bytes) found.replay += fmt::format(" --symbols {}", name(saved_as));
    found.replay += " --input " + detail::shell_word(path) + subject;
  }
}

}  // namespace

void save_findings(Validation& validation, const std::string& folder, const std::string& variant,
                   const Options& options) {
  std::string subject;
  if (!variant.empty()) {
    subject = detail::option_flags(options) + " --algorithm " + detail::shell_word(variant);
    if (options.ties == Ties::oldest && mrrepair::variant(variant).ties != Ties::oldest)
      subject += " --ties oldest";
  }
  save(validation, folder, subject, std::nullopt);
}

void save_findings(Validation& validation, const std::string& folder, const Program& program) {
  std::string subject;
  if (validation.required)
    subject = detail::option_flags({.counting = validation.required->counting});
  if (program.format) subject += fmt::format(" --format {}", name(*program.format));
  if (program.seconds != Program().seconds)
    subject += fmt::format(" --timeout {}", std::min(program.seconds, 1e12));
  if (program.max_output != 0) subject += fmt::format(" --max-output {}", program.max_output);
  subject += " -- " + command_line(program);
  save(validation, folder, subject, program.symbols);
}

}  // namespace mrrepair
