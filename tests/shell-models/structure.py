"""The shell model of a bridge of any straight framing, and what is read from its movements."""
import math
from bisect import bisect_left
from functools import cache

from framing import Section, amount
from shells import CONCRETE, E, Model, orthotropic, spaced

ELEMENT_LENGTH, WEB_ELEMENTS, HALF_FLANGE_ELEMENTS, BAY_ELEMENTS = 18, 8, 2, 6
CONNECTION_PLATE, BEARING_STIFFENER = 0.5, 1.0  # thicknesses; both are in pairs, out to the flange tips
BEARING_AREA = 1000  # of a bar 1 in long, whose shortening gives the reaction
SACRIFICIAL = 0.5
TOP, BOTTOM = 0, 1


def between(start, end, share):
    return tuple(a + share * (b - a) for a, b in zip(start, end))


def parabola(xs, value, x):
    """Through the values at the three of xs that are nearest to x; `value` takes an index."""
    first = max(0, min(bisect_left(xs, x) - 1, len(xs) - 3))
    if first and x - xs[first - 1] < xs[first + 2] - x:
        first -= 1
    near = range(first, min(first + 3, len(xs)))
    return sum(value(i) * math.prod((x - xs[j]) / (xs[i] - xs[j]) for j in near if j != i) for i in near)


def materials(section):
    """Of the web and the flanges. Plates meet at their middle planes, which counts the corners twice and
    leaves out a rolled shape's fillets; the moduli restore the section's I, and a rolled shape's J."""
    web = section.web * section.h * (
        section.h ** 2 / 12 + (section.flanges[TOP].z - section.h / 2 - section.centroid) ** 2)
    flanges = sum(b * t * (t * t / 12 + (z - section.centroid) ** 2) for b, t, z in section.flanges)
    shear = 1
    if section.rolled_j:
        shear = (3 * section.rolled_j - section.h * section.web ** 3) / sum(
            b * t ** 3 for b, t, _ in section.flanges)
    return orthotropic((section.inertia - flanges) / web, 1), orthotropic(1, shear)


class Structure:
    """The steel, with the deck of the first `hardened` pours."""

    def __init__(self, bridge, hardened=0, fineness=1):
        self.bridge, self.fineness, self.model = bridge, fineness, Model()
        shape = bridge.find("cross-frames").get("shape")
        self.beam = shape and Section.rolled(shape)
        # Where a stress may jump or kink.
        self.breaks = {girder: sorted({*bridge.braces(girder), *bridge.changes(girder)})
                       for girder in bridge.girders}
        self.stations = {girder: self.find_stations(girder) for girder in bridge.girders}
        self.members, self.gauges, self.bearings = {}, {}, {}
        for girder in bridge.girders:
            self.add_girder(girder)
            self.add_bearings(girder)
        for frame in bridge.frames:
            (self.add_beam if frame.kind == "beam" else self.add_truss)(frame)
        for pour in bridge.pours[:hardened]:
            self.add_slab(*sorted(pour))

    def find_stations(self, girder):
        """Counted on girder 1's scale, so that girders with the same breaks have matching meshes."""
        first, breaks, stations = self.bridge.girders[0], self.breaks[girder], [0]
        for start, end in zip(breaks, breaks[1:]):
            length = first.take(end, girder) - first.take(start, girder)
            parts = max(math.ceil(length / ELEMENT_LENGTH - 1e-3), 3)  # a parabola needs three
            stations += spaced(start, end, self.fineness * parts)[1:]
        return stations

    def point(self, girder, at, flange, across=0):
        """`across` is 1 at the left tip. A change of section takes the mean of its sides."""
        width, _, z = between(*(girder.section(at + step).flanges[flange] for step in (-0.01, 0.01)), 0.5)
        return round(girder.start + round(at, 6), 3), girder.y + across * width / 2, z

    def levels(self, girder, at):
        """The heights of the web's nodes, among them those of a beam diaphragm's."""
        bottom, top = (self.point(girder, at, flange)[2] for flange in (BOTTOM, TOP))
        if not self.beam:
            return spaced(bottom, top, WEB_ELEMENTS * self.fineness)
        middle = -self.bridge.girders[0].section(0).depth / 2
        low, high = middle - self.beam.h / 2, middle + self.beam.h / 2
        return (spaced(bottom, low, self.fineness)[:-1] + spaced(low, high, 2 * self.fineness)
                + spaced(high, top, self.fineness)[1:])

    def web_point(self, girder, at, row, across=0):
        levels = self.levels(girder, at)
        ends = [self.point(girder, at, flange, across) for flange in (BOTTOM, TOP)]
        return *between(*ends, row / (len(levels) - 1))[:2], levels[row]

    def add_girder(self, girder):
        stations, rows = self.stations[girder], range(len(self.levels(girder, 0)))
        columns = spaced(-1, 1, 2 * HALF_FLANGE_ELEMENTS * self.fineness)
        for ends in zip(stations, stations[1:]):
            section = girder.section(sum(ends) / 2)
            web, flanges = materials(section)
            self.model.plate(lambda at, row: self.web_point(girder, at, row), ends, rows, section.web, web)
            for flange in TOP, BOTTOM:
                self.model.plate(lambda at, across: self.point(girder, at, flange, across), ends, columns,
                                 section.flanges[flange].thickness, flanges)
        for at in self.bridge.braces(girder):
            on_bearing = any(math.isclose(at, support, abs_tol=0.01) for support in girder.supports)
            self.model.plate(lambda across, row: self.web_point(girder, at, row, across), columns, rows,
                             BEARING_STIFFENER if on_bearing else CONNECTION_PLATE)

    def add_bearings(self, girder):
        for at in girder.supports:
            seat = self.point(girder, at, BOTTOM)
            for axis, name in list(enumerate(("longitudinal", "lateral", "vertical")))[at > 0:]:
                ground = tuple(each + (i == axis) for i, each in enumerate(seat))
                self.model.bar(seat, ground, BEARING_AREA)
                self.model.hold(ground, 1, 2, 3)
                self.bearings[girder, at, name] = seat, ground, BEARING_AREA

    def ends(self, frame):
        return list(zip(self.bridge.girders[frame.bay:], frame.ats))

    def add_truss(self, frame):
        top, bottom = ([self.point(*end, flange) for end in self.ends(frame)] for flange in (TOP, BOTTOM))
        chord, diagonal = self.bridge.area("chord"), self.bridge.area("diagonal")
        feet = bottom[::-1]
        members = {"top-chord": (*top, chord), "bottom-left": (*bottom, chord),
                   "bottom-right": (*bottom, chord)}
        if frame.kind == "k":
            joint = between(*bottom, 0.5)
            feet = joint, joint
            members.update({"bottom-left": (bottom[0], joint, chord),
                            "bottom-right": (bottom[1], joint, chord)})
            # Nothing else holds the joint out of the frame's plane, so this bar carries no force.
            stay = joint[0] + 1, *joint[1:]
            self.model.bar(joint, stay, 1e-4)
            self.model.hold(stay, 1, 2, 3)
        if frame.kind != "struts":
            members.update({"left-diagonal": (top[0], feet[0], diagonal),
                            "right-diagonal": (top[1], feet[1], diagonal)})
        for bar in dict.fromkeys(members.values()):
            self.model.bar(*bar)
        self.members[frame] = members

    def add_beam(self, frame):
        """As it is bolted: only its web meets the connection plates, which on a skew are turned to it."""
        ends, n = self.ends(frame), self.fineness
        webs = [self.point(*end, TOP) for end in ends]
        tips = [girder.section(at).flanges[TOP].width / 2 / (webs[0][1] - webs[1][1]) for girder, at in ends]
        shares = spaced(tips[0], 1 - tips[1], 8 * n)
        levels = self.levels(*ends[0])[n:-n]

        def place(share, z, aside=0):
            (x, y, _), (dx, dy) = between(*webs, share), (webs[1][i] - webs[0][i] for i in (0, 1))
            return x - aside * dy / math.hypot(dx, dy), y + aside * dx / math.hypot(dx, dy), z

        self.model.plate(place, shares, levels, self.beam.web)
        for (width, thickness, _), z in zip(self.beam.flanges, (levels[-1], levels[0])):
            self.model.plate(lambda share, aside: place(share, z, aside), shares,
                             spaced(-width / 2, width / 2, 2), thickness)
        # Two lengths of both flanges, clear of the connections, give the moment's straight line.
        self.gauges[frame] = [
            (sum(run) / 2, [[place(share, z) for share in run] for z in (levels[-1], levels[0])])
            for run in ((shares[2 * n], shares[4 * n]), (shares[4 * n], shares[6 * n]))]
        if abs(webs[0][0] - webs[1][0]) > 0.01:
            for end, plate in zip(ends, (spaced(0, shares[0], n), spaced(shares[-1], 1, n))):
                self.model.plate(place, plate, self.levels(*end), CONNECTION_PLATE)

    def add_slab(self, start, end):
        """A plate with no stiffness along the bridge stands for each haunch and its studs."""
        bridge, deck = self.bridge, self.bridge.find("deck")
        thickness, lines = amount(deck, "thickness") - SACRIFICIAL, []
        for girder in bridge.girders:
            low, high = (girder.take(at, bridge.girders[0]) for at in (start, end))
            ats = [at for at in self.stations[girder] if low - 0.01 < at < high + 0.01]
            tops = [self.point(girder, at, TOP) for at in ats]
            line = [(x, y, 2 * z + amount(deck, "haunch", "0 in") + thickness / 2) for x, y, z in tops]
            self.model.plate(lambda i, row: (tops, line)[row][i], range(len(ats)), (0, 1), 4,
                             orthotropic(1e-4, 0.5, 0))
            lines.append(line)
        strips = [(*pair, BAY_ELEMENTS) for pair in zip(lines, lines[1:])]
        for index, edge in bridge.edges.items():
            coping = [(x, y + edge.outward * edge.overhang, z) for x, y, z in lines[index]]
            strips.append((lines[index], coping, 2))
        for left, right, parts in strips:
            if len(left) != len(right):
                raise ValueError("A hardened deck needs the same breaks on every girder.")
            if left[0][1] < right[0][1]:
                left, right = right, left
            self.model.plate(lambda i, share: between(left[i], right[i], share), range(len(left)),
                             spaced(0, 1, parts * self.fineness), thickness, CONCRETE)

    def solve(self, loads):
        self.model.forces.clear()
        self.add_loads(loads, 1)
        return Response(self, self.model.solve())

    def buckle(self, factored_loads):
        self.model.forces.clear()
        for factor, loads in factored_loads:
            self.add_loads(loads, factor)
        return self.model.buckle()

    def add_loads(self, loads, factor):
        for load in loads:
            stations = self.stations[load.girder]
            for a, b in zip(stations, stations[1:]):
                low, high = max(a, load.start), min(b, load.end)
                if high > low:
                    share = ((low + high) / 2 - a) / (b - a)
                    section = load.girder.section((a + b) / 2)
                    self.push(load, section, a, factor * (high - low) * (1 - share))
                    self.push(load, section, b, factor * (high - low) * share)

    def push(self, load, section, at, length):
        for flange, sign in (TOP, 1), (BOTTOM, -1):
            point = self.point(load.girder, at, flange)
            self.model.push(point, 2, length * (load.left / 2 + sign * load.torque / section.h))
            down = load.own_weight * section.weight / 2 + load.down * (flange == TOP)
            self.model.push(point, 3, -length * down)


class Response:
    """Each reading is linear in the loads, so those of several responses may be added."""

    def __init__(self, structure, moved):
        self.structure, self.moved = structure, moved

    def stretch(self, girder, at):
        """The stations between two breaks; at a break, those towards the first support."""
        breaks = self.structure.breaks[girder]
        index = min(max(bisect_left(breaks, at - 0.001), 1), len(breaks) - 1)
        return [x for x in self.structure.stations[girder]
                if breaks[index - 1] - 0.001 < x < breaks[index] + 0.001]

    @cache
    def section(self, girder, at):
        """The columns of Spanwise's tables of girders. A stress is E times the strain along a flange."""
        ats, point = self.stretch(girder, at), self.structure.point
        section = girder.section((ats[0] + ats[-1]) / 2)
        middles = [(a + b) / 2 for a, b in zip(ats, ats[1:])]

        def movement(flange, axis):
            return parabola(ats, lambda i: self.moved(point(girder, ats[i], flange))[axis], at)

        def stress(flange, across):
            def in_element(i):
                start, end = (self.moved(point(girder, x, flange, across))[0] for x in ats[i:i + 2])
                return E * (end - start) / (ats[i + 1] - ats[i])
            return parabola(middles, in_element, at)

        twist = (movement(TOP, 1) - movement(BOTTOM, 1)) / section.h
        found = {"deflection": (movement(TOP, 2) + movement(BOTTOM, 2)) / 2, "twist": twist,
                 "sway": movement(TOP, 1) - twist * (section.flanges[TOP].z + section.depth / 2)}
        top, bottom = ([stress(flange, across) for across in (-1, 0, 1)] for flange in (TOP, BOTTOM))
        means = [(right + 2 * middle + left) / 4 for right, middle, left in (top, bottom)]
        for flange, name, (right, _, left) in (TOP, "top", top), (BOTTOM, "bottom", bottom):
            beyond = section.flanges[flange].thickness / 2 / section.h
            found[f"{name}-stress"] = means[flange] + beyond * (means[flange] - means[1 - flange])
            found[f"{name}-lateral"] = (left - right) / 2
        return found

    def tension(self, start, end, area):
        moves = zip(start, end, self.moved(start), self.moved(end))
        return E * area * sum((b - a) * (v - u) for a, b, u, v in moves) / math.dist(start, end) ** 2

    @cache
    def frame(self, frame):
        if frame.kind != "beam":
            return {name: self.tension(*bar) for name, bar in self.structure.members[frame].items()}
        modulus = self.structure.beam.inertia / self.structure.beam.h
        (a, first), (b, second) = ((share, modulus * (self.tension(*bottom, 1) - self.tension(*top, 1)))
                                   for share, (top, bottom) in self.structure.gauges[frame])
        return {f"{side}-moment": (first + (second - first) * (share - a) / (b - a)) / 12
                for share, side in enumerate(("left", "right"))}

    def bearing(self, girder, at):
        return {key[2]: self.tension(*bar) for key, bar in self.structure.bearings.items()
                if key[:2] == (girder, at)}
