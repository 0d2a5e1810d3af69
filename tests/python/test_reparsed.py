"""The variant reparsed, with its rounds and its progress."""
import unittest

import mrrepair as mr

TEXT = "aabbbaaabbba"


class Tests(unittest.TestCase):
    def test_rounds_shrink_the_grammar(self):
        self.assertGreater(mr.grammar(TEXT, "reparsed", rounds=0).size, 8)
        for text in [TEXT, TEXT.encode(), [2**31 + ord(letter) for letter in TEXT]]:
            grammar = mr.grammar(text, "reparsed")
            self.assertEqual((grammar.size, grammar.expand()), (8, text))

    def test_progress_is_told_and_can_end_the_run(self):
        told = []
        mr.grammar(TEXT, "reparsed", rounds=7, progress=lambda *how_far: told.append(how_far))
        self.assertEqual(told[0], ("rounds", 0, 7))
        with self.assertRaises(ZeroDivisionError):
            mr.grammar(TEXT, "reparsed", rounds=10**9, progress=lambda *_: 1 / 0)

    def test_other_algorithms_have_no_rounds(self):
        for keywords in [{}, {"ties": "best"}, {"algorithm": "reparsed", "rounds": -1}]:
            with self.assertRaisesRegex(mr.Error, "rounds"):
                mr.grammar(TEXT, **{"rounds": 2, **keywords})


if __name__ == "__main__":
    unittest.main()
