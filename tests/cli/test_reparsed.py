"""The variant reparsed and its rounds, in each command that runs a variant."""
import unittest

from harness import ProgramTest

TEXT = ["--text", "aabbbaaabbba"]
REPARSED = ["--algorithm", "reparsed"]


class Tests(ProgramTest):
    def test_rounds_shrink_the_grammar(self):
        sizes = [self.json("grammar", *TEXT, *REPARSED, *rounds)["size_without_terminals"]
                 for rounds in [["--rounds", "0"], ["--rounds", "9"], []]]
        self.assertGreater(sizes[0], 8)
        self.assertEqual(sizes[1:], [8, 8])
        self.mrrepair("compress", *TEXT, *REPARSED, "--rounds", "3", "-o", "packed")
        self.assertEqual(self.mrrepair("decompress", "packed"), TEXT[1].encode())

    def test_compare_runs_it_only_by_name(self):
        self.assertNotIn("reparsed", [row["algorithm"]
                                      for row in self.json("compare", *TEXT)["rows"]])
        rows = self.json("compare", *TEXT, *REPARSED, "--algorithm=inlined", "--rounds=9")["rows"]
        self.assertEqual((rows[0]["algorithm"], rows[0]["size_without_terminals"]), ("reparsed", 8))

    def test_a_side_of_an_objective_takes_rounds(self):
        gains = [self.json("search", "--maximize", f"reparsed:rounds=0/{side}", "--max-length=9",
                           "--alphabet=2")["best"][-1]["value"]
                 for side in ["reparsed:rounds=0", "reparsed"]]
        self.assertEqual(gains[0], 1)
        self.assertGreater(gains[1], 1)

    def test_other_algorithms_have_no_rounds(self):
        self.refuses("--rounds is for", "grammar", *TEXT, "--rounds", "3")
        self.refuses("--rounds needs a number", "grammar", *TEXT, *REPARSED, "--rounds", "-1")
        self.refuses("repair has no rounds", "search", "--maximize", "repair:rounds=2/z")
        self.refuses("is no setting", "search", "--maximize", "reparsed:rounds=/z")


if __name__ == "__main__":
    unittest.main()
