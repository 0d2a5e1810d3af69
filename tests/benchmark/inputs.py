"""The benchmark's texts, as files."""
import gzip
import os
import subprocess
from pathlib import Path
from typing import Optional

GENOMES = Path("/usr/share/doc/ragout/examples")  # From Debian's ragout-examples.
FASTA = {
    "E.coli": "E.Coli/references/MG1655-K12.fasta.gz",
    "V.cholerae": "V.Cholerae/references/O395.fasta.gz",
    "H.pylori": "H.Pylori/references/*.gz",
    "S.aureus": "S.Aureus/references/*.gz",
    "S.aureus-2": "S.Aureus/references/[CJ]*.gz",
}
# Files that are joined, and then cut to a length. From Debian's libstdc++-12-dev, libboost1.74-dev
# and cmake.
JOINED = {
    "headers": ("/usr/include/c++/12/bits", "*.h", None),
    "libstdc++": ("/usr/include/c++/12", "**/*", 10_000_000),
    "phoenix": ("/usr/include/boost/phoenix", "**/preprocessed/*", 4_000_000),
    "cmake": ("/usr/bin", "cmake", None),
}
GENERATED = {
    "rand77": ("rand77", 2_097_152),
    "edit-history": ("edit-history", 50_000_000),
    "fibonacci-50MB": ("fibonacci", 50_000_000),
    "fib41": ("fibonacci", 267_914_296),
    "edit-history-1GB": ("edit-history", 1_000_000_000),
}
# No profile of an input on the second list is used to tune the engine.
TUNED = ["world192.txt", "bible.txt", "E.coli", "rand77", "edit-history", "fib41"]
UNTUNED = ["V.cholerae", "H.pylori", "libstdc++", "phoenix", "cmake"]
USUAL = TUNED + UNTUNED


def prepare(name: str, program: Path, folder: Path) -> Optional[Path]:
    """The file for a name of this module, a corpus file or a path. None if it cannot be had."""
    path = folder / name
    if name in GENERATED:
        family, length = GENERATED[name]
        subprocess.run([str(program), "generate", family, f"--length={length}", "-o", str(path)],
                       check=True)
        return path
    if name in FASTA:
        sources = sorted(GENOMES.glob(FASTA[name]))
        with path.open("wb") as joined:
            for source in sources:
                with gzip.open(source) as lines:
                    joined.writelines(line.strip() for line in lines if not line.startswith(b">"))
        return path if sources else None
    if name in JOINED:
        root, pattern, limit = JOINED[name]
        sources = sorted(source for source in Path(root).glob(pattern) if source.is_file())
        path.write_bytes(b"".join(source.read_bytes() for source in sources)[:limit])
        return path if sources else None
    corpus = Path(os.environ.get("MRREPAIR_DATA", ".")) / "corpus"
    return next((file for file in (Path(name), corpus / name) if file.is_file()), None)
