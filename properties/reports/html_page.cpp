// The page of `verify --html`. It has no script, and loads nothing.
#include "markup.hpp"
#include "mrrepair/detail/cases.hpp"
#include "mrrepair/detail/reports.hpp"
#include "mrrepair/detail/wording.hpp"
#include "run_layout.hpp"

namespace mrrepair::detail {
namespace {

constexpr std::string_view head = R"(<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>mrrepair: verdicts</title>
<style>
body { font: 16px/1.5 system-ui, sans-serif; color: #1f2328; background: #fff; max-width: 68rem; margin: 0 auto; padding: 1rem; }
h1 { font-size: 1.5rem; line-height: 1.3; }
h2 { margin-top: 2.5rem; border-bottom: 1px solid #d8dee4; }
h3 { margin: 2rem 0 .25rem; }
p { max-width: 48rem; margin: .5rem 0; }
p, code { overflow-wrap: anywhere; }
table { border-collapse: collapse; width: 100%; font-size: .9rem; }
th, td { text-align: left; padding: .3rem .5rem; border-bottom: 1px solid #d8dee4; vertical-align: top; }
td:first-child { white-space: nowrap; }
.count { text-align: right; }
.holds { color: #116329; } .refuted { color: #a40e26; } .witnessed { color: #0550ae; }
.vacuous, .incomplete { color: #7d4e00; }
.runs { display: flex; flex-wrap: wrap; gap: .5rem 1.5rem; }
svg { max-width: 100%; height: auto; }
.plot { overflow-x: auto; } .plot svg { min-width: 32rem; }
.runs > div { max-width: 100%; overflow-x: auto; }
.runs .wide svg { max-width: none; }
code { background: #f0f3f6; padding: .1rem .3rem; border-radius: 4px; }
@media (max-width: 44rem) {
  thead { display: none; }
  tr { display: grid; grid-template-columns: 1fr auto; border-bottom: 1px solid #d8dee4; padding: .4rem 0; }
  td { border: 0; padding: 0; grid-column: 1 / 3; }
  td:nth-child(1) { grid-area: 1 / 1; font-weight: 600; } td:nth-child(3) { grid-area: 1 / 2; }
  .count { text-align: left; } .count::after { content: " non-vacuous cases"; }
}
</style></head><body>
<h1>The claims of “MR-RePair: Grammar Compression based on Maximal Repeats”</h1>
)";

std::string table(const std::vector<Report>& reports) {
  std::string html =
      "<table><thead><tr><th>Claim<th>Statement<th>Verdict<th "
      "class=\"count\">Non-vacuous<th>Scope</thead><tbody>\n";
  for (const Report& report : reports) {
    const std::string id = escaped(report.id);
    html += fmt::format(
        "<tr><td>{}<td>{}<td class=\"{verdict}\"><b>{verdict}</b>{surprise}<td "
        "class=\"count\">{count}<td>{scope}\n",
        report.counterexample ? fmt::format("<a href=\"#{0}\">{0}</a>", id) : id,
        escaped(report.statement), fmt::arg("verdict", name(report.verdict)),
        fmt::arg("surprise", report.as_expected() ? "" : " (not as expected)"),
        fmt::arg("count", grouped(report.nonvacuous)), fmt::arg("scope", escaped(report.scope)));
  }
  return html + "</tbody></table>\n";
}

std::string section(const Report& report, const Counterexample& found) {
  constexpr std::size_t fits_a_phone = 14;
  std::string html = fmt::format(
      "<h3 id=\"{0}\">{0}: {1}</h3>\n<p><code>{2}</code> (n = {3}): {4}.</p>\n<div "
      "class=\"runs\">\n",
      escaped(report.id), escaped(report.statement),
      escaped(show(found.symbols, {.kind = found.kind})), found.symbols.size(),
      escaped(found.explanation));
  for (const Exhibit& exhibit : found.exhibits) {
    const std::size_t length = derived_length(exhibit.run);
    html += length <= longest_drawn
                ? fmt::format("<div{}>{}</div>\n", length > fits_a_phone ? " class=\"wide\"" : "",
                              figure_svg({exhibit}))
                : fmt::format("<p>{}: <code>{}</code></p>\n", escaped(exhibit.label),
                              escaped(show(exhibit.run)));
  }
  return html + fmt::format("</div>\n<p>{}</p>\n<p>Replay: <code>{}</code></p>\n",
                            escaped(report.remedy), escaped(found.replay));
}

}  // namespace

std::string html_page(const std::vector<Report>& reports, std::uint64_t seed,
                      const SearchResult& gsdrp) {
  std::string sections;
  for (const Report& report : reports) {
    if (report.counterexample) sections += section(report, *report.counterexample);
  }
  if (!sections.empty()) {
    sections.insert(0,
                    "<h2>Counterexamples and witnesses</h2>\n<p>Each row is the text after one "
                    "step. Yellow marks the repeat that the next step replaces, and blue the new "
                    "variable. Sizes leave out the terminal rules.</p>\n");
  }
  return fmt::format(
      "{}<p>Checked by mrrepair with seed {}. “Holds” means that no case within the scope failed; "
      "it is not a proof. A <i>literal</i> claim takes the paper’s wording as it stands, and the "
      "claim above it is the form that holds.</p>\n"
      "{}{}<h2>How much ties can matter</h2>\n<p>GSDRP is the greatest size difference between two "
      "RePair runs on one text. The dots come from every text of that length, under every tie "
      "order.</p>\n<div class=\"plot\">{}</div></body></html>\n",
      head, seed, table(reports), sections, gsdrp_plot(gsdrp));
}

}  // namespace mrrepair::detail
