"""A user's script, written against the commands, flags and JSON keys of release 1.0.0.

That release wrote the files in samples/, from the .txt files there. Never change them or this
script: if it fails, the program has broken its promise. The program's path is in $MRREPAIR.
"""
import json
import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

PROGRAM = os.environ["MRREPAIR"]
SAMPLES = Path(__file__).resolve().parent / "samples"
KINDS = ["bytes", "chars", "fasta", "integers"]
RUN = "--counting overlapping --trim first --ties oldest --seed 1 --jobs 1"
REPORT = "id statement verdict expected cases nonvacuous scope counterexample"
SEARCH = "strategy complete cases nonvacuous undecided exhaustive_length"
CLAIMS = """
engine-matches-oracle lemma-1 lemma-2 corollary-1 lemma-3 theorem-1 theorem-1-literal remark-1
theorem-2 theorem-2-literal theorem-3 theorem-3-literal gsdrp-linear theorem-4 trim-side theorem-5
theorem-5-literal theorem-6 theorem-7 remark-2 remark-2-literal fibonacci examples
"""


class Promises(unittest.TestCase):
    def setUp(self):
        self.folder = Path(tempfile.mkdtemp())
        self.addCleanup(shutil.rmtree, self.folder)
        shutil.copytree(SAMPLES, self.folder, dirs_exist_ok=True)

    def output(self, line, *more, status=0, stdin=b""):
        done = subprocess.run([PROGRAM, *line.split(), *more], cwd=self.folder, input=stdin,
                              capture_output=True)
        self.assertEqual(done.returncode, status, f"{line}\n{done.stdout}\n{done.stderr}")
        return done.stdout

    def json(self, line, *more, **options):
        return json.loads(self.output(line + " --json", *more, **options))

    def read(self, name):
        return (self.folder / name).read_bytes()

    def has(self, result, keys="", **values):
        self.assertLessEqual(set(keys.split()), set(result))
        self.assertEqual({key: result[key] for key in values}, values)

    def test_stored_files_open(self):
        for path in SAMPLES.glob("*.*"):
            if path.suffix != ".txt":
                command = "decompress" if path.suffix == ".mrrp" else "expand"
                self.assertEqual(self.output(command, path.name), self.read(path.stem + ".txt"))
        for kind in KINDS:
            self.has(self.json(f"audit {kind}.txt {kind}.json --as mr-repair"), legal=True)

    def test_the_same_input_gives_the_same_grammar_file(self):
        for kind in KINDS:
            self.assertEqual(self.output(f"grammar {kind}.txt --symbols {kind} -o -"),
                             self.read(f"{kind}.json"))
        self.output("grammar bytes.txt --format mr-repair --output new")
        self.output("grammar bytes.txt --format navarro --algorithm repair -o new")
        for new, old in [("new", "bytes.mr"), ("new.R", "bytes.R"), ("new.C", "bytes.C")]:
            self.assertEqual(self.read(new), self.read(old))

    def test_stored_searches_merge_and_resume(self):
        self.assertEqual(self.json("search --merge gsdrp-state")["best"][-1]["value"], 2)
        self.has(self.json("search --merge claim-state"), verdict="holds", exhaustive_length=7)
        self.output("search --maximize gsdrp --max-length 8 --shard 1/2 --state gsdrp-state")

    def test_help_and_bad_usage(self):
        self.assertRegex(self.output("--version"), rb"^mrrepair \d+\.\d+\.\d+\n")
        self.assertEqual(self.output("help grammar"), self.output("grammar --help"))
        for line in ["", "nothing", "grammar", "grammar absent", "expand bytes.txt"]:
            self.assertEqual(self.output(line, status=2), b"")

    def test_grammar_and_expand(self):
        self.has(self.json(f"grammar --text abracadabra --trace --dot g.dot -o g {RUN}"), "trace",
                 algorithm="mr-repair", length=11, rule_count=2, rules_length=5, start_length=5,
                 size=15, size_without_terminals=10)
        self.assertIn(b"digraph", self.read("g.dot"))
        self.has(self.json("expand g --format json"), length=11, kind="bytes",
                 symbols=list(b"abracadabra"))
        self.has(self.json("expand fasta.json -o text"), length=19, kind="fasta")
        self.assertEqual(self.read("text"), self.read("fasta.txt"))
        for ties in ["oldest", "newest", "leftmost", "rightmost", "random"]:
            self.has(self.json(f"grammar - --counting non-overlapping --trim last --ties {ties}",
                               stdin=b"abracadabra"), size=15)

    def test_compress_decompress_and_generate(self):
        packed = self.json(f"compress bytes.txt --algorithm inlined -o packed {RUN}")
        self.has(packed, length=len(self.read("bytes.txt")), bytes=len(self.read("packed")))
        self.has(self.json("decompress packed -o text"), length=packed["length"], kind="bytes")
        self.assertEqual(self.read("text"), self.read("bytes.txt"))
        piped = self.output("compress --text 1,2 --symbols integers")
        self.has(self.json("decompress -", stdin=piped), symbols=[1, 2], kind="integers")
        self.assertEqual(self.output("generate fibonacci --length 8"), b"abaababa")
        for family in ["thue-morse", "rand77", "edit-history", "near-copies", "run", "random"]:
            self.has(self.json(f"generate {family} --length 99 --seed 2 -o text"), length=99)

    def test_audit(self):
        result = self.json("audit bytes.txt bytes --format navarro --symbols bytes")
        self.has(result, legal=True, algorithm="repair", counting="overlapping")
        self.has(result["trials"][0], "legal algorithm counting")
        self.has(self.json("audit bytes.txt bytes.mr --as repair --counting non-overlapping",
                           status=1), "step reason", legal=False)
        self.has(self.json("audit --text abcdefghabcdefghabcd eight.R"), legal=True)

    def test_repeats(self):
        for flags in ["--most-frequent", "--top 1 --symbols chars"]:
            result = self.json(f"repeats --text TCCGCCCTCC {flags}")
            self.assertEqual((result["length"], len(result["repeats"])), (10, 1))
            self.has(result["repeats"][0], position=1, length=2, frequency=4)

    def test_compare(self):
        line = f"compare stored.txt --text abracadabra --symbols bytes --algorithm repair {RUN}"
        self.has(self.json(line)["rows"][1], "bytes seconds", input="abracadabra", length=11,
                 algorithm="repair", ties="oldest", rule_count=3, rules_length=6, start_length=5,
                 size_without_terminals=11)
        self.assertTrue(self.output(line + " --csv").startswith(
            b"input,algorithm,ties,rule_count,rules_length,start_length,size_without_terminals,"
            b"bytes,seconds"))
        self.assertLessEqual({"repair", "naive-mr-repair", "mr-repair", "inlined",
                              "trim-on-overlap", "lz77-guided"},
                             {row["algorithm"] for row in self.json("compare stored.txt")["rows"]})

    def test_orders(self):
        result = self.json("orders --text abcdeabccde --symbols bytes --algorithm repair --trim "
                           "first --counting overlapping --max-states 9999 --dot a --overlap-dot b")
        self.has(result, "states phase_count", algorithm="repair", complete=True, sizes=[16],
                 sizes_without_terminals=[11], greatest_difference=0, runs=12, runs_decimal="12")
        for run in ["smallest", "largest"]:
            self.has(result[run], "rules start", size=16, first_variable=256)
        self.has(result["phases"][0], "text repeats overlaps mr_orders", frequency=2)
        self.assertTrue(b"digraph" in self.read("a") and b"digraph" in self.read("b"))
        self.has(self.json("orders bytes.txt --max-states 1", status=1), complete=False, sizes=[],
                 runs=None)

    def test_verify(self):
        result = self.json(f"verify --claim lemma-3 --exhaustive 6 --cases 50 {RUN}")
        self.has(result, seed=1)
        self.has(result["claims"][0], REPORT, id="lemma-3", verdict="holds", expected="holds",
                 counterexample=None)
        report = self.json("verify --claim theorem-1-literal --text aabbcaabca --max-states 9999 "
                           "--html page.html --svg runs.svg")["claims"][0]
        self.has(report, verdict="refuted", expected="refuted")
        self.has(report["counterexample"], "text explanation replay", symbols=list(b"aabbcaabca"))
        self.has(report["counterexample"]["runs"][0], "label first_variable rules start")
        self.assertTrue(b"<html" in self.read("page.html") and b"<svg" in self.read("runs.svg"))
        self.output("verify fasta.txt --symbols fasta --phases all --algorithm repair")
        self.output("verify --text abc --claim lemma-3 --phases 2", status=1)

    def test_claims_keep_their_ids(self):
        for claim in CLAIMS.split():
            done = subprocess.run([PROGRAM, "verify", "--json", "--text", "abab", "--claim", claim],
                                  capture_output=True)
            self.has(json.loads(done.stdout)["claims"][0], id=claim)

    def test_search(self):
        result = self.json("search --maximize gsdrp --strategy exhaustive --max-length 8 "
                           f"--alphabet 2 --time 999 {RUN}")
        self.has(result, SEARCH, objective="gsdrp", complete=True, exhaustive_length=8)
        self.has(result["best"][-1], "symbols text", length=8, value=2, confirmed=True)
        for goal in ["gsdrp-per-symbol", "repair/mr-repair", "repair-minus-mr-repair:trim=last"]:
            self.has(self.json(f"search --maximize {goal} --strategy guided --min-length 5 "
                               "--max-length 9 --cases 50"), "best", strategy="guided")
        self.has(self.json("search --claim lemma-3 --strategy random --cases 99 --max-states 9999"),
                 SEARCH, claim="lemma-3", verdict="holds", counterexample=None)
        found = self.json("search --claim trim-side --max-length 7")
        self.has(found, verdict="witnessed")
        self.assertEqual(len(found["counterexample"]["symbols"]), 7)

    def test_validate(self):
        result = self.json("validate --algorithm mr-repair --exhaustive 3 --two-symbols 5 "
                           f"--cases 9 --longest 50 --symbols bytes {RUN}")
        self.has(result, passed=True, seed=1)
        self.has(result["claims"][0], REPORT)
        self.has(result["bounds"][0], REPORT)
        self.has(result["comparisons"][0], "against wins ties losses")
        self.has(result["comparisons"][0]["ties"], "count shortest")
        line = "validate --input bytes.txt --text abab --format json --timeout 99 --findings found"
        program = ["--", PROGRAM, "grammar", "{input}", "-o", "{output}"]
        self.has(self.json(f"{line} --max-output 99999 --as mr-repair", *program), passed=True)
        self.has(self.json(f"{line} --as repair", *program, status=1), passed=False)
        self.assertTrue(os.listdir(self.folder / "found"))


if __name__ == "__main__":
    unittest.main()
