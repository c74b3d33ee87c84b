"""One state of the large bridges in SciPy's sparse solvers, SuperLU and ARPACK, for comparison.

Its argument is the bench-system program, which gives the matrices. Assembling them is not timed."""
import statistics
import subprocess
import sys
import time

try:
    import numpy
    from scipy import sparse
    from scipy.sparse import linalg
except ImportError:
    print("This needs SciPy.")
    sys.exit(77)

RUNS = 3


def read(program, size):
    text = subprocess.run([program, "matrices", *size.split()], capture_output=True, text=True,
                          check=True).stdout
    entries = {}
    for name, *numbers in map(str.split, text.splitlines()):
        entries.setdefault(name, []).append(numbers)
    return {name: numpy.array(rows, dtype=float) for name, rows in entries.items()}


def symmetric(entries, size):
    rows, columns, values = entries.T
    half = sparse.coo_matrix((values, (rows.astype(int), columns.astype(int))), (size, size))
    return (half + half.T - sparse.diags(half.diagonal())).tocsc()


def solve_state(stiffness, softening, loads):
    """Returns the processor's seconds for statics and for buckling, and the buckling factor."""
    start = time.process_time()
    factors = linalg.splu(stiffness, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0,
                          options={"SymmetricMode": True})
    factors.solve(loads)
    solved = time.process_time()
    inverse = linalg.LinearOperator(stiffness.shape, factors.solve, dtype=float)
    first = numpy.random.default_rng(1).standard_normal(len(loads))
    values, _ = linalg.eigsh(softening, 1, stiffness, Minv=inverse, which="LA", tol=1e-5, v0=first)
    return solved - start, time.process_time() - solved, 1 / values[0]


def main(program):
    for title, size in ("6 spans, 12 girders", "6 12 7 0"), ("6 spans, 16 girders, skew 30", "6 16 7 30"):
        entries = read(program, size)
        moved = entries["u"][:, 2]
        stiffness = symmetric(entries["K"], len(moved))
        softening = stiffness - symmetric(entries["S"], len(moved))
        runs = [solve_state(stiffness, softening, stiffness @ moved) for _ in range(RUNS)]
        statics, buckling, factor = map(statistics.median, zip(*runs))
        print(f"{title}, {len(moved)} freedoms, one state in SciPy: statics {1000 * statics:.0f} ms, "
              f"buckling {1000 * buckling:.0f} ms; factor {factor:.5f}, ours {entries['factor'][0, 2]:.5f}")


if __name__ == "__main__":
    main(sys.argv[1])
