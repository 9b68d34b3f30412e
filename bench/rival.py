"""Times fluids on the rows given as JSON on standard input. Prints the best times in ms, and the sums of the results."""

import json
import statistics
import sys
import time

import fluids
from fluids.fittings import contraction_conical
from fluids.friction import Clamond

REPEATS = int(sys.argv[1])
rows = [(r["d1"], r["d2"], r["length"], r["outletRe"], r["roughness"]) for r in json.load(sys.stdin)]
pairs = [(re, roughness / d2) for _, d2, _, re, roughness in rows]


def measure(work):
    times = []
    for _ in range(REPEATS):
        start = time.perf_counter()
        results = work()
        times.append(1000 * (time.perf_counter() - start))
    return {"time": min(times), "median": statistics.median(times), "sum": sum(results)}


# Clamond is the fastest exact solver that fluids has.
colebrook = measure(lambda: [Clamond(re, relative) for re, relative in pairs])
rennels = measure(lambda: [contraction_conical(d1, d2, l=l, Re=re, roughness=e) for d1, d2, l, re, e in rows])
print(json.dumps({"version": fluids.__version__, "colebrook": colebrook, "rennels": rennels}))
