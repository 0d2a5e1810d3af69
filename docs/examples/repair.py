"""RePair by the definition: repair.py INPUT OUTPUT."""
import json
import sys
from collections import Counter
from pathlib import Path

text = list(Path(sys.argv[1]).read_bytes())
rules: list[tuple[int, int]] = []
while top := Counter(zip(text, text[1:])).most_common(1):
    pair, frequency = top[0]
    if frequency < 2:
        break
    shorter: list[int] = []
    for symbol in text:
        if shorter and (shorter[-1], symbol) == pair:
            shorter[-1] = 256 + len(rules)
        else:
            shorter.append(symbol)
    text = shorter
    rules.append(pair)
Path(sys.argv[2]).write_text(json.dumps({"rules": rules, "start": text}))
