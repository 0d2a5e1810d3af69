// Verdicts for a terminal.
#include <cctype>

#include "mrrepair/detail/reports.hpp"
#include "mrrepair/detail/table.hpp"
#include "mrrepair/names.hpp"
#include "verdict_words.hpp"

namespace mrrepair {
namespace {

using detail::wrapped;

std::string with_margin(std::string_view lines) {
  std::string result;
  for (const char c : lines) {
    if ((result.empty() || result.back() == '\n') && c != '\n') result += "    ";
    result += c;
  }
  return result;
}

std::string entry(const Report& report, bool with_runs) {
  constexpr std::size_t fits_a_line = 200;
  constexpr std::string_view letters = "abcdefghijklmnopqrstuvwxyz";
  std::string text = fmt::format("  {:<22} {}{}\n", report.id, name(report.verdict),
                                 report.as_expected() ? "" : " (not confirmed)");
  if (!report.statement.empty()) text += wrapped(report.statement, 4);
  if (auto found = report.error ? report.error : report.counterexample) {
    if (!with_runs && found->replay.size() > fits_a_line) found->replay.clear();
    // Most explanations begin with a plain word, and some with a name such as g_rp.
    if (std::string& why = found->explanation;
        why.find_first_not_of(letters) == why.find(' ') && !why.empty())
      why[0] = static_cast<char>(std::toupper(why[0]));
    text += with_margin(
        fmt::format("{}: {}", detail::role_of_text(report), detail::explain(*found, with_runs)));
  }
  if (!report.remedy.empty()) text += wrapped(report.remedy, 4);
  text += wrapped(detail::scope_sentence(report), 4);
  if (!report.proof.empty()) text += wrapped(detail::proof_sentence(report), 4);
  return text;
}

std::string entries(const std::vector<Report>& reports, bool is_selection) {
  std::string text;
  for (std::size_t i = 0; i < reports.size(); ++i) {
    const Report& report = reports[i];
    if (i == 0 || report.source != reports[i - 1].source)
      text += (i == 0 ? "" : "\n") + report.source + (report.source.empty() ? "" : "\n");
    text += entry(report, is_selection || !report.as_expected());
  }
  return text;
}

std::string terms_of(std::string_view report) {
  std::string text = "Terms\n";
  for (const auto& [name, meaning, keyword] : detail::terms()) {
    if (!keyword.empty() && report.find(keyword) != std::string_view::npos)
      text += "  " + wrapped(fmt::format("{}: {}", name, meaning), 4).substr(4);
  }
  return text;
}

}  // namespace

std::string describe(const Report& report) { return entry(report, true); }

std::string describe(const Verification& verification) {
  std::string body;
  if (verification.inputs.empty())
    body = entries(verification.reports, verification.is_selection) + '\n';
  for (const InputReports& input : verification.inputs) {
    body += wrapped("On " + detail::input_sentence(input), 0) + '\n' +
            entries(input.reports, verification.is_selection) + '\n';
  }
  const std::string wording = detail::wording_sentence(verification);
  return terms_of(body) + '\n' + body + (wording.empty() ? "" : wrapped(wording, 0)) +
         wrapped(detail::tally_sentence(verification), 0);
}

}  // namespace mrrepair
