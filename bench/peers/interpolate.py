"""Times SciPy's RBFInterpolator on each job that arrives as a line of JSON."""

import json
import sys
import time

import numpy as np
from scipy.interpolate import RBFInterpolator

for line in sys.stdin:
    job = json.loads(line)
    points, values, probes = (np.array(job[key]) for key in ("points", "values", "probes"))
    start = time.perf_counter()
    answer = RBFInterpolator(points, values, **job["method"])(probes)
    milliseconds = 1000 * (time.perf_counter() - start)
    print(json.dumps({"milliseconds": milliseconds, "answer": answer.tolist()}), flush=True)
