"""Times Crank-Nicolson steps of the Brusselator with two sweeps, on the Laplacian that each job brings as a line of JSON."""

import json
import sys
import time

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

BEST_ORDER = {"permc_spec": "MMD_AT_PLUS_A", "diag_pivot_thresh": 0, "options": {"SymmetricMode": True}}

for line in sys.stdin:
    job = json.loads(line)
    u, v, inner = np.array(job["u"]), np.array(job["v"]), np.array(job["inner"], dtype=float)
    a, b, dt = job["a"], job["b"], job["step"]
    laplacian = sparse.csr_matrix((job["values"], job["indices"], job["starts"]), (len(u), len(u)))
    identity, inside = sparse.eye(len(u)), sparse.diags(inner)
    operators = [inside @ (job["d"] * laplacian - (b + 1) * identity), inside @ (job["d"] * laplacian)]
    solve_u, solve_v = (splu((identity - dt / 2 * k).tocsc(), **BEST_ORDER).solve for k in operators)
    ahead_u, ahead_v = ((identity + dt / 2 * k).tocsr() for k in operators)
    half = dt / 2 * inner

    start = time.perf_counter()
    for _ in range(job["steps"]):
        reaction = u * u * v
        known_u = ahead_u @ u + half * (2 * a + reaction)
        known_v = ahead_v @ v + half * (b * u - reaction)
        for sweep in range(2):
            if sweep:
                reaction = u * u * v
            u = solve_u(known_u + half * reaction)
            v = solve_v(known_v + half * (b * u - reaction))
    print(json.dumps({"milliseconds": 1000 * (time.perf_counter() - start), "answer": u.tolist()}), flush=True)
