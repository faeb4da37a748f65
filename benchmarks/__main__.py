"""`make bench`. Name some groups to run only those, as in `make bench ONLY="sweep growth"`."""

import statistics
import sys
import tempfile
from pathlib import Path

from growth import growth
from measure import Results
from peers import peers
from speed import commands, stress, sweep

GROUPS = {group.__name__: group for group in (commands, sweep, stress, peers, growth)}

if unknown := set(sys.argv[1:]) - set(GROUPS):
    sys.exit(f"no such group: {', '.join(unknown)}; the groups are {', '.join(GROUPS)}")
results = Results()
results.take_unit()
results.take_unit()
with tempfile.TemporaryDirectory() as scratch:
    for name in sys.argv[1:] or GROUPS:
        GROUPS[name](results, Path(scratch))
print(f"1 K = {statistics.median(results.units):.2f} s, from {min(results.units):.2f} to {max(results.units):.2f}")
sys.exit(1 if results.over else 0)
