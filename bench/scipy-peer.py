"""Times scipy on the fits that peers.ts writes to standard input."""

import json
import statistics
import sys
import time
from typing import Callable

import numpy
from scipy.optimize import linear_sum_assignment

candidates, seats_each, seats_are_rows, budget, most_runs = map(int, sys.argv[1:])
fits = numpy.frombuffer(sys.stdin.buffer.read()).reshape(candidates, -1).copy()


def with_a_line_for_each_seat() -> numpy.ndarray:
    scores = fits.T if seats_are_rows else fits
    return numpy.repeat(scores, seats_each, axis=0 if seats_are_rows else 1) if seats_each > 1 else scores


def measured(solve_once: Callable[[], float]) -> dict:
    times = []
    while len(times) < most_runs and sum(times) < budget:
        start = time.perf_counter()
        total = solve_once()
        times.append(1000 * (time.perf_counter() - start))
    return {"time": statistics.median_high(times), "total": total}


def total_of(table: numpy.ndarray, maximize: bool) -> float:
    return table[linear_sum_assignment(table, maximize=maximize)].sum()


converting = measured(lambda: total_of(with_a_line_for_each_seat(), True))
# scipy copies a table that it must negate or that is not stored by rows. This one it takes as it is.
costs = numpy.ascontiguousarray(-with_a_line_for_each_seat())
print(json.dumps({"converting": converting, "ready": measured(lambda: -total_of(costs, False))}))
