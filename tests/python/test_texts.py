"""The functions of one text."""
import inspect
import os
import pickle
import tempfile
import unittest
from xml.etree import ElementTree

import mrrepair as mr


def expand(rules, start, first_variable=256, symbols="chars"):
    return mr.Grammar(rules, start, first_variable, symbols).expand()


class Tests(unittest.TestCase):
    def test_each_kind_of_text_comes_back_as_it_was_given(self):
        for text in ["", "abracadabra", "é😀é😀\0é😀\ud800", b"\xff\0\xff\0\xff", [7, 2**31] * 3]:
            for algorithm in ["repair", "mr-repair", "inlined", "smallest"]:
                self.assertEqual(mr.grammar(text, algorithm).expand(), text)
        self.assertEqual(mr.grammar(range(3)).expand(), [0, 1, 2])
        self.assertEqual(mr.grammar("ab" * 50_000).expand(), "ab" * 50_000)

    def test_a_grammar_is_a_plain_value(self):
        grammar = mr.grammar("abracadabra", "mr-repair", ties="leftmost")
        self.assertEqual((grammar.size, grammar.full_size), (10, 15))
        self.assertEqual(grammar, mr.Grammar(["bra", ["a", 256]], [257, "c", "a", "d", 257]))
        self.assertEqual(pickle.loads(pickle.dumps(grammar)), grammar)
        self.assertEqual(repr(grammar),
                         "<Grammar of size 10: v1 → bra, v2 → a v1, S → v2 c a d v2>")
        self.assertEqual(expand([[0, 1]], [2, 2], first_variable=2), "\0\1\0\1")
        self.assertRegex(ElementTree.fromstring(mr.grammar("<&><&>")._repr_svg_()).tag, "svg$")
        self.assertIsNone(mr.grammar("a" * 1000).svg())
        with tempfile.TemporaryDirectory() as folder:
            mr.write_grammar(os.path.join(folder, "g.json"), grammar)
            self.assertEqual(mr.read_grammar(os.path.join(folder, "g.json")), grammar)

    def test_sizes_range_over_all_runs(self):
        self.assertEqual(mr.sizes("aaababbb", "repair", placement="any"), [8, 9, 10])
        self.assertEqual([mr.grammar("aaababbb", "repair", ties=ties).size
                          for ties in ["best", "worst"]], [8, 10])
        self.assertRaises(mr.OverBudget, mr.sizes, "aaababbb" * 9, "repair", max_states=1)

    def test_smallest_is_exact_or_says_that_it_is_not(self):
        self.assertEqual(mr.grammar("abracadabra", "smallest").size, 9)
        whole, cut = (mr.smallest("abbabaabbaababba" * 2, budget=budget) for budget in (None, 10))
        self.assertEqual((whole.exact, cut.exact), (True, False))
        self.assertLess(cut.lower_bound, whole.grammar.size)
        with self.assertRaisesRegex(mr.OverBudget, "from 2 to 24"):
            mr.grammar("a" * 4096, "smallest")

    def test_measures_repeats_and_audit(self):
        self.assertEqual((mr.z("banana"), mr.r("banana"), mr.delta("banana")), (4, 5, 3))
        self.assertEqual(mr.neighbours("a"), ["", "aa", "ab", "b", "ba"])
        self.assertEqual(mr.neighbours(b"a", "substitution", alphabet=b"xy"), [b"x", b"y"])
        self.assertEqual([(repeat.word, repeat.frequency) for repeat in mr.repeats("abracadabra")],
                         [("abra", 2)])
        self.assertEqual(mr.most_frequent_repeats("abracadabra"), [("abra", [0, 7])])
        run = mr.grammar("abracadabra", "repair")
        self.assertTrue(mr.audit("abracadabra", run, as_="repair"))
        wrong = mr.audit("abracadabra", run, as_="mr-repair")
        self.assertEqual((wrong.legal, wrong.step), (False, 1))

    def test_a_malformed_grammar_raises(self):
        for rules, start in [([[256]], [256]), ([], [300]), ([[]], [256]),
                             ([[255 + k] * 2 for k in range(40)], [295])]:
            grammar = mr.Grammar(rules, start)
            self.assertIn("malformed", repr(grammar))
            for call in [grammar.expand, grammar.svg, lambda: mr.audit("a", grammar)]:
                self.assertRaises(mr.Error, call)

    def test_each_bad_argument_raises(self):
        few = {"exhaustive": 2, "cases": 2}
        calls = [(function, {"text": "abab"}) for function in [
            mr.grammar, mr.sizes, mr.smallest, mr.z, mr.r, mr.delta, mr.neighbours, mr.repeats,
            mr.most_frequent_repeats]]
        calls += [(mr.audit, {"text": "abab", "grammar": mr.grammar("abab")}),
                  (expand, {"rules": [], "start": "a"}),
                  (mr.search, {"claim": "lemma-3", "max_length": 3}),
                  (mr.search, {"claim": bool, "max_length": 3, "jobs": 2}),
                  (mr.maximize, {"objective": "gsdrp", "max_length": 3}),
                  (mr.verify, {"claim": "lemma-3", **few}),
                  (mr.validate, {"compressor": "repair", "longest": 9, "two_symbols": 2, **few})]
        any_str = ["name", "state", "text", "alphabet", "start", "rules"]
        for function, good in calls:
            for name in inspect.signature(function).parameters.keys() - {"ignores_names",
                                                                         "bytes_only"}:
                for bad in [-1, object(), [-1], [2**32], [None], {1: 2},
                            *([] if name == "time" else [2**70, 1.5]),
                            *([] if name in any_str else ["no\x1bsuch"])]:
                    with self.subTest(function=function, name=name, bad=bad):
                        self.assertRaises((mr.Error, TypeError), function, **{**good, name: bad})

    def test_an_error_names_its_cause(self):
        for cause, call in [("the values are oldest", lambda: mr.grammar("a", ties="x")),
                            ("a text must be", lambda: mr.grammar(None)),
                            ("a symbol must be from 0", lambda: mr.z([-1])),
                            ("max_length must be from 1", lambda: mr.search(bool, max_length=0)),
                            ("does not reach", lambda: mr.search(bool, placement="any")),
                            ("name=", lambda: mr.search(bool, state="folder"))]:
            self.assertRaisesRegex((mr.Error, TypeError), cause, call)


if __name__ == "__main__":
    unittest.main()
