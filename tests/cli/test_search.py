"""Long searches across processes."""
import json
import os
import signal
import unittest

from harness import PROGRAM, SANITIZED, ProgramTest

GSDRP = ["--maximize", "gsdrp", "--max-length", "10"]
ANNEALED = ["--maximize", "gsdrp-per-symbol", "--placement", "any", "--strategy", "annealed",
            "--cases", "20000"]
WITNESS = ["--claim", "trim-side", "--max-length", "9"]


class Tests(ProgramTest):
    def test_resumes_after_a_kill_and_after_ctrl_c(self):
        search = ["--maximize", "gsdrp", "--alphabet", "2", "--max-length",
                  "20" if SANITIZED else "23"]
        state = self.folder / "state" / "shard-1-of-1.json"

        def saved_cases():
            levels = json.loads(state.read_text())["state"]["levels"] if state.exists() else []
            return sum(level["cases"] for level in levels)
        for how in [signal.SIGKILL, signal.SIGINT]:
            before = saved_cases()
            process = self.start(PROGRAM, "search", *search, "--state", "state", "--jobs", "1")
            self.wait_until(lambda: saved_cases() > before)
            self.refuses("another process", "search", *search, "--state", "state")
            process.send_signal(how)
            self.assertEqual(process.wait(), -how)
        resumed = self.json("search", *search, "--state", "state")
        self.assertTrue(resumed["complete"])
        self.assertEqual(resumed, self.json("search", *search))

    def test_resuming_says_that_a_larger_budget_comes_too_late(self):
        search = ["search", "--claim", "theorem-5", "--max-length", "6", "--state", "state"]
        self.assertIn(b"were decided and met", b" ".join(
            self.mrrepair(*search, "--max-states", "1", status=1).split()))
        self.mrrepair(*search, status=1)
        self.assertIn("under the budget that it had then", self.errors)

    def test_four_merged_shards_equal_one_run(self):
        for folder, search, first in [("a", GSDRP, 1), ("b", WITNESS, 0), ("c", ANNEALED, 1)]:
            for index in range(first, first + 4):
                if index == 3:
                    self.refuses("missing shard 3/4", "search", "--merge", folder)
                self.mrrepair("search", *search, "--shard", f"{index}/4", "--state", folder,
                              status=None)
            self.assertEqual(self.json("search", "--merge", folder), self.json("search", *search))

    def test_two_mpi_ranks_equal_one_run(self):
        if not (PROGRAM.parent / "mrrepair-mpi.so").exists():
            self.skipTest("built without MPI")
        mpirun = [self.need("mpirun"), "-n", "2", "--oversubscribe", "--mca", "btl", "self,vader",
                  "--mca", "oob_tcp_if_include", "lo"]
        if os.geteuid() == 0:
            mpirun.append("--allow-run-as-root")
        for search in [GSDRP, WITNESS, ANNEALED]:
            together = self.execute(*mpirun, PROGRAM, "search", "--json", *search)
            self.assertEqual(json.loads(together), self.json("search", *search))

    def test_annealed_runs_pass_the_audit_command(self):
        top = max(self.json("search", *ANNEALED)["best"], key=lambda row: row["value"])
        self.assertFalse(top["exact"])
        (self.folder / "text").write_text(top["text"])
        for run in top["runs"]:
            (self.folder / "run.json").write_text(json.dumps(run))
            self.mrrepair("audit", "text", "run.json", "--as", "repair")
        large, small = top["runs"]
        self.assertEqual((large["size"] - small["size"]) / top["length"], top["value"])

    def test_a_counterexample_is_a_finding_and_replays(self):
        found = self.json("search", "--claim", "theorem-1-literal", status=1)["counterexample"]
        self.assertEqual(bytes(found["symbols"]), b"aabbcaabca")
        replayed = json.loads(self.execute("bash", "-c", found["replay"] + " --json"))
        self.assertEqual(replayed["claims"][0]["counterexample"], found)


if __name__ == "__main__":
    unittest.main()
