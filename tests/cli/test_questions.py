"""Sides of an objective, and an outside program in search and compare."""
import sys
import unittest

from harness import PROGRAM, ROOT, ProgramTest

REPAIR = ["--", sys.executable, "-S", ROOT / "docs/examples/repair.py", "{input}", "{output}"]


class Tests(ProgramTest):
    def test_a_program_is_a_side(self):
        few = ["--max-length", "6", "--alphabet", "2"]
        command = ["--", PROGRAM, "grammar", "{input}", "-o", "{output}"]
        outside, inside = (self.json("search", "--maximize", f"{side}/smallest", *few, *words)
                           for side, words in [("program", command), ("mr-repair", [])])
        self.assertEqual(outside["best"], inside["best"])
        self.assertEqual(outside["best"][3]["value"], 1.25)
        self.refuses("after --", "search", "--maximize", "program/smallest")
        self.refuses("no side", "search", "--maximize", "gsdrp", *command)
        self.refuses("is for --maximize", "search", "--claim", "lemma-3", *command)
        self.refuses("status 1", "search", "--maximize", "program/z", "--", "false")

    def test_saved_state_belongs_to_one_program(self):
        search = ["search", "--maximize", "program/z", "--max-length", "1", "--state", "state"]
        self.mrrepair(*search, *REPAIR)
        self.refuses("another search", *search, "--", "false")

    def test_compare_gives_a_program_a_row(self):
        compare = ["compare", "--text", "abracadabra", "--algorithm", "smallest"]
        self.assertEqual([(row["algorithm"], row["ties"], row["size_without_terminals"])
                          for row in self.json(*compare, *REPAIR)["rows"]],
                         [("smallest", None, 9), ("program", None, 11)])
        self.refuses("derives", *compare, "--", "echo", '{"rules": [], "start": [97]}')

    def test_files_after_the_dashes_are_still_inputs(self):
        one, two = self.file("one", "abab"), self.file("-two", "aaaa")
        for words in [["--", one, two], [one, "--", two]]:
            rows = self.json("compare", "--algorithm", "inlined", *words)["rows"]
            self.assertEqual([row["input"] for row in rows], [one, two])


if __name__ == "__main__":
    unittest.main()
