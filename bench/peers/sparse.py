"""Times SciPy's splu on an RBF-FD matrix for Poisson's equation, for each job that arrives as a line of JSON.

The answer is the time that forming the matrix took.
"""

import json
import sys
import time

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu
from scipy.spatial import cKDTree
from scipy.stats import qmc

POWERS = [(a, b) for a in range(4) for b in range(4 - a)]

# The fastest of SuperLU's orderings on these matrices, kept by pivoting on the diagonal.
BEST_ORDER = {"permc_spec": "MMD_AT_PLUS_A", "diag_pivot_thresh": 0, "options": {"SymmetricMode": True}}


def laplacian_weights(offsets):
    """For r^5 and cubics, on stencils given relative to their first node."""
    count, size, _ = offsets.shape
    scale = np.linalg.norm(offsets[:, -1], axis=1)
    x = offsets / scale[:, None, None]
    polynomials = np.stack([x[..., 0] ** a * x[..., 1] ** b for a, b in POWERS], axis=2)
    systems = np.zeros((count, size + len(POWERS), size + len(POWERS)))
    systems[:, :size, :size] = np.linalg.norm(x[:, :, None] - x[:, None], axis=3) ** 5
    systems[:, :size, size:] = polynomials
    systems[:, size:, :size] = polynomials.transpose(0, 2, 1)
    sides = np.zeros(systems.shape[:2])
    sides[:, :size] = 25 * np.linalg.norm(x, axis=2) ** 3
    sides[:, size + POWERS.index((2, 0))] = sides[:, size + POWERS.index((0, 2))] = 2
    return np.linalg.solve(systems, sides[..., None])[:, :size, 0] / scale[:, None] ** 2


def poisson_matrix(count, stencil):
    """Halton nodes in the unit square, and evenly spaced nodes with given values on its sides."""
    t = np.linspace(0, 1, round(count**0.5), endpoint=False)
    rim = np.vstack([np.c_[t, 0 * t], np.c_[1 + 0 * t, t], np.c_[1 - t, 1 + 0 * t], np.c_[0 * t, 1 - t]])
    inner = qmc.Halton(2, scramble=False).random(count - len(rim) + 1)[1:]
    nodes = np.vstack([inner, rim])
    near = cKDTree(nodes).query(inner, stencil)[1]
    weights = np.vstack([laplacian_weights(nodes[part] - nodes[part[:, :1]]) for part in np.array_split(near, 100)])
    rows = sparse.csr_matrix((weights.ravel(), near.ravel(), stencil * np.arange(len(inner) + 1)), (len(inner), count))
    return sparse.vstack([rows, sparse.eye(len(rim), count, len(inner))]).tocsc()


for line in sys.stdin:
    job = json.loads(line)
    before = time.perf_counter()
    matrix = poisson_matrix(job["count"], job["stencil"])
    start = time.perf_counter()
    factors = splu(matrix, **BEST_ORDER)
    milliseconds = 1000 * (time.perf_counter() - start)
    print(json.dumps({"milliseconds": milliseconds, "answer": [1000 * (start - before)]}), flush=True)
    del matrix, factors
