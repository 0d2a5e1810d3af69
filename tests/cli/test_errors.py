"""Bad usage and bad input give one clear line, and lose nothing."""
import json
import os
import resource
import unittest

from harness import LITTLE_MEMORY, PROGRAM, SANITIZED, ProgramTest


class Tests(ProgramTest):
    def test_bad_usage(self):
        self.refuses("no command")
        self.refuses("'frobnicate'", "frobnicate")
        self.refuses("'--nope'", "verify", "--nope")
        self.refuses("unknown claim 'lemma-9'", "verify", "--claim", "lemma-9")
        self.refuses("unknown algorithm", "grammar", "--text", "a", "--algorithm", "x")
        self.refuses("not '-1'", "verify", "--cases", "-1")
        self.refuses("--cases has no effect with --text", "verify", "--text=abab", "--cases=5")
        self.refuses("--seed has no effect with --merge", "search", "--seed=2", "--merge", "a")
        self.refuses("only a random or guided", "search", "--maximize=gsdrp", "--cases=5")
        self.refuses("one input", "grammar")
        self.refuses("only once", "compare", "-", "-")
        self.refuses("--json needs", "grammar", "--text", "a", "--dot", "-", "--json")
        self.refuses("bytes only", "validate", "--symbols", "fasta", "--", "true")
        self.refuses("overlapping counts only", "search", "--claim", "lemma-2", "--counting",
                     "non-overlapping")
        self.refuses("--shard", "search", "--maximize", "gsdrp", "--shard", "5/4")
        self.refuses("texts", "search", "--maximize", "gsdrp", "--max-length", "40")
        self.refuses("cannot run 'no-such-program'", "validate", "--", "no-such-program")

    def test_missing_files_and_folders(self):
        for command in ["verify", "grammar", "expand", "repeats", "orders", "compare", "compress",
                        "decompress"]:
            self.refuses("'absent\\x0a': No such file", command, "absent\n")
            self.refuses("'tmp': it is a folder", command, "tmp")
        self.refuses("cannot write 'tmp'", "grammar", "--text", "a", "-o", "tmp")

    def test_hostile_grammars_in_little_memory(self):
        doubling = [[97, 97]] + [[256 + k, 256 + k] for k in range(99)]
        for cause, contents in [
            ("more than the limit", json.dumps({"rules": doubling, "start": [355]})),
            ("cyclic", '{"rules": [[257, 97], [256, 97]], "start": [257]}'),
            ("JSON object", "[" * 100_000),
            ("nested", '{"a":' * 100_000),
            ("promises 1099511627776 rules", f"2\n{2**40}\n1\n97\n97\n-1\n256\n"),
            ("not valid JSON", '{"rules": [[97'),
            ("empty", ""),
        ]:
            self.refuses(cause, "expand", self.file("bad", contents), limits=LITTLE_MEMORY)

    def test_a_text_over_the_limit(self):
        os.truncate(self.folder / self.file("huge", ""), 2**31 - 1)
        for command in ["grammar", "verify", "repeats", "compress"]:
            self.refuses("over the limit", command, "huge", limits=LITTLE_MEMORY)

    @unittest.skipIf(SANITIZED, "the sanitizer needs the address space")
    def test_running_out_of_memory(self):
        os.truncate(self.folder / self.file("large", ""), 2**30)
        self.refuses("out of memory", "grammar", "large", limits=LITTLE_MEMORY)
        self.refuses("--length", "generate", "run", "--length", 2**30, limits=LITTLE_MEMORY)

    def test_the_input_is_never_overwritten(self):
        name = self.file("text.R", "abab")
        os.link(self.folder / name, self.folder / "alias")
        for arguments in [["grammar", "-o", "alias"], ["grammar", "--dot", name],
                          ["grammar", "-o", "text", "--format", "navarro"],
                          ["compress", "-o", name], ["decompress", "-o", name],
                          ["verify", "--html", name]]:
            self.refuses("overwritten", *arguments, name)
        self.assertEqual((self.folder / name).read_text(), "abab")

    def test_a_full_disk_leaves_no_partial_file(self):
        self.mrrepair("compress", "--text", "abc" * 9000, "-o", "packed")
        self.file("old", "precious")
        for output in ["old", "new"]:
            self.refuses("cannot write", "decompress", "packed", "-o", output,
                         limits={resource.RLIMIT_FSIZE: 1000})
        self.assertEqual(sorted(os.listdir(self.folder)), ["old", "packed", "tmp"])
        self.assertEqual((self.folder / "old").read_text(), "precious")

    def test_a_kill_leaves_no_partial_file(self):
        process = self.start(PROGRAM, "verify", "--exhaustive", "14", "--html", "page.html")
        descriptors = f"/proc/{process.pid}/fd"

        def has_opened_its_output():
            return any(os.path.realpath(f"{descriptors}/{number}").startswith(str(self.folder))
                       for number in os.listdir(descriptors))
        self.wait_until(has_opened_its_output)
        process.kill()
        process.wait()
        self.assertEqual(os.listdir(self.folder), ["tmp"])


if __name__ == "__main__":
    unittest.main()
