"""Times LAPACK's LU or pivoted QR on each job that arrives as a line of JSON."""

import json
import sys
import time

import numpy as np
from scipy import linalg

for line in sys.stdin:
    job = json.loads(line)
    # The stream of randomNumbers(1), column by column.
    matrix = np.random.RandomState(1).random_sample((job["size"], job["size"])).T
    start = time.perf_counter()
    if job["name"] == "lu":
        factors, _ = linalg.lu_factor(matrix, overwrite_a=True, check_finite=False)
    else:
        (factors, _), _, _ = linalg.qr(matrix, mode="raw", pivoting=True, check_finite=False)
    milliseconds = 1000 * (time.perf_counter() - start)
    print(json.dumps({"milliseconds": milliseconds, "answer": np.abs(factors.diagonal()).tolist()}), flush=True)
    del matrix, factors
