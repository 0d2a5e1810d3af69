"""Where a result and its summary go: files, links, pipes, devices and descriptors."""
import json
import os
import resource
import unittest

from harness import SANITIZED, ProgramTest

VERIFY = "verify --claim theorem-1-literal --text aabbcaabca"
RESULTS = ["compress --text abab -o", "grammar --text abab -o", "grammar --text abab --dot",
           "orders --text abab --dot", "orders --text abab --overlap-dot", f"{VERIFY} --svg",
           "generate run --length 9 -o"]
STANDARD_OUTPUT = ["-", "/dev/stdout", "/dev/fd/1", "/proc/self/fd/1", "link"]


class Tests(ProgramTest):
    def shell(self, script, **options):
        return self.execute("bash", "-o", "pipefail", "-ec", script, **options)

    def read(self, name):
        return (self.folder / name).read_bytes()

    def test_a_result_on_standard_output_is_alone_there(self):
        os.symlink("/dev/stdout", self.folder / "link")
        for command in RESULTS:
            self.mrrepair(*command.split(), "clean")
            for name in STANDARD_OUTPUT:
                self.assertEqual(self.mrrepair(*command.split(), name), self.read("clean"))
                self.refuses("--json needs", *command.split(), name, "--json")
            for redirection in ["/dev/stdout >file", "file >file", "/dev/stderr >file 2>&1"]:
                self.shell(f"mrrepair {command} {redirection}")
                self.assertEqual(self.read("file"), self.read("clean"), command)
        self.assertRegex(self.mrrepair(*VERIFY.split(), "--html", "-"),
                         rb"(?is)\A<!doctype html.*</html>\s*\Z")

    def test_a_result_elsewhere_leaves_the_summary(self):
        for name in ["/dev/null", "/dev/stderr"]:
            self.assertEqual(self.json("grammar", "--text", "abab", "-o", name)["length"], 4)
        self.assertIn('"rules"', self.errors)

    def test_a_descriptor_keeps_what_it_holds(self):
        self.mrrepair("grammar", "--text", "new", "-o", "g.json")
        os.symlink("/dev/fd/3", self.folder / "link")
        for redirection in ["/dev/stderr 2", "/dev/stdout 1", "/dev/fd/3 3", "/proc/self/fd/7 7",
                            "link 3"]:
            self.file("log", "old ")
            self.shell(f"mrrepair expand g.json -o {redirection}>>log")
            self.assertEqual(self.read("log"), b"old new", redirection)
        self.refuses("cannot write", "expand", "g.json", "-o", "/dev/fd/99")
        self.shell("mrrepair expand g.json >>g.json", status=2)
        self.assertIn("is the input", self.errors)

    def test_a_closed_standard_output_spoils_no_file(self):
        self.shell(f"mrrepair {VERIFY} --html page >&-", status=2)
        self.assertIn("cannot write", self.errors)
        if (self.folder / "page").exists():
            self.assertTrue(self.read("page").lower().startswith(b"<!doctype"))

    def test_links_are_followed(self):
        os.symlink("tmp/second", self.folder / "first")
        os.symlink("target", self.folder / "tmp/second")
        for length in [3, 2]:  # The link dangles at first.
            self.mrrepair("generate", "run", "--length", length, "-o", "first")
            self.assertEqual(len(self.read("tmp/target")), length)
            self.assertTrue((self.folder / "first").is_symlink())
        os.symlink("loop", self.folder / "loop")
        self.refuses("symbolic links", "generate", "run", "-o", "loop")
        os.symlink("absent", self.folder / "alias")
        self.refuses("two outputs", "grammar", "--text", "a", "-o", "alias", "--dot", "absent")

    def test_pipes_are_written_in_place(self):
        self.assertEqual(self.shell("mkfifo pipe; mrrepair generate fibonacci --length 3 -o pipe & "
                                    "cat pipe; wait $!"), b"aba")
        self.refuses("two files", "grammar", "--text", "a", "--format", "navarro", "-o", "pipe")
        self.assertEqual(sorted(os.listdir(self.folder)), ["pipe", "tmp"])

    def test_a_non_blocking_pipe_gets_everything(self):
        process = self.start("mrrepair", "generate", "run", "--length", 3_000_000,
                             preexec_fn=lambda: os.set_blocking(1, False))
        self.assertEqual(len(process.communicate()[0]), 3_000_000)

    def test_data_is_synced_before_it_gets_its_name(self):
        for _ in ["a new file", "an old one"]:
            self.execute(self.need("strace"), "-e", "fsync,linkat,/^rename", "env",
                         "ASAN_OPTIONS=detect_leaks=0", "mrrepair", "generate", "run", "-o", "file",
                         status=None)
            if "ptrace" in self.errors.lower():
                self.skipTest("this system does not allow tracing")
            self.assertRegex(self.errors, r"\Afsync\(.*\nlinkat\(")

    @unittest.skipIf(SANITIZED, "the sanitizer needs the address space")
    def test_long_output_is_streamed(self):
        limits = {resource.RLIMIT_AS: 64 << 20}
        rules = [[97, 97]] + [[256 + k] * 2 for k in range(25)]
        self.file("g", json.dumps({"rules": rules, "start": [256 + 25]}))
        self.file("short", json.dumps({"rules": rules, "start": [256 + 23]}))
        self.file("run", "a" * 300_000)
        for command, least in [("expand g", 2**26), ("expand short --json", 3 * 2**24),
                               ("expand short --symbols int32", 2**26),
                               ("repeats run", 27_000_000), ("repeats run --json", 14_000_000)]:
            self.assertGreaterEqual(int(self.shell(f"mrrepair {command} | wc -c", limits=limits)),
                                    least)


if __name__ == "__main__":
    unittest.main()
