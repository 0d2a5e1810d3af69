"""What each command gives on good input."""
import os
import pty
import random
import re
import subprocess
import unittest

from harness import PROGRAM, SANITIZED, ProgramTest

ALGORITHMS = ["repair", "naive-mr-repair", "mr-repair"]


class Tests(ProgramTest):
    def test_grammar_gives_the_papers_sizes(self):
        sizes = [self.json("grammar", "--text", "abracadabra", "--algorithm", name)
                 for name in ALGORITHMS]
        self.assertEqual([result["size"] for result in sizes], [16, 14, 15])
        self.assertEqual(sizes[2], {"algorithm": "mr-repair", "length": 11, "rule_count": 2,
                                    "rules_length": 5, "start_length": 5, "size": 15,
                                    "size_without_terminals": 10})
        self.assertEqual(self.json("grammar", "--text", "")["length"], 0)

    def test_every_corpus_file_comes_back(self):
        for path in self.data("corpus").iterdir():
            for algorithm in ALGORITHMS:
                self.mrrepair("grammar", path, "--algorithm", algorithm, "-o", "g.json")
                self.assertTrue(self.mrrepair("expand", "g.json") == path.read_bytes(), path)
            self.mrrepair("compress", path, "-o", "packed")
            self.assertTrue(self.mrrepair("decompress", "packed") == path.read_bytes(), path)

    def test_pipes_carry_any_bytes(self):
        for text in [b"", b"a", random.Random(1).randbytes(200_000), b"\0\xff\r\n" * 999]:
            packed = self.mrrepair("compress", "-", "--algorithm", "inlined", stdin=text)
            self.assertTrue(self.mrrepair("decompress", "-", stdin=packed) == text)
            grammar = self.mrrepair("grammar", "-", "-o", "-", stdin=text)
            self.assertTrue(self.mrrepair("expand", "-", stdin=grammar) == text)

    def test_symbol_kinds_reach_expand(self):
        name = self.file("génome 1.fa", "\ufeff>a\r\nacgt\r\n\r\nAC\r\n>b\r\ngtac")
        self.mrrepair("grammar", name, "--symbols", "fasta", "-o", "g.json")
        self.assertEqual(self.mrrepair("expand", "g.json"), b">record 1\nACGTAC\n>record 2\nGTAC\n")
        self.assertTrue(self.json("audit", name, "g.json")["legal"])

    def test_repeats_and_orders(self):
        self.assertEqual(self.json("repeats", "--text", "TCCGCCCTCC", "--most-frequent")["repeats"],
                         [{"position": 1, "length": 2, "frequency": 4}])
        orders = self.json("orders", "--text", "abcdeabccde", "--algorithm", "repair")
        self.assertEqual((orders["sizes"], orders["runs"], orders["complete"]), ([16], 12, True))
        self.assertEqual(len(orders["phases"][0]["mr_orders"]), 2)
        cut = self.json("orders", "--text", "abcdeabccde", "--max-states", "2", status=1)
        self.assertEqual((cut["sizes"], cut["complete"]), ([], False))

    def test_orders_says_what_it_leaves_out(self):
        report = self.mrrepair("orders", "--text", "abc1ab2bc3def4de5ef6ghi7gh8hi9jkl0jk-kl")
        self.assertIn(b": 16 MR-orders\n", report)
        self.assertIn(b"    and 8 more\n", report)

    def test_drawn_frequencies_follow_the_counting_mode(self):
        text = ["--text", "aaaaaaabababababaa", "--counting", "non-overlapping"]
        for output in [self.mrrepair("grammar", "--trace", *text),
                       self.mrrepair("verify", "--claim", "theorem-5-literal", *text)]:
            shown = re.findall(r"v[123] → [^|]* (\d+)  \|", output.decode())[:3]
            self.assertEqual(shown, ["5", "3", "2"])

    def test_a_claim_that_keeps_overlapping_counts_says_so(self):
        for claim in ["lemma-2", "remark-2-literal"]:
            report = self.json("verify", "--claim", claim, "--text", "aaa", "--counting",
                               "non-overlapping")["claims"][0]
            self.assertIn("overlapping counts", report["scope"])

    def test_audit_without_an_algorithm_ends_with_its_conclusion(self):
        self.mrrepair("grammar", "--text", "abracadabra", "-o", "g.json")
        self.assertIn(b"\nLegal: it is a run of mr-repair",
                      self.mrrepair("audit", "--text", "abracadabra", "g.json"))
        wrong_text = self.mrrepair("audit", "--text", "abracadabrx", "g.json", status=1)
        self.assertEqual(wrong_text.count(b"\n"), 1)

    def test_csv_headings_are_json_keys(self):
        compare = ["compare", "--text", "abab", "--algorithm", "inlined"]
        headings = self.mrrepair(*compare, "--csv").decode().splitlines()[0].split(",")
        self.assertEqual({*headings, "length"}, set(self.json(*compare)["rows"][0]))

    def test_help_is_a_command_too(self):
        self.assertEqual(self.mrrepair("help", "orders"), self.mrrepair("orders", "--help"))

    def test_audit_reads_what_grammar_writes(self):
        name = self.file("text", "abracadabra")
        for output in ["g.json", "g.mr", "g.R"]:
            self.mrrepair("grammar", name, "--algorithm", "repair", "-o", output)
            self.assertTrue(self.json("audit", name, output, "--as", "repair")["legal"])
        self.assertEqual(self.json("audit", name, "g.C", "--as", "mr-repair", status=1)["step"], 1)
        fits = {trial["algorithm"] for trial in self.json("audit", name, "g")["trials"]
                if trial["legal"]}
        self.assertEqual(fits, {"repair"})

    def test_compare_has_a_row_for_each_contender(self):
        rows = self.json("compare", "--text", "abracadabra", "--ties", "oldest")["rows"]
        self.assertEqual([row["size_without_terminals"] for row in rows], [11, 9, 10, 9, 9, 11])
        self.assertEqual(rows[0]["bytes"], len(self.mrrepair("compress", "--text", "abracadabra")))

    def test_verify_is_the_same_for_any_jobs(self):
        plan = ["--exhaustive", "6", "--cases", "300", "--seed", "5", "--claim", "theorem-5",
                "--claim", "trim-side"]
        result = self.json("verify", *plan, "--jobs", "1")
        self.assertEqual(result, self.json("verify", *plan, "--jobs", "3"))
        self.assertEqual(result["seed"], 5)
        self.assertEqual([claim["verdict"] for claim in result["claims"]], ["holds", "witnessed"])

    def test_verify_holds_on_a_real_file(self):
        result = self.json("verify", self.data("corpus/cp.html" if SANITIZED
                                               else "corpus/world192.txt"))
        self.assertEqual({claim["verdict"] for claim in result["claims"]}, {"holds"})
        self.assertRegex(result["claims"][0]["scope"], r"replay: all [\d,]+ steps; oracle: \d")

    def test_a_vacuous_claim_is_no_success(self):
        result = self.json("verify", "--text", "abc", "--claim", "lemma-3", status=1)
        self.assertEqual(result["claims"][0]["verdict"], "vacuous")

    def test_progress_shows_on_a_terminal_only(self):
        search = [PROGRAM, "search", "--maximize", "gsdrp", "--max-length", "16", "--time", "1"]
        self.execute(*search, status=1)
        self.assertEqual(self.errors, "")
        screen, terminal = pty.openpty()
        subprocess.run(search, stdout=subprocess.DEVNULL, stderr=terminal)
        os.write(terminal, b"\n")
        self.assertRegex(os.read(screen, 9999).decode(), r"texts: [\d,]+ of [\d,]+, .*/s, .* left")


if __name__ == "__main__":
    unittest.main()
