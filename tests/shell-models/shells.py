"""A CalculiX model made of flat four-node shells and pinned bars. Units are kips and inches."""
import hashlib
import os
import subprocess
import tempfile
from collections import defaultdict
from pathlib import Path

E, POISSON = 29000, 0.2946
STEEL, CONCRETE = f"*ELASTIC\n{E}, {POISSON}", f"*ELASTIC\n{E / 8}, 0.2"
# The output of each job, by a hash of its input, so that only new jobs take time.
KEPT = Path(__file__).resolve().parents[2] / "build" / "shell-models"


def orthotropic(along, shear, poisson=POISSON):
    """Steel with factors on its modulus along x and on its shear modulus."""
    modulus = shear * E / (2 + 2 * POISSON)
    return (f"*ELASTIC, TYPE=ENGINEERING CONSTANTS\n{along * E:.6g}, {E}, {E}, "
            f"{poisson}, {poisson}, {poisson}, {modulus:.6g}, {modulus:.6g}\n{modulus:.6g}")


def spaced(start, end, parts):
    return [start + (end - start) * i / parts for i in range(parts + 1)]


class Model:
    """Points are (x, y, z); plates that have a point in common are joined there."""

    def __init__(self):
        self.nodes = {}
        self.plates = defaultdict(list)
        self.bars = []
        self.held = set()
        self.forces = defaultdict(float)

    def node(self, point):
        # The nudge rounds a tie one way, whatever arithmetic led to it.
        rounded = tuple(round(each + 1.7e-8, 3) + 0.0 for each in point)
        return self.nodes.setdefault(rounded, len(self.nodes) + 1)

    def plate(self, place, us, vs, thickness, material=STEEL, offset=0):
        for u0, u1 in zip(us, us[1:]):
            for v0, v1 in zip(vs, vs[1:]):
                corners = (u0, v0), (u1, v0), (u1, v1), (u0, v1)
                self.plates[material, thickness, offset].append([self.node(place(*c)) for c in corners])

    def bar(self, start, end, area):
        length = sum((a - b) ** 2 for a, b in zip(start, end)) ** 0.5
        self.bars.append((self.node(start), self.node(end), E * area / length))

    def hold(self, point, *axes):
        self.held.update((self.node(point), axis) for axis in axes)

    def push(self, point, axis, force):
        self.forces[self.node(point), axis] += force

    def lines(self, procedure):
        yield "*NODE, NSET=NALL"
        yield from (f"{number}, {x}, {y}, {z}" for (x, y, z), number in self.nodes.items())
        number = 0
        for index, ((material, thickness, offset), quads) in enumerate(self.plates.items()):
            yield f"*ELEMENT, TYPE=S4, ELSET=P{index}"
            for number, quad in enumerate(quads, number + 1):
                yield ", ".join(map(str, [number, *quad]))
            yield f"*MATERIAL, NAME=M{index}\n{material}"
            yield f"*SHELL SECTION, ELSET=P{index}, MATERIAL=M{index}, OFFSET={offset}\n{thickness}"
        # CalculiX 2.20 counts a spring twice in buckling: a post held by a spring k sways at 2 k L.
        counted = 2 if procedure.startswith("*BUCKLE") else 1
        for number, (start, end, stiffness) in enumerate(self.bars, number + 1):
            yield f"*ELEMENT, TYPE=SPRINGA, ELSET=B{number}\n{number}, {start}, {end}"
            yield f"*SPRING, ELSET=B{number}\n\n{stiffness / counted:.4f}"
        yield "*BOUNDARY"
        yield from (f"{node}, {axis}, {axis}" for node, axis in sorted(self.held))
        yield f"*STEP\n{procedure}\n*CLOAD"
        yield from (f"{node}, {axis}, {force:.9g}" for (node, axis), force in self.forces.items())
        yield "*NODE PRINT, NSET=NALL\nU\n*END STEP"

    def run(self, procedure):
        if len({tuple(round(each, 1) for each in point) for point in self.nodes}) < len(self.nodes):
            raise ValueError("Two nodes nearly coincide, so parts that should meet are not joined.")
        job = "\n".join(self.lines(procedure)) + "\n"
        kept = KEPT / hashlib.sha256(job.encode()).hexdigest()
        if not kept.exists():
            with tempfile.TemporaryDirectory() as folder:
                Path(folder, "job.inp").write_text(job)
                log = subprocess.run(["ccx", "job"], cwd=folder, capture_output=True, text=True,
                                     env={"OMP_NUM_THREADS": "1", **os.environ})
                if log.returncode or "*ERROR" in log.stdout:
                    raise RuntimeError(f"CalculiX failed:\n{log.stdout[-1000:]}")
                KEPT.mkdir(parents=True, exist_ok=True)
                kept.write_text(Path(folder, "job.dat").read_text())
        rows = [line.split() for line in kept.read_text().splitlines()]
        return [row for row in rows if row and row[0].isdigit()]

    def solve(self):
        """A function from a point to its three movements."""
        moved = {int(row[0]): [float(each) for each in row[1:]] for row in self.run("*STATIC")}
        return lambda point: moved[self.node(point)]

    def buckle(self):
        return min(float(row[1]) for row in self.run("*BUCKLE\n4") if len(row) == 2 and float(row[1]) > 0)
