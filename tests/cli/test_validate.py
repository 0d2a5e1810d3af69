"""validate, on outside programs that misbehave in every way."""
import json
import os
import signal
import sys
import unittest
from pathlib import Path

from harness import PROGRAM, ROOT, ProgramTest

FEW = ["--exhaustive", "4", "--two-symbols", "0", "--cases", "0"]


def is_running(pid):
    return Path(f"/proc/{pid}").exists()


class Tests(ProgramTest):
    def script(self, body):
        return ["--", "bash", self.file("program.sh", body), "{input}", "{output}"]

    def test_a_right_program_passes_in_each_format(self):
        grammar = [PROGRAM, "grammar", "--algorithm", "repair"]
        texts = ["--text", "", "--text", "abracadabra", "--text", "aaaaa"]
        for command in [[*grammar, "{input}", "-o", "{output}", "--format", "mr-repair"],
                        [*grammar, "{input}", "-o", "{input}.R"],
                        [*grammar, "-", "-o", "-"]]:
            result = self.json("validate", "--as", "repair", *texts, "--", *command)
            self.assertEqual({claim["verdict"] for claim in result["claims"]}, {"holds"})

    def test_the_python_example_is_a_legal_repair(self):
        result = self.json("validate", "--as", "repair", *FEW, "--cases", "30", "--longest", "1000",
                           "--timeout", "60", "--", sys.executable, "-S",
                           ROOT / "docs/examples/repair.py", "{input}", "{output}")
        self.assertEqual({claim["verdict"] for claim in result["claims"]}, {"holds"})

    def test_no_kind_of_failure_hides_another(self):
        program = self.script(r"""
            case $(head -c 9 "$1" | tr -d '\0') in
              '' | abab) kill -SEGV $$ ;;
              aa) sleep 1000 ;;
              ab) yes > "$2" ;;
              aab) echo 'no luck' >&2; exit 3 ;;
              aba) echo '{' > "$2" ;;
              abb) echo '{"rules": [], "start": [97]}' > "$2" ;;
              *) exec mrrepair grammar "$1" -o "$2" --counting non-overlapping ;;
            esac""")
        result = self.json("validate", "--as", "mr-repair", *FEW, "--longest", "100",
                           "--timeout", "3", *program, status=1)
        found = {claim["id"]: claim["counterexample"] for claim in result["claims"]
                 if claim["counterexample"]}
        for check, text in {"empty-input": b"", "no-crash": b"abab", "in-time": b"aa",
                            "bounded-output": b"ab", "exit-status": b"aab", "well-formed": b"aba",
                            "derives-text": b"abb", "stops-last": b"aaa"}.items():
            self.assertEqual(bytes(found[check]["symbols"]), text, check)
        self.assertIn("no luck", found["exit-status"]["explanation"])
        self.assertIn("limit of 1,048,704 bytes", found["bounded-output"]["explanation"])
        replay = found["no-crash"]["replay"].replace("validate", "validate --json", 1)
        replayed = json.loads(self.execute("bash", "-c", replay, status=1))
        self.assertEqual(replayed["claims"][1]["counterexample"]["symbols"], list(b"abab"))
        self.assertEqual(os.listdir(self.folder / "tmp"), [])

    def test_nothing_outlives_it_even_after_ctrl_c(self):
        pids = self.folder / "pids"
        children = "sleep 1000 & a=$!; setsid sleep 1000 & mktemp; echo $$ $a $! >> pids\n"
        self.mrrepair("validate", "--text", "a", *self.script(children), status=1)
        finished = pids.read_text()
        process = self.start(PROGRAM, "validate", "--timeout", "999",
                             *self.script(children + "wait"))
        self.wait_until(lambda: pids.read_text() != finished)
        process.send_signal(signal.SIGINT)
        self.assertEqual(process.wait(), -signal.SIGINT)
        self.assertEqual([pid for pid in pids.read_text().split() if is_running(pid)], [])
        self.assertEqual(os.listdir(self.folder / "tmp"), [])

    def test_a_variant_is_not_a_legal_mr_repair(self):
        result = self.json("validate", "--algorithm", "trim-on-overlap", "--as", "mr-repair",
                           status=1)
        self.assertEqual([claim["id"] for claim in result["claims"] if claim["counterexample"]],
                         ["right-word"])
        self.assertGreater(result["comparisons"][1]["wins"]["count"], 0)


if __name__ == "__main__":
    unittest.main()
