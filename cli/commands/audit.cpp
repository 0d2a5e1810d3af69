#include "mrrepair/report.hpp"
#include "outputs.hpp"
#include "shared_flags.hpp"

namespace mrrepair::cli {
namespace {

struct AuditFlags {
  InputFlags input;
  std::optional<Algorithm> as;
  std::optional<Counting> counting;
  std::optional<GrammarFormat> format;
  bool json = false;
};

int run_audit(const AuditFlags& flags) {
  const std::vector<std::string>& files = flags.input.files;
  if (files.empty() || files.size() + flags.input.texts.size() != 2)
    refuse("audit needs an input (a file, - or --text STRING) and then a grammar file");
  const std::vector<Input> inputs = flags.input.all();
  const Grammar grammar =
      GrammarInput{files.back(), flags.format, flags.input.symbols, tell}.read();
  Input input = flags.input.texts.empty() ? inputs.front() : inputs.back();
  input.kind = grammar.kind;
  const AuditTrials audits = audit_trials(input.read(), grammar, flags.as, flags.counting);
  Outputs({}, files, flags.json).report(audits);
  return audits.best().audit.legal() ? as_expected : finding;
}

}  // namespace

Command audit_command() {
  Command command{"audit", "Decide whether a grammar is a legal run",
                  "book.txt book.mr --as mr-repair"};
  AuditFlags& flags = command.runs(run_audit);
  flags.input.declare(command, "[INPUT] GRAMMAR",
                      "The text's file, unless --text gives it; then the grammar's file");
  command.choice<Algorithm>("--as", flags.as,
                            "The algorithm; without it, each one and each counting mode is tried");
  declare_counting(command, flags.counting);
  command.choice<GrammarFormat>("--format", flags.format,
                                "The grammar's format (default: guessed)");
  return command;
}

}  // namespace mrrepair::cli
