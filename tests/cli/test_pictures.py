"""Pages and drawings, in which a user's text stays text."""
import csv
import io
import json
import os
import re
import unittest
from xml.etree import ElementTree

from harness import HOSTILE, SANITIZED, ProgramTest

# Loads the page in frames of two widths, and reports what the browser made of it.
PROBE = """<iframe src="page.html" width="1200"></iframe><iframe src="page.html" width="390">
</iframe><pre></pre><script>onload = () => { document.querySelector("pre").textContent =
JSON.stringify([...document.querySelectorAll("iframe")].map(({contentDocument: page}) => ({
  overflow: page.documentElement.scrollWidth > page.documentElement.clientWidth,
  scripts: page.scripts.length, rows: page.querySelectorAll("tbody tr").length,
  tops: [...page.querySelectorAll(".runs svg")].map(svg => svg.getBoundingClientRect().top),
  points: page.querySelectorAll("circle").length,
  shows_text: page.body.textContent.includes("<script>alert(1)")}))); }</script>"""
COUNTEREXAMPLE = "<script>alert(1)&&&%&%"


class Tests(ProgramTest):
    def in_a_browser(self):
        chromium = [self.need("chromium"), "--headless", "--disable-gpu", "--disable-quic",
                    "--no-first-run", "--disable-background-networking", "--disable-sync",
                    "--disable-component-update", "--allow-file-access-from-files",
                    "--host-resolver-rules=MAP * ~NOTFOUND",
                    f"--user-data-dir={self.folder / 'profile'}"]
        if os.geteuid() == 0:
            chromium.append("--no-sandbox")
        self.assertNotRegex((self.folder / "page.html").read_text(), r"src=|href=\"[^#]|url\(")
        probe = self.folder / self.file("probe.html", PROBE)
        dom = self.execute(*chromium, "--dump-dom", probe.as_uri()).decode()
        return json.loads(re.search(r"<pre>(.*?)</pre>", dom)[1])

    @unittest.skipIf(SANITIZED, "it checks every family, as the tests of the claims do")
    def test_the_whole_page_fits_a_phone(self):
        self.mrrepair("verify", "--exhaustive", "4", "--cases", "10", "--html", "page.html",
                      status=None)
        for page in self.in_a_browser():
            self.assertEqual((page["overflow"], page["rows"]), (False, 29))
        headings = re.findall(r"<h2.*?>(.*?)<", (self.folder / "page.html").read_text())
        self.assertEqual(headings[:3], ["Findings", "Verdicts", "Terms"])

    def test_the_page_in_a_browser(self):
        self.mrrepair("verify", "--text", COUNTEREXAMPLE, "--claim", "theorem-6", "--claim",
                      "lemma-3", "--html", "page.html")
        wide, narrow = self.in_a_browser()
        for page in (wide, narrow):
            self.assertEqual({key: page[key] for key in page if key != "tops"},
                             {"overflow": False, "scripts": 0, "rows": 2, "points": 12,
                              "shows_text": True})
        self.assertLess(narrow["tops"][0], narrow["tops"][1])
        self.assertEqual(len(wide["tops"]), 2)

    def test_graphviz_draws_the_text_as_it_is(self):
        text = '<b>"\\N&lt;<b>"\\N&lt;'
        self.mrrepair("grammar", "--text", text, "--dot", "grammar.dot")
        self.mrrepair("orders", "--text", text, "--dot", "runs.dot", "--overlap-dot", "overlap.dot")
        for name in ["grammar.dot", "runs.dot", "overlap.dot"]:
            picture = ElementTree.fromstring(self.execute(self.need("dot"), "-Tsvg", name))
            self.assertIn(text[:10], "".join(picture.itertext()))

    def test_the_terminal_gets_no_escape_code(self):
        name = self.file(HOSTILE[25:60].replace("/", ""), HOSTILE)
        for command in [["grammar", "--trace"], ["repeats"], ["orders"], ["compare"],
                        ["verify", "--claim", "remark-2-literal", "--max-states", "99"]]:
            self.assertNotIn(b"\x1b", self.mrrepair(*command, name, status=None))
            self.assertEqual(self.errors, "")

    def test_csv_cells_are_no_formulas(self):
        text = '=1+1,"x"'
        table = self.mrrepair("compare", "--csv", "--text", text, "--algorithm", "inlined")
        self.assertEqual(list(csv.reader(io.StringIO(table.decode())))[1][:2],
                         ["'" + text, "inlined"])

    def test_a_pasted_replay_gives_the_same_text(self):
        for text in ["$(touch pwned)'\"\\`!###%#%", "-\x1b[1m\n###%#%"]:
            found = self.json("verify", self.file("text", text), "--claim", "remark-1")
            replay = found["claims"][0]["counterexample"]["replay"]
            again = json.loads(self.execute("bash", "-c", replay + " --json"))
            self.assertEqual(bytes(again["claims"][0]["counterexample"]["symbols"]), text.encode())
        self.assertFalse((self.folder / "pwned").exists())


if __name__ == "__main__":
    unittest.main()
