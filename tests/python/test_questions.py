"""Python functions as conjectures, objectives and compressors."""
import contextlib
import io
import os
import signal
import subprocess
import sys
import tempfile
import threading
import traceback
import unittest
from collections import Counter
from fractions import Fraction

import mrrepair as mr

FEW = {"exhaustive": 5, "two_symbols": 7, "cases": 60, "longest": 100}


def reversal_keeps_the_best_size(text):
    return min(mr.sizes(text, "repair")) == min(mr.sizes(text[::-1], "repair"))


def my_repair(text):
    symbols, rules = [ord(character) for character in text], []
    first = max([255, *symbols]) + 1
    while (top := Counter(zip(symbols, symbols[1:])).most_common(1)) and top[0][1] > 1:
        replaced = []
        for symbol in symbols:
            replaced.append(symbol)
            if tuple(replaced[-2:]) == top[0][0]:
                replaced[-2:] = [first + len(rules)]
        rules.append(top[0][0])
        symbols = replaced
    return mr.Grammar(rules, symbols, first)


class Tests(unittest.TestCase):
    def tearDown(self):
        self.assertRaises(ChildProcessError, os.waitpid, -1, os.WNOHANG)

    def test_an_annealed_record_has_its_two_runs(self):
        most = mr.maximize("gsdrp", strategy="annealed", max_length=20, cases=5000)
        for best in most.best:
            large, small = best.runs
            self.assertEqual((large.expand(), small.expand()), (best.text, best.text))
            self.assertEqual((large.size - small.size, best.exact), (best.value, False))
        self.assertGreater(most.best[-1].value, 0)

    def test_a_function_gets_what_a_built_in_objective_gets(self):
        def gsdrp(text):
            sizes = mr.sizes(text, "repair")
            return sizes[-1] - sizes[0]
        for plan in [{"max_length": 8}, {"strategy": "random", "cases": 500, "max_length": 14}]:
            built_in = mr.maximize("gsdrp", **plan)
            for jobs in [1, 3]:
                own = mr.maximize(gsdrp, jobs=jobs, ignores_names=True, **plan)
                self.assertEqual((own.best, own.cases), (built_in.best, built_in.cases))
        self.assertFalse(any(best.exact for best in mr.maximize(gsdrp, max_length=4).best))
        self.assertEqual(mr.maximize(lambda t: Fraction(1, len(t)), max_length=2).best[1].value, .5)

    def test_a_counterexample_is_the_same_for_all_jobs(self):
        for plan in [{"max_length": 10},
                     {"strategy": "random", "max_length": 20, "cases": 1500}]:
            one, two = (mr.search(reversal_keeps_the_best_size, jobs=jobs, **plan)
                        for jobs in (1, 2))
            self.assertEqual((one.verdict, bool(one), one), ("refuted", False, two))
            self.assertFalse(reversal_keeps_the_best_size(one.counterexample))

    def test_a_random_find_is_shrunk(self):
        def has_no_symbol_five_times(text):
            return max(map(text.count, text), default=0) < 5
        for found in [mr.search(has_no_symbol_five_times, strategy="random"),
                      mr.verify(has_no_symbol_five_times, exhaustive=0)]:
            self.assertEqual(found.counterexample, "aaaaa")

    def test_jobs_are_processes_of_their_own(self):
        caller = os.getpid()
        most = mr.maximize(lambda text: abs(os.getpid() - caller), max_length=5, jobs=2)
        self.assertGreater(most.best[-1].value, 0)

    def test_an_exception_reaches_the_caller_with_its_text(self):
        for ask, plan in [(mr.search, {"max_length": 5}), (mr.maximize, {"max_length": 5}),
                          (mr.verify, {"exhaustive": 5})]:
            # With two jobs, one of these texts is the worker's.
            for jobs, bad in [(1, "abab"), (2, "abab"), (2, "abac")]:
                def faulty(text):
                    return 1 / (text != bad) > 0
                try:
                    self.fail(ask(faulty, jobs=jobs, **plan))
                except ZeroDivisionError:
                    self.assertRegex(traceback.format_exc(), f"(?s)in faulty.*'{bad}'")

    def test_only_true_answers_give_holds(self):
        for jobs in [1, 2]:
            for answer in [1, "yes", [True]]:
                self.assertRaisesRegex(TypeError, "True, False or None", mr.search,
                                       lambda t: answer, max_length=3, jobs=jobs)
            self.assertRaises(TypeError, mr.maximize, lambda t: "1", max_length=3, jobs=jobs)
            self.assertEqual(mr.search(lambda t: None, max_length=5, jobs=jobs).verdict, "vacuous")
            self.assertEqual(mr.search(lambda t: True, max_length=5, jobs=jobs).verdict, "holds")
            over = mr.search(lambda t: bool(mr.sizes(t, max_states=1)), max_length=6, jobs=jobs)
            self.assertEqual((over.verdict, over.undecided > 0), ("incomplete", True))
        self.assertEqual(mr.verify(lambda t: None, exhaustive=4, cases=9).verdict, "vacuous")

    def test_a_worker_that_dies_or_fails_alone_is_an_error(self):
        caller = os.getpid()
        for cause, fault in [("died", lambda: os._exit(3)), ("ZeroDivision", lambda: 1 / 0)]:
            self.assertRaisesRegex(mr.Error, cause, mr.search,
                                   lambda t: os.getpid() == caller or fault(), max_length=5, jobs=2)

    def test_a_value_is_neither_rounded_nor_shown_so(self):
        self.assertIn("1234569", repr(mr.maximize(lambda t: 1234567 + t.count("b"), max_length=3)))
        self.assertRaises(ValueError, mr.maximize, lambda t: 2**60 + len(t), max_length=3)

    def test_a_single_run_takes_no_wider_reading(self):
        self.assertRaises(mr.Error, mr.grammar, "aaa", placement="any")
        self.assertIn("any placement", mr.verify("remark-1", placement="any").scope)

    def test_shards_are_saved_and_merged(self):
        with tempfile.TemporaryDirectory() as folder:
            for index in [1, 2]:
                mr.maximize(mr.z, name="z", max_length=7, state=folder, shard=(index, 2), jobs=2)
            self.assertEqual(mr.merge(folder).best, mr.maximize(mr.z, max_length=7).best)

    def test_verify_checks_the_papers_claims(self):
        self.assertEqual(mr.verify("lemma-3", exhaustive=7, cases=100).verdict, "holds")
        report = mr.verify("theorem-5-literal", texts=["aaababababa"])
        self.assertEqual((report.verdict, report.counterexample), ("refuted", "aaababababa"))
        self.assertEqual({run.expand() for run in report.runs}, {"aaababababa"})
        self.assertIn("<svg", report._repr_svg_())
        self.assertIn(report.scope, " ".join(repr(report).split()))

    def test_validate_takes_a_function(self):
        self.assertTrue(mr.validate(my_repair, as_="repair", **FEW).passed)
        self.assertTrue(mr.validate(my_repair, as_="repair", bytes_only=False, jobs=2, **FEW))
        self.assertTrue(mr.validate(my_repair, texts=[[2**30, 0x10FFFF, 2**31] * 3]))
        for check, cause, compressor, plan in [
                ("right-word", "step 1", my_repair, {"as_": "mr-repair"}),
                ("no-crash", "ZeroDivisionError.*test_questions.py", lambda t: 1 / 0, {}),
                ("no-crash", "must return a Grammar", lambda t: t, {}),
                ("no-crash", "must be from 0", lambda t: mr.Grammar([], t, -1), {}),
                ("well-formed", "missing", lambda t: mr.Grammar([], [999]), {})]:
            result = mr.validate(compressor, **plan, **FEW)
            self.assertFalse(result.passed)
            self.assertRegex(result.checks[check].explanation, cause)

    def test_an_outside_program_is_a_compressor(self):
        program = mr.Program([os.environ["MRREPAIR"], "grammar", "{input}", "-o", "{output}"])
        self.assertEqual(program("abracadabra"), mr.grammar("abracadabra"))
        self.assertTrue(mr.validate(program, as_="mr-repair", texts=["abab", "aaaaa"]))
        self.assertRaises(mr.Error, mr.Program(["false"]), "abab")

    def test_progress_is_told_and_shown(self):
        told = []
        mr.maximize("gsdrp", max_length=6, progress=lambda *now: told.append(now))
        self.assertEqual(told[0][0], "texts")
        with contextlib.redirect_stderr(io.StringIO()) as shown:
            mr.search(lambda t: True, strategy="random", time=2, progress=True)
        self.assertRegex(shown.getvalue(), r"\rtexts: [0-9,]+.*\r +\r$")

    def test_long_calls_release_the_gil(self):
        """With so long a switch interval, the other thread runs only if the GIL is released."""
        self.addCleanup(sys.setswitchinterval, sys.getswitchinterval())
        sys.setswitchinterval(1000)
        for call in [lambda: mr.maximize("gsdrp", time=0.5, max_length=16),
                     lambda: mr.grammar(bytes(range(256)) * 40_000)]:
            go, ran = threading.Event(), []
            other = threading.Thread(target=lambda: ran.append(go.wait()))
            other.start()
            go.set()
            call()
            self.assertTrue(ran)
            other.join()

    def test_ctrl_c_ends_each_kind_of_long_call(self):
        """Each call would outlast the time limit."""
        calls = ["mr.maximize('gsdrp', max_length=17)",
                 "mr.maximize(len, max_length=17)",
                 "mr.search(lambda t: True, max_length=17, jobs=2)",
                 "mr.verify(exhaustive=15)",
                 "mr.validate(lambda t: time.sleep(9999))",
                 "mr.smallest([bin(i).count('1') % 2 for i in range(1024)], budget=10**15)",
                 "mr.Program(['sleep', '9999'], timeout=9999)('a')"]
        for call in calls:
            script = ("import mrrepair as mr, os, signal, threading, time\n"
                      "signal.signal(signal.SIGINT, signal.default_int_handler)\n"
                      "threading.Timer(0.3, os.killpg, [os.getpid(), signal.SIGINT]).start()\n")
            ended = subprocess.run([sys.executable, "-c", script + call], start_new_session=True,
                                   capture_output=True, text=True, timeout=120)
            self.assertEqual(ended.returncode, -signal.SIGINT, call + ended.stderr)
            self.assertEqual(ended.stderr.count("KeyboardInterrupt"), 1, ended.stderr)


if __name__ == "__main__":
    unittest.main()
