"""The manual says what the program does."""
import re
import unittest

from harness import ROOT, SANITIZED, ProgramTest

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(language):
    return [(page, block) for page in PAGES
            for block in re.findall(rf"^```{language}\n(.*?)^```", page.read_text(), re.S | re.M)]


class Tests(ProgramTest):
    @unittest.skipIf(SANITIZED, "the same commands run in other tests")
    def test_console_examples_print_what_is_shown(self):
        """A line "..." stands for any number of lines."""
        examples = [(page, example) for page, block in blocks("console")
                    for example in re.split(r"^\$ ", block, flags=re.M)[1:]]
        self.assertGreater(len(examples), 10)
        for page, example in examples:
            command, *shown = example.splitlines()
            output = self.execute("bash", "-c", command.replace("./run ", "mrrepair "), status=None)
            pattern = "".join(r"(?:.*\n)*" if line == "..." else re.escape(line) + "\n"
                              for line in shown)
            self.assertTrue(re.fullmatch(pattern, output.decode() + self.errors),
                            f"{page.name}: {command}\n{output.decode()}{self.errors}")

    def test_code_examples_are_the_files_that_the_tests_run(self):
        files = {path.read_text() for path in (ROOT / "docs/examples").glob("*.*")}
        self.assertEqual({block for _, block in blocks("cpp") + blocks("python")}, files)

    def test_the_figure_is_the_programs(self):
        self.mrrepair("verify", "--claim", "theorem-5-literal", "--svg", "figure.svg")
        self.assertEqual((self.folder / "figure.svg").read_text(),
                         (ROOT / "docs/theorem-5-literal.svg").read_text())

    def test_every_flag_is_in_the_manual_and_the_man_page(self):
        overview = self.mrrepair("--help").decode()
        commands = re.findall(r"^  ([a-z]+) ", overview.split("Subcommands:")[1], re.M)
        self.assertEqual(len(commands), 12)
        manual = "".join(page.read_text() for page in PAGES)
        man_page = (ROOT / "docs/mrrepair.1").read_text().replace("\\-", "-")
        for command in commands:
            usage = self.mrrepair(command, "--help").decode()
            self.assertIn(f"Example:\n  mrrepair {command} ", usage)
            for word in [command, *re.findall(r"--[a-z-]+", usage)]:
                self.assertTrue(word in manual and word in man_page, word)

    def test_links_lead_somewhere(self):
        for page in PAGES:
            for target in re.findall(r"\]\((?!http)([^)#]+)", page.read_text()):
                self.assertTrue((page.parent / target).exists(), f"{page.name}: {target}")


if __name__ == "__main__":
    unittest.main()
