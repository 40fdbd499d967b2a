"""Times the factorizations of a leave-one-out sweep, for each job that arrives as a line of JSON."""

import json
import sys
import time

import numpy as np
from scipy.linalg import lapack
from scipy.spatial.distance import cdist


def leave_one_out(squared_distances, values, epsilon):
    """The root mean square of Rippa's errors for the Gaussian, from one LU factorization."""
    matrix = np.exp(-(epsilon**2) * squared_distances)
    factors, pivots, _ = lapack.dgetrf(matrix.T, overwrite_a=True)
    coefficients, _ = lapack.dgetrs(factors, pivots, values)
    inverse, _ = lapack.dgetri(factors, pivots, lwork=64 * len(values), overwrite_lu=True)
    return np.sqrt(np.mean((coefficients / np.diag(inverse)) ** 2))


for line in sys.stdin:
    job = json.loads(line)
    points, values = np.array(job["points"]), np.array(job["values"])
    start = time.perf_counter()
    squared_distances = cdist(points, points, "sqeuclidean")
    answer = [leave_one_out(squared_distances, values, epsilon) for epsilon in job["epsilons"]]
    milliseconds = 1000 * (time.perf_counter() - start)
    print(json.dumps({"milliseconds": milliseconds, "answer": answer}), flush=True)
