"""Files as their users hold them give the clean file's result, or a message with the cause."""
import bz2
import gzip
import json
import lzma
import random
import struct
import unittest
import zlib

from harness import ProgramTest

GENOME = b">chr1 the first\nTTACGTAGGC\nATT\n>empty\n>chr2\nCCACGTAGGCATTGACGT\n"


def int32(*symbols):
    return struct.pack(f"<{len(symbols)}i", *symbols)


def bgzf_block(data):
    body = zlib.compress(data)[2:-4]
    return (b"\x1f\x8b\x08\x04\0\0\0\0\0\xff\6\0BC\2\0" + struct.pack("<H", len(body) + 25) + body
            + struct.pack("<II", zlib.crc32(data), len(data)))


class Tests(ProgramTest):
    def navarro(self, rules, start):
        self.file("g.C", int32(*start))
        return self.file("g.R", int32(*rules))

    def fasta(self, contents):
        return ["repeats", self.file("genome", contents), "--symbols", "fasta"]

    def test_every_argument_is_taken_as_typed(self):
        self.file("x", "wrong")
        for name in ["[x]", "[a,b]", "[]", "++", "%%", "verify", "a=b", " x ", "'x'", "-5"]:
            self.mrrepair("compress", self.file(name, name), "-o", "[out]")
            self.assertEqual(self.mrrepair("decompress", "[out]").decode(), name)
        for text in ["", "[x]", "[a,b]", "--", "++", "--json", "--top=", "=", "{}", "-"]:
            for words in [["--text", text], ["--text=" + text]]:
                self.assertEqual(self.json("compare", *words, "--algorithm", "repair")["rows"][0]
                                 ["input"], text)
        self.assertEqual(self.json("grammar", "--", self.file("--text", "abc"))["length"], 3)
        self.refuses("needs a name", "grammar", "--output=", "x")
        self.mrrepair("search", "--maximize", "gsdrp", "--max-length", "3", "--state", "[s,t]")
        self.assertTrue(self.json("search", "--merge", "[s,t]")["complete"])

    def test_a_usage_line_shows_how_many_inputs_are_taken(self):
        for command, usage in [("grammar", "[INPUT]"), ("verify", "[INPUT...]"),
                               ("compare", "[INPUT...] [-- COMMAND...]"),
                               ("audit", "[INPUT] GRAMMAR"), ("expand", "GRAMMAR")]:
            self.assertIn(f"[OPTIONS] {usage}\n", self.mrrepair(command, "--help").decode())

    def test_a_top_down_grammar_expands_but_is_no_run(self):
        name = self.file("g", '{"rules": [[257,257],[97,97]], "start": [256,256]}')
        self.assertEqual(self.mrrepair("expand", name), b"a" * 8)
        for flags in [[], ["--as", "repair"]]:
            report = self.mrrepair("audit", "--text", "a" * 8, name, *flags, status=1)
            self.assertIn(b"derives the text, but its rules are not in the order", report)
        self.assertIn(b"length 8", self.mrrepair("audit", "--text", "a", name, status=1))

    def test_navarros_layout_for_integers(self):
        for size in [3, 8, 264, 70_000]:
            name = self.navarro([size, 0, size - 1, size, size], [size + 1, 1, size + 1])
            text = int32(*[0, size - 1] * 2, 1, *[0, size - 1] * 2)
            self.assertEqual((self.mrrepair("expand", name), self.errors), (text, ""))
            self.assertTrue(self.json("audit", self.file("g", text), "g")["legal"])
            self.assertEqual(self.errors, "")
        self.refuses("69999 is not a byte", "expand", name, "--symbols", "bytes")
        self.refuses("ends within rule 1", "expand", self.navarro([999, 0, 1, 999], [999]))

    def test_a_guess_at_a_navarro_file_is_told(self):
        name = self.navarro([256, 97, 98], [256, 256])
        self.assertEqual(self.mrrepair("expand", name), b"abab")
        self.assertIn("--symbols int32", self.errors)
        self.assertEqual(self.mrrepair("expand", name, "--symbols", "int32"), int32(*b"abab"))
        self.assertEqual(self.errors, "")
        self.assertEqual(self.mrrepair("expand", self.navarro([8, 0, 1, 2, 3], [8])), int32(0, 1))
        self.assertIn("fits both layouts", self.errors)

    def test_int32_in_every_command(self):
        text = int32(*[35615, 70_000, 0] * 3)  # It begins as gzip does.
        source = [self.file("text", text), "--symbols", "int32"]
        for output in ["g.json", "g.R"]:
            self.mrrepair("grammar", *source, "--algorithm", "repair", "-o", output)
            self.assertEqual(self.mrrepair("expand", output), text)
            self.assertTrue(self.json("audit", "text", output, "--as", "repair")["legal"])
        packed = self.mrrepair("compress", *source)
        self.assertEqual(self.mrrepair("decompress", "-", stdin=packed), text)
        self.assertEqual(self.mrrepair("decompress", "-", "--symbols", "integers", stdin=packed),
                         b"35615 70000 0 " * 2 + b"35615 70000 0\n")
        self.assertIn(b"35615 70000 0", self.mrrepair("repeats", *source))
        for command in ["verify", "orders", "compare"]:
            self.mrrepair(command, *source)
        self.assertEqual(self.mrrepair("generate", "fibonacci", "--length", "3", *source[1:]),
                         int32(*b"aba"))
        self.assertEqual(self.json("grammar", "--text", "1 2 3", *source[1:])["length"], 3)
        self.refuses("--symbols int32", "grammar", self.file("raw", int32(1, 2)), "--symbols",
                     "integers")
        self.mrrepair("grammar", self.file("decimals", "1 2\n"), *source[1:])
        self.assertIn("--symbols integers", self.errors)

    def test_packed_bytes_are_read_as_they_are_with_a_note(self):
        for pack, packing in [(gzip, "gzip"), (bz2, "bzip2"), (lzma, "xz")]:
            contents = pack.compress(GENOME)
            name = self.file("genome.fa.z", contents)
            for command in ["grammar", "repeats"]:
                self.assertEqual(self.json(command, name)["length"], len(contents))
                self.assertRegex(self.errors, rf"\Amrrepair: .* {packing} .*--symbols.*\n\Z")
            self.mrrepair("grammar", name, "--symbols", "bytes")
            self.assertEqual(self.errors, "")

    def test_gzip_is_read_whole_or_refused(self):
        clean = self.mrrepair(*self.fasta(GENOME))
        blocks = bgzf_block(GENOME[:20]) + bgzf_block(GENOME[20:])
        for contents in [gzip.compress(GENOME) + bytes(512), blocks + bgzf_block(b""),
                         blocks + bgzf_block(b"") + bytes(9),
                         gzip.compress(GENOME.decode().encode("utf-16-le"))]:
            self.assertEqual(self.mrrepair(*self.fasta(contents)), clean)
        for cause, contents in [("BGZF", blocks), ("BGZF", blocks + bytes(512)),
                                ("BGZF", blocks + bgzf_block(b"") + blocks),
                                ("cut short", blocks[:-3]), ("bzip2", bz2.compress(GENOME)),
                                ("not gzip", gzip.compress(GENOME) + b"\0more"),
                                ("inside its gzip", gzip.compress(gzip.compress(GENOME)))]:
            self.refuses(cause, *self.fasta(contents))

    def test_older_navarro_files_do_not_hide_a_damaged_grammar(self):
        def compress(text):
            self.mrrepair("grammar", "--text", text, "--algorithm", "repair", "-o", "g.R")
        compress("old old")
        for cause, contents in [("not valid JSON", '{"rules": [[97'), ("empty", ""),
                                ("promises", "4\n1\n2\n97\n"),
                                ("gzip", gzip.compress(b"{}")[:-3])]:
            self.refuses(cause, "expand", self.file("g", contents))
        self.assertEqual(self.mrrepair("expand", self.file("g", "prose")), b"old old")
        self.assertIn("another text", self.errors)
        for text in ["prose", '{"a": 1}', "1 2 1 2"]:
            compress(text)
            self.assertEqual(self.mrrepair("expand", self.file("g", text)).decode(), text)
            self.assertEqual(self.errors, "")

    def test_repeats_are_placed_by_record(self):
        command = self.fasta(GENOME + b">chr3\nGGGGG\n")
        self.assertEqual(self.json(*command, "--longest")["repeats"],
                         [{"position": 2, "length": 11, "frequency": 2, "record": "chr1",
                           "offset": 2}])
        self.assertRegex(self.mrrepair(*command, "--min-length", "4").decode(),
                         r"record +offset .*\n(.*\n)* +2 +4 +chr3 +0 +GGGG\n")
        self.assertIn(b"of 99 symbols or more", self.mrrepair(*command, "--min-length", "99"))
        odd = json.loads(self.mrrepair(*self.fasta(b'AC\n>"\xff\x1b\nGGG'), "--json"))
        self.assertEqual(odd["repeats"][0]["record"], '"\ufffd\x1b')

    def test_each_filter_of_repeats_narrows_the_whole_list(self):
        text = "".join(random.Random(1).choices("abc", k=300))

        def listed(*flags):
            return self.json("repeats", "--text", text, *flags)["repeats"]
        long = [repeat for repeat in listed() if repeat["length"] >= 4]
        by_length = sorted(long, key=lambda repeat: -repeat["length"])
        self.assertEqual(listed("--min-length", "4"), long)
        self.assertEqual(listed("--min-length", "4", "--top", "7"), long[:7])
        self.assertEqual(listed("--min-length", "4", "--most-frequent"),
                         [each for each in long if each["frequency"] == long[0]["frequency"]])
        self.assertEqual(listed("--longest"),
                         [each for each in long if each["length"] == by_length[0]["length"]])
        self.assertEqual(listed("--longest", "--top", "9"), by_length[:9])
        self.assertEqual(listed("--top", "0"), [])


if __name__ == "__main__":
    unittest.main()
