"""validate, on outside programs that misbehave in every way."""
import json
import os
import resource
import signal
import sys
import unittest
from pathlib import Path

from harness import PROGRAM, ROOT, SANITIZED, ProgramTest

FEW = ["--exhaustive", "4", "--two-symbols", "0", "--cases", "0"]
RIGHT = 'mrrepair grammar "$1" -o "$2"'


def verdicts(result):
    return {claim["id"]: claim["verdict"] for claim in result["claims"]}


def findings(result):
    return {claim["id"]: claim["counterexample"] for claim in result["claims"]
            if claim["counterexample"]}


def is_running(pid):
    return Path(f"/proc/{pid}").exists()


class Tests(ProgramTest):
    def script(self, body):
        return ["--", "bash", self.file("program.sh", body), "{input}", "{output}"]

    def replay(self, finding):
        command = finding["replay"].replace("validate", "validate --json", 1)
        return findings(json.loads(self.execute("bash", "-c", command, status=1)))

    def test_a_right_program_passes_in_each_format(self):
        grammar = [PROGRAM, "grammar", "--algorithm", "repair"]
        texts = ["--text", "", "--text", "abracadabra", "--text", "aaaaa"]
        for command in [[*grammar, "{input}", "-o", "{output}", "--format", "mr-repair"],
                        [*grammar, "{input}", "-o", "{input}.R"],
                        [*grammar, "-", "-o", "-"]]:
            result = self.json("validate", "--as", "repair", *texts, "--", *command)
            self.assertEqual({claim["verdict"] for claim in result["claims"]}, {"holds"})

    def test_the_python_example_is_a_legal_repair(self):
        result = self.json("validate", "--as", "repair", "--time", "5", "--", sys.executable, "-S",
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
        found = findings(result)
        for check, text in {"empty-input": b"", "no-crash": b"abab", "in-time": b"aa",
                            "bounded-output": b"ab", "exit-status": b"aab", "well-formed": b"aba",
                            "derives-text": b"abb", "stops-last": b"aaa"}.items():
            self.assertEqual(bytes(found[check]["symbols"]), text, check)
        self.assertIn("no luck", found["exit-status"]["explanation"])
        self.assertIn("limit of 1,048,704 bytes", found["bounded-output"]["explanation"])
        self.assertEqual(self.replay(found["no-crash"])["no-crash"]["symbols"], list(b"abab"))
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

    def test_a_top_down_compressor_passes_without_as(self):
        top_down = ["--", sys.executable, "-S", ROOT / "tests/cli/longest_first.py"]
        self.mrrepair("validate", "--time", "4", *top_down)
        text = ["--text", "ababcababc" * 60 + "x" * 401]
        self.mrrepair("validate", *text, *top_down)
        self.mrrepair("validate", "--as", "mr-repair", *text, *top_down, status=1)
        self.mrrepair("validate", "--text", "a" * 8, "--", "echo",
                      '{"rules": [[257,257],[97,97]], "start": [256,256]}')

    def test_a_slow_program_passes_as_far_as_it_got(self):
        program = self.script(f'[ "$(wc -c < "$1")" -le 30 ] || sleep 1000; {RIGHT}')
        result = self.json("validate", *FEW, "--timeout", "2", *program)
        self.assertEqual((result["longest_managed"], result["too_slow_at"]), (30, 32))
        self.assertIn("longest managed: n = 30; too slow at n = 32", result["claims"][3]["scope"])

    def test_the_grammar_is_found_among_side_files(self):
        for body in ['echo 1 2 3 > "$1.log"; echo {} > "$1.json"; mrrepair grammar "$1" -o -',
                     'echo done; echo 7 > "$1.log"; mrrepair grammar "$1" -o "$1.zzz"',
                     'date > "$1.a"; mrrepair grammar --algorithm repair "$1" -o "$1.R"',
                     'cd "$TMPDIR"; mkdir out; mrrepair grammar "$1" -o out/rules']:
            self.mrrepair("validate", "--text", "abab" * 300, *self.script(body)[:-1])
        for body, check in [('echo { > "$2"; mrrepair grammar "$1" -o "$2.bak"', "well-formed"),
                            ('echo done > "$2.log"', "well-formed")]:
            result = self.json("validate", "--text", "abab", *self.script(body), status=1)
            self.assertEqual(list(findings(result)), [check])

    def test_inherited_signals_and_descriptors_change_nothing(self):
        def ignore():
            for number in [signal.SIGCHLD, signal.SIGTERM, signal.SIGPIPE, signal.SIGUSR1]:
                signal.signal(number, signal.SIG_IGN)

        def block():
            signal.pthread_sigmask(signal.SIG_BLOCK, signal.valid_signals())

        for state in [ignore, block, lambda: os.close(0), lambda: os.close(2)]:
            for ending, expected in [("exit 3", ["exit-status"]), ("kill -USR1 $$", ["no-crash"]),
                                     ("true", [])]:
                program = self.script(f"mrrepair grammar - -o - && {ending}")[:-2]
                process = self.start(PROGRAM, "validate", "--json", "--text", "ab" * 600, *program,
                                     preexec_fn=state)
                self.assertEqual(list(findings(json.load(process.stdout))), expected)

    def test_findings_show_as_they_come_and_survive_ctrl_c(self):
        program = self.script(f'case $(< "$1") in ab) exit 3;; aaa*) sleep 1000;; esac; {RIGHT}')
        process = self.start(PROGRAM, "validate", "--json", "--timeout", "999", *program)
        self.assertEqual(process.stderr.readline(),
                         b"mrrepair: exit-status fails on ab: it exited with status 3\n")
        process.send_signal(signal.SIGINT)
        result = json.load(process.stdout)
        self.assertEqual(process.wait(), -signal.SIGINT)
        self.assertTrue(result["stopped"])
        self.assertEqual(verdicts(result)["derives-text"], "incomplete")
        self.assertEqual(list(self.replay(findings(result)["exit-status"])), ["exit-status"])

    def test_skipped_checks_are_named(self):
        program = self.script(f'[ -s "$1" ] && {RIGHT} --ties random --seed $$; exit 3')
        texts = ["--as", "mr-repair", "--text", "", "--text", "abcabxbc" + "y" * 1000]
        skips = ["--skip", "empty-input", "--skip", "deterministic", "--skip", "exit-status"]
        self.mrrepair("validate", *texts, *program, status=1)
        output = self.mrrepair("validate", *texts, *skips, *program)
        self.assertIn(b"Passed. Skipped: empty-input, exit-status, deterministic.", output)
        self.refuses("the checks are empty-input, ", "validate", "--skip", "slow", *program)

    def test_it_says_which_definition_fits(self):
        program = self.script(RIGHT + " --algorithm repair --counting non-overlapping")
        output = self.mrrepair("validate", "--as", "repair", *FEW, "--longest", "30", *program,
                               status=1)
        self.assertTrue(output.endswith(b"fits:\n  --as repair --counting non-overlapping\n"))

    def test_a_replay_shows_both_grammars_even_if_they_seldom_differ(self):
        program = self.script(f'echo >> runs; ties=oldest; n=$(wc -l < runs)\n'
                              f'[ "$n" = 2 ] || [ "$n" = 40 ] && ties=newest; {RIGHT} --ties $ties')
        result = self.json("validate", "--text", "abcabxbc", *program, status=1)
        replay = findings(result)["deterministic"]["replay"]
        self.assertIn("--rerun 10 ", replay)
        patient = {"replay": replay.replace("--rerun 10 ", "--rerun 1000 ")}
        first, other = self.replay(patient)["deterministic"]["runs"]
        self.assertEqual((first["label"], other["label"]), ("Run 1", "Run 38"))
        self.assertNotEqual(first["rules"], other["rules"])

    def test_a_failure_in_a_later_run_counts_against_its_own_check(self):
        grammar = json.dumps({"rules": [], "start": list(b"abcdefghijklmno")})
        for check, fault in [("no-crash", "kill -ABRT $$"), ("in-time", "sleep 1000")]:
            program = self.script(f"[ -e {check} ] && {fault}; : > {check}; echo '{grammar}' > $2")
            result = self.json("validate", "--timeout", "2", "--text", "abcdefghijklmno", *program,
                               status=1)
            self.assertIn("in run 2", findings(result)[check]["explanation"])

    def test_a_given_file_gets_its_sizes(self):
        name = self.file("long.txt", "abcabxbc" * 500)
        program = self.script(RIGHT + " --algorithm repair --ties newest")
        output = self.mrrepair("validate", "--as", "repair", "--input", name, *program).decode()
        self.assertRegex(output, r"\nlong.txt +4,000 +\d+ +\d+ +\d+\n")
        self.assertIn("against repair come from ties", " ".join(output.split()))
        self.assertLessEqual(max(map(len, output.splitlines())), 100)

    def test_a_program_can_take_texts_of_int32(self):
        repair = 'mrrepair grammar --symbols int32 --algorithm repair "$1" -o "$1.R"'
        flags = ["--symbols", "int32", "--as", "repair", *FEW, "--cases", "20", "--longest", "30"]
        self.mrrepair("validate", *flags, *self.script(repair)[:-1])
        narrow = self.script("od -An -v -td4 \"$1\" | grep -qE '[0-9]{6}' && exit 3; " + repair)
        found = findings(self.json("validate", *flags, *narrow[:-1], status=1))["exit-status"]
        self.assertGreater(max(found["symbols"]), 1 << 16)
        self.assertEqual(self.replay(found)["exit-status"]["symbols"], found["symbols"])

    @unittest.skipIf(SANITIZED, "sanitizers reserve more addresses")
    def test_huge_counts_need_no_more_memory(self):
        result = self.json("validate", "--algorithm", "repair", "--cases", 10 ** 12, "--jobs", 4096,
                           "--time", "0.5", limits={resource.RLIMIT_AS: 1 << 30})
        self.assertTrue(result["out_of_time"])

    def test_a_variant_is_not_a_legal_mr_repair(self):
        result = self.json("validate", "--algorithm", "trim-on-overlap", "--as", "mr-repair",
                           status=1)
        self.assertEqual([claim["id"] for claim in result["claims"] if claim["counterexample"]],
                         ["right-word"])
        self.assertGreater(result["comparisons"][1]["wins"]["count"], 0)


if __name__ == "__main__":
    unittest.main()
