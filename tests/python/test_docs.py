"""The Python sessions of the manual print what is shown."""
import doctest
import re
import unittest
from pathlib import Path

import mrrepair as mr

ROOT = Path(__file__).resolve().parents[2]


class Tests(unittest.TestCase):
    def test_sessions_print_what_is_shown(self):
        runner = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS)
        pages = {page.name: "\n".join(re.findall(r"^```pycon\n(.*?)^```", page.read_text(),
                                                 re.S | re.M))
                 for page in [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]}
        for name, session in {**pages, "mrrepair": mr.__doc__}.items():
            runner.run(doctest.DocTestParser().get_doctest(session, {}, name, name, 0))
        failed, attempted = runner.summarize()
        self.assertEqual(failed, 0)
        self.assertGreater(attempted, 15)

    def test_every_function_is_described_and_in_the_manual(self):
        manual = (ROOT / "docs/python.md").read_text()
        for name in mr.__all__:
            if name[0].islower():
                self.assertTrue(getattr(mr, name).__doc__ and f"`{name}(" in manual, name)


if __name__ == "__main__":
    unittest.main()
