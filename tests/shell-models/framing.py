"""Reads the steel bridge of a project file, as far as the shell models need it. Units are kips and inches.

x runs up-station, y to the left and z up from the tops of the webs. Girders, bays and supports count from 0.
"""
import math
from typing import NamedTuple
from xml.etree import ElementTree

UNITS = {"in": 1, "ft": 12, "in2": 1, "deg": math.pi / 180, "%": 0.01, "lb": 0.001, "plf": 0.001 / 12,
         "psf": 0.001 / 144, "pcf": 0.001 / 1728}
# AISC Steel Construction Manual, Tables 1-1 and 1-7: d, bf, tw, tf, Ix and J; an angle's area.
W_SHAPES = {"W18x35": (17.7, 6, 0.3, 0.425, 510, 0.506), "W36x135": (35.6, 12, 0.6, 0.79, 7800, 7),
            "W36x170": (36.2, 12, 0.68, 1.1, 10500, 15.1), "W40x167": (38.6, 11.8, 0.65, 1.03, 11600, 14)}
ANGLES = {"L4x4x3/8": 2.86, "L5x5x1/2": 4.79}
ECCENTRIC_CONNECTION = 0.65  # LRFD 4.6.3.3.4


def amount(element, name, default=None):
    number, unit = (default if element is None else element.get(name, default)).split()
    return float(number) * UNITS[unit]


def numbers(text, count):
    named = {"all": range(count), "outer": (0, count - 1), "none": ()}
    return list(named[text]) if text in named else [int(each) - 1 for each in text.split()]


class Flange(NamedTuple):
    width: float
    thickness: float
    z: float


class Section:
    def __init__(self, top, depth, web, bottom):
        """Each flange is a width and a thickness."""
        self.depth, self.web = depth, web
        self.flanges = Flange(*top, top[1] / 2), Flange(*bottom, -depth - bottom[1] / 2)
        self.h = self.flanges[0].z - self.flanges[1].z
        plates = [*self.flanges, Flange(web, depth, -depth / 2)]
        area = sum(b * t for b, t, _ in plates)
        self.weight = area * 490 * UNITS["pcf"]
        self.centroid = sum(b * t * z for b, t, z in plates) / area
        self.inertia = sum(b * t * (t * t / 12 + (z - self.centroid) ** 2) for b, t, z in plates)
        self.rolled_j = None

    @classmethod
    def rolled(cls, name):
        d, bf, tw, tf, inertia, j = W_SHAPES[name]
        section = cls((bf, tf), d - 2 * tf, tw, (bf, tf))
        section.weight, section.inertia, section.rolled_j = int(name.split("x")[1]) * UNITS["plf"], inertia, j
        return section

    @classmethod
    def read(cls, segment):
        if "shape" in segment.attrib:
            return cls.rolled(segment.get("shape"))
        top, bottom = ([amount(segment, f"{side}-{size}") for size in ("width", "thickness")]
                       for side in ("top", "bottom"))
        return cls(top, amount(segment, "web-depth"), amount(segment, "web-thickness"), bottom)


class Girder:
    """Positions on it are from its own first support, which is at x = start."""

    def __init__(self, index, y, support_xs):
        self.index, self.y, self.start = index, y, support_xs[0]
        self.supports = [x - self.start for x in support_xs]
        self.length = self.supports[-1]
        self.segments = []  # each one's end and section

    def take(self, at, other):
        """The position at the same fraction of the same span as one on the other girder."""
        span = sum(at > support for support in other.supports[1:-1])
        (a, b), (c, d) = other.supports[span:span + 2], self.supports[span:span + 2]
        return c + (at - a) / (b - a) * (d - c)

    def section(self, at):
        return next((section for end, section in self.segments if at <= end), self.segments[-1][1])


class Frame(NamedTuple):
    bay: int
    ats: tuple  # on its left and right girders
    kind: str  # x, k, beam or struts


class Edge(NamedTuple):
    outward: int  # the sign of y
    overhang: float
    walkway: float
    on_bracket: bool


class Bridge:
    def __init__(self, path):
        self.element = ElementTree.parse(path).find("steel-bridge")
        self.name, self.find = self.element.get("name"), self.element.find
        self.girders = list(self.read_girders())
        for girder in self.girders:
            self.read_segments(girder)
        self.first_section = Section.read(self.find("segment"))
        self.frames = list(self.read_frames())
        self.edges = {0: self.read_edge("left", 1), len(self.girders) - 1: self.read_edge("right", -1)}
        self.pours = [(amount(pour, "from"), amount(pour, "to")) for pour in self.element.iter("pour")]
        self.pours = self.pours or [(0, self.girders[0].length)]

    def read_girders(self):
        framing, lines, x, y = self.find("framing"), [], 0, 0
        for number, span in enumerate([*self.element.iter("span"), None], 1):
            skew = amount(self.find(f"support[@number='{number}']"), "skew", framing.get("skew", "0 deg"))
            lines.append((x, math.tan(skew)))
            x += amount(span, "length", "0 ft")
        for index in range(int(framing.get("girders"))):
            yield Girder(index, y, [x - y * slope for x, slope in lines])
            y -= amount(self.find(f"bay[@number='{index + 1}']"), "spacing", framing.get("spacing"))

    def girder_of(self, element):
        return self.girders[int(element.get("on", 1)) - 1]

    def read_segments(self, girder):
        segments = self.element.findall("segment")
        own = [each for each in segments
               if girder.index in numbers(each.get("girders", "none"), len(self.girders))]
        for each in own or [each for each in segments if "girders" not in each.attrib]:
            end = girder.take(amount(each, "to"), self.girder_of(each))
            girder.segments.append((end, Section.read(each)))

    def read_frames(self):
        common, bays = self.find("cross-frames"), list(zip(self.girders, self.girders[1:]))
        for bay, (left, right) in enumerate(bays):
            yield from (Frame(bay, ats, common.get("type")) for ats in zip(left.supports, right.supports))
        for line in self.element.iter("diaphragm"):
            at, on = amount(line, "at"), self.girder_of(line)
            kinds = {bay: line.get("type", common.get("type"))
                     for bay in numbers(line.get("bays", "all"), len(bays))}
            kinds.update((bay, "struts") for bay in numbers(line.get("struts", "none"), len(bays)))
            for bay, kind in kinds.items():
                ats = tuple(at + on.start - girder.start if common.get("layout") == "square"
                            else girder.take(at, on) for girder in bays[bay])
                if all(0 < each < girder.length for each, girder in zip(ats, bays[bay])):
                    yield Frame(bay, ats, kind)

    def read_edge(self, side, outward):
        edge = self.find(f"edge[@side='{side}']")
        return Edge(outward, amount(edge, "overhang", self.find("deck").get("overhang")),
                    amount(edge, "walkway-width", "2 ft"), edge is None or edge.get("screed") != "girder")

    def area(self, member):
        """Of a chord or a diagonal."""
        frames = self.find("cross-frames")
        if member in frames.attrib:
            return ECCENTRIC_CONNECTION * ANGLES[frames.get(member)]
        return amount(frames, f"{member}-area")

    def braces(self, girder):
        return sorted({round(at, 6) for frame in self.frames for side, at in enumerate(frame.ats)
                       if frame.bay + side == girder.index})

    def changes(self, girder):
        """Its ends, changes of section and joints between pours."""
        joints = [girder.take(at, self.girders[0]) for pour in self.pours for at in pour]
        return sorted({round(at, 6) for at in [0, *joints, *(end for end, _ in girder.segments)]})
