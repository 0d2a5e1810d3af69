// The page of `verify --html`. It has no script, and loads nothing.
#include "markup.hpp"
#include "mrrepair/detail/reports.hpp"
#include "mrrepair/names.hpp"
#include "verdict_words.hpp"

namespace mrrepair {
namespace {

using detail::escaped;

constexpr std::string_view head = R"(<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>mrrepair: verdicts</title>
<style>
body { font: 16px/1.5 system-ui, sans-serif; color: #1f2328; background: #fff; max-width: 68rem; margin: 0 auto; padding: 1rem; }
h1 { font-size: 1.5rem; line-height: 1.3; }
h2 { margin-top: 2.5rem; border-bottom: 1px solid #d8dee4; }
h3 { margin: 2rem 0 .25rem; font-size: 1.1rem; }
p, dl, ul { max-width: 48rem; margin: .5rem 0; }
body { overflow-wrap: anywhere; }
dt { font-weight: 600; margin-top: .6rem; } dd { margin: 0; }
table { border-collapse: collapse; width: 100%; font-size: .9rem; }
th, td { text-align: left; padding: .4rem .5rem; border-bottom: 1px solid #d8dee4; vertical-align: top; }
th, td:nth-child(1), td:nth-child(2) { white-space: nowrap; }
small { display: block; color: #57606a; font-size: .8rem; font-weight: 400; }
.holds { color: #116329; } .refuted, .error { color: #a40e26; } .witnessed { color: #0550ae; }
.vacuous, .incomplete { color: #7d4e00; }
.runs { display: flex; flex-wrap: wrap; gap: .5rem 1.5rem; }
svg { max-width: 100%; height: auto; }
.runs > div { max-width: 100%; overflow-x: auto; }
.runs .wide svg { max-width: none; }
code { background: #f0f3f6; padding: .1rem .3rem; border-radius: 4px; }
@media (max-width: 44rem) {
  thead { display: none; }
  tr { display: grid; grid-template-columns: minmax(0, 1fr) auto; gap: 0 .5rem; border-bottom: 1px solid #d8dee4; padding: .5rem 0; }
  td { border: 0; padding: 0; }
  td:nth-child(1) { white-space: normal; } td:nth-child(2) { text-align: right; }
  td:nth-child(3) { grid-column: 1 / 3; }
}
</style></head><body>
<h1>The claims of “MR-RePair: Grammar Compression based on Maximal Repeats”</h1>
)";

std::string paragraph(std::string_view text) {
  return text.empty() ? "" : fmt::format("<p>{}</p>\n", escaped(text));
}

std::string table(const std::vector<Report>& reports) {
  std::string html =
      "<table><thead><tr><th>Claim<th>Verdict<th>Statement, and what was checked</thead><tbody>\n";
  for (const Report& report : reports) {
    const std::string id = escaped(report.id);
    html += fmt::format(
        "<tr><td><b>{}</b><small>{}</small><td class=\"{}\"><b>{}</b><small>{}</small>"
        "<td>{}<small>{} {}</small>\n",
        escaped(report.source),
        report.counterexample ? fmt::format("<a href=\"#{0}\">{0}</a>", id) : id,
        name(report.verdict), name(report.verdict), report.as_expected() ? "" : "not confirmed",
        escaped(report.statement), escaped(detail::scope_sentence(report)),
        escaped(detail::proof_sentence(report)));
  }
  return html + "</tbody></table>\n";
}

std::string drawn(const Exhibit& exhibit) {
  constexpr std::size_t fits_a_phone = 14;
  const std::size_t length = derived_length(exhibit.run);
  if (length > longest_drawn) return "";
  return fmt::format("<div{}>{}</div>\n", length > fits_a_phone ? " class=\"wide\"" : "",
                     figure_svg(std::vector{exhibit}));
}

std::string finding(const Report& report) {
  const auto& found = report.error ? report.error : report.counterexample;
  if (!found) return "";
  std::string html = fmt::format(
      "<h3 id=\"{0}\">{1}{0} <span class=\"{2}\">{3}</span></h3>\n{4}"
      "<p><b>{5}:</b> <code>{6}</code>, of {7}. Here {8}.</p>\n<div class=\"runs\">\n",
      escaped(report.id), report.source.empty() ? "" : escaped(report.source) + ": ",
      name(report.verdict),
      report.error ? "could not be checked" : "is " + std::string(name(report.verdict)),
      paragraph(report.statement), detail::role_of_text(report),
      escaped(show(found->symbols, {.kind = found->kind})),
      counted(found->symbols.size(), "symbol"), escaped(found->explanation));
  for (const Exhibit& exhibit : found->exhibits) html += drawn(exhibit);
  html += "</div>\n" + paragraph(report.remedy);
  if (found->replay.empty()) return html;
  const std::string replay = fmt::format("<code>{}</code>", escaped(found->replay));
  return html + "<details><summary>Replay</summary>" + replay + "</details>\n";
}

std::string findings(const Verification& verification) {
  std::string html = "<h2>Findings</h2>\n";
  for (const InputReports& input : verification.inputs)
    html += paragraph("Checked on " + detail::input_sentence(input));
  html += fmt::format("<p><b>{}</b></p>\n", escaped(detail::tally_sentence(verification)));
  html += paragraph(detail::wording_sentence(verification));
  std::string sections;
  for (const Verdict verdict : {Verdict::error, Verdict::refuted, Verdict::witnessed}) {
    for (const Report& report : verification.reports)
      sections += report.verdict == verdict ? finding(report) : "";
  }
  if (sections.empty()) return html + "<p>No counterexample was found.</p>\n";
  return html +
         "<p>In a picture, each row is the text after one step. Yellow marks what the next step "
         "replaces, and blue the new variable.</p>\n" +
         sections;
}

std::string verdicts(const Verification& verification) {
  std::string html = "<h2 id=\"verdicts\">Verdicts</h2>\n";
  if (verification.inputs.empty())
    return html + paragraph(fmt::format("The random texts come from seed {}.", verification.seed)) +
           table(verification.reports);
  for (const InputReports& input : verification.inputs)
    html += "<h3>" + escaped(input.name) + "</h3>\n" + table(input.reports);
  return html;
}

std::string terms() {
  std::string html = "<h2 id=\"terms\">Terms</h2>\n<dl>\n";
  for (const detail::Term& term : detail::terms())
    html += fmt::format("<dt>{}<dd>{}\n", escaped(term.name), escaped(term.meaning));
  return html + "</dl>\n";
}

}  // namespace

std::string html_page(const Verification& verification, unsigned jobs) {
  return fmt::format(
      "{}<p>The paper is by Furuya, Takagi, Nakashima, Inenaga, Bannai and Kida. mrrepair ran each "
      "claim on the texts that its <a href=\"#verdicts\">verdict</a> names. “Holds” means that "
      "none "
      "of them failed, and is no proof unless one is named. The <a href=\"#terms\">terms</a> are "
      "defined below.</p>\n{}{}{}<h2>How much ties can matter</h2>\n<p>Each dot is the greatest "
      "GSDRP over all texts of that length, with left-to-right placement and overlapping counts. "
      "The lines are lower bounds.</p>\n{}</body></html>\n",
      head, findings(verification), verdicts(verification), terms(),
      detail::gsdrp_plot(maximize(objective("gsdrp"), {.jobs = jobs})));
}

}  // namespace mrrepair
