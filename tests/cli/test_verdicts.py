"""Each label says what was checked, and no more."""
import random
import resource
import unittest

from harness import ROOT, SANITIZED, ProgramTest

LITTLE_MEMORY = {} if SANITIZED else {resource.RLIMIT_AS: 1_024_000_000}
SENTENCE = "The quick brown fox jumps over the lazy dog. "


class Tests(ProgramTest):
    def claim(self, *arguments, **options):
        return self.json("verify", "--claim", *arguments, **options)["claims"][0]

    def test_orders_names_its_reading(self):
        orders = ["orders", "--algorithm", "repair", "--text", "aaabaaabab"]
        self.assertIn(b"left-to-right placement", self.mrrepair(*orders))
        narrow, wide = self.json(*orders), self.json(*orders, "--placement", "any")
        self.assertEqual([narrow[key] for key in ["placement", "counting", "trim"]],
                         ["left-to-right", "overlapping", "first"])
        self.assertEqual(narrow["sizes_without_terminals"], [9])
        self.assertEqual(wide["placement"], "any")
        self.assertIn(10, wide["sizes_without_terminals"])
        either = self.json("orders", "--text", "aaababababa", "--trim", "either")
        self.assertEqual((either["trim"], either["sizes_without_terminals"]), ("either", [9, 10]))

    def test_search_names_the_reading_that_it_used(self):
        def reading(*arguments):
            result = self.json("search", "--max-length", "7", *arguments)
            return result["placement"], result["trim"]
        self.assertEqual(reading("--claim", "theorem-5"), ("any", "either"))
        self.assertEqual(reading("--claim", "theorem-6"), ("left-to-right", "first"))
        self.assertEqual(reading("--claim", "theorem-6", "--placement", "any", "--trim", "either"),
                         ("any", "either"))
        self.assertEqual(reading("--maximize", "gsdrp", "--placement", "any"), ("any", "first"))
        self.refuses("--trim takes first, last", "grammar", "--text", "a", "--trim", "either")

    def test_an_mr_order_has_one_meaning(self):
        orders = self.json("orders", "--algorithm", "repair", "--text", "aaabababa")
        self.assertEqual(orders["sizes_without_terminals"], [9, 10])
        self.assertEqual(len(orders["phases"][0]["mr_orders"]), 2)
        for claim in ["theorem-2-literal", "theorem-5-literal"]:
            for text in ["aaabababa", "aaababababa"]:
                report = self.claim(claim, "--text", text, status=None)
                self.assertNotIn("MR-order", str(report))

    def test_a_value_that_depends_on_names_is_not_exact(self):
        search = ["search", "--maximize", "naive-minus-repair", "--max-length", "7"]
        self.assertNotIn(b"exact", self.mrrepair(*search))
        self.assertFalse(any(row["exact"] for row in self.json(*search)["best"]))

    def test_a_confirmation_is_of_the_text_and_not_of_the_maximum(self):
        report = self.mrrepair("search", "--maximize", "gsdrp", "--max-length", "7")
        self.assertIn("does not check that no other text does better",
                      " ".join(report.decode().split()))

    def test_a_budget_that_skipped_texts_finds_no_shortest_one(self):
        reports = [self.json("search", "--claim", "trim-side", "--max-length", "8", "--max-states",
                             str(budget), status=None) for budget in range(3, 200, 14)]
        if not SANITIZED:  # It throws once for each of a million texts.
            reports.append(self.claim("trim-side", "--max-states", "3", "--cases", "0", status=1))
        self.assertEqual({report["verdict"] for report in reports}, {"incomplete", "witnessed"})
        for report in reports:
            if "shortest" in report["scope"]:
                self.assertEqual(len(report["counterexample"]["symbols"]), 7)
            else:
                self.assertIn("undecided", report["scope"])

    def test_verify_and_search_agree_on_a_small_budget(self):
        budget = ["--claim", "theorem-5", "--max-states", "1"]
        report = self.claim(*budget[1:], "--exhaustive", "6", "--cases", "0", status=1)
        result = self.json("search", *budget, "--max-length", "6", status=1)
        self.assertEqual((report["verdict"], result["verdict"]), ("incomplete", "incomplete"))
        self.assertNotIn("all n ≤ 6", report["scope"])

    def test_a_search_that_runs_out_of_time_is_not_vacuous(self):
        result = self.json("search", "--claim", "theorem-5", "--strategy", "random",
                           "--max-length", "256", "--time", "1", status=1)
        self.assertEqual(result["verdict"], "incomplete")

    def test_a_text_that_is_no_witness_leaves_the_claim_incomplete(self):
        self.assertEqual(self.claim("theorem-6", "--text", "abracadabra", status=1)["verdict"],
                         "incomplete")

    def test_a_counterexample_from_a_family_is_not_called_shortest(self):
        report = self.mrrepair("verify", "--claim", "theorem-5-any-order", "--exhaustive", "6")
        self.assertIn(b"found at n = 38", report)
        self.assertNotIn(b"shortest", report.lower())

    def test_the_budget_bounds_memory_on_repetitive_texts(self):
        generator = random.Random(1)
        self.assertEqual({claim["verdict"] for claim in
                          self.json("verify", "--text", SENTENCE * 2)["claims"]}, {"holds"})
        for text in [generator.randbytes(200) * 2, b"a" * 399, b"aaab" * 100,
                     bytes(generator.choices(b"ab", k=400)), generator.randbytes(1000) * 2]:
            result = self.json("verify", self.file("text", text), status=None, limits=LITTLE_MEMORY)
            for claim in result["claims"]:
                self.assertIn(claim["verdict"], ["holds", "vacuous", "incomplete"])
                self.assertEqual(claim["verdict"] == "incomplete", "undecided" in claim["scope"])

    def test_each_result_stands_under_its_file(self):
        files = [self.file("a.txt", "abracadabra"), self.file("b.txt", "aaabab")]
        result = self.json("verify", *files, "--claim", "remark-1")
        self.assertEqual([(own["name"], own["length"], own["claims"][0]["verdict"])
                          for own in result["inputs"]],
                         [("a.txt", 11, "incomplete"), ("b.txt", 6, "witnessed")])
        self.assertEqual(result["inputs"][0]["sizes_without_terminals"],
                         {"repair": 11, "naive-mr-repair": 9, "mr-repair": 10})
        report = self.mrrepair("verify", *files, "--html", "page.html", status=None).decode()
        for output in [report, (self.folder / "page.html").read_text()]:
            self.assertRegex(output, r"(?s)a\.txt: 11 symbols.*b\.txt: 6 symbols.*5-in-step")

    def test_a_claim_is_proved_only_if_the_list_names_it(self):
        lines = (ROOT / "properties/proofs/theorems.txt").read_text().splitlines()
        listed = dict(line.split() for line in lines if line and line[0] not in "#-")
        for claim, text in [("lemma-3", "abab"), ("remark-1", "aaabab"), ("theorem-4", "abab")]:
            self.assertEqual(self.claim(claim, "--text", text, status=None)["proof"], listed[claim])
        for claim, *flags in [["lemma-1"], ["theorem-5-literal"],
                              ["remark-1", "--counting", "non-overlapping"]]:
            report = self.claim(claim, "--text", "aabaaabaaaba", *flags, status=None)
            self.assertIsNone(report["proof"], claim)
        mirrored = self.claim("theorem-5-literal", "--trim", "last", "--text", "ababababaaa")
        self.assertEqual((mirrored["verdict"], mirrored["proof"]), ("refuted", None))

    def test_many_cases_and_jobs_fit_in_little_memory(self):
        self.claim("lemma-3", "--jobs", "4096", "--cases", "500", limits=LITTLE_MEMORY)
        self.claim("remark-1", "--cases", str(10**12), limits=LITTLE_MEMORY)
        self.json("search", "--claim", "lemma-3", "--strategy", "random", "--cases", str(10**12),
                  "--jobs", "4096", "--time", "0.3", status=1, limits=LITTLE_MEMORY)


if __name__ == "__main__":
    unittest.main()
