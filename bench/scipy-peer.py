"""Times scipy on the fits that peers.ts writes to standard input."""

import json
import statistics
import sys
import time

import numpy
from scipy.optimize import linear_sum_assignment

candidates, seats_each, seats_are_rows, budget, most_runs = map(int, sys.argv[1:])
fits = numpy.frombuffer(sys.stdin.buffer.read()).reshape(candidates, -1).copy()

times: list[float] = []
while len(times) < most_runs and sum(times) < budget:
    start = time.perf_counter()
    scores = fits.T if seats_are_rows else fits
    if seats_each > 1:
        scores = numpy.repeat(scores, seats_each, axis=0 if seats_are_rows else 1)
    total = scores[linear_sum_assignment(scores, maximize=True)].sum()
    times.append(1000 * (time.perf_counter() - start))

print(json.dumps({"time": statistics.median_high(times), "total": total}))
