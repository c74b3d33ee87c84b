"""The loads of a deck pour on each girder, with Spanwise's default construction loads."""
from typing import NamedTuple

from framing import UNITS, Girder, amount

DENSITY, FORMS, LIVE = 150 * UNITS["pcf"], 15 * UNITS["psf"], 20 * UNITS["psf"]
MACHINE, RAIL = 4500 * UNITS["lb"], 75 * UNITS["plf"]
MACHINE_LENGTH, LIVE_LENGTH, MACHINE_OFFSET, LEAD = 120, 360, 6, 120
WIND = 300 * UNITS["plf"] * (70 / 100) ** 2  # the least of LRFD 3.8.1.2.1, which governs these bridges


class Load(NamedTuple):
    """For each inch of a girder. A torque moves the top flange to the left."""
    girder: Girder
    start: float
    end: float
    down: float = 0
    torque: float = 0
    left: float = 0
    own_weight: float = 0


def share_of_bays(bridge, girder):
    """Forms span simply, so a girder takes half of each bay beside it."""
    beside = bridge.girders[max(girder.index - 1, 0):girder.index + 2]
    return (beside[0].y - beside[-1].y) / 2


def first_flange(bridge):
    return bridge.first_section.flanges[0]


def steel_and_forms(bridge):
    for girder in bridge.girders:
        width = share_of_bays(bridge, girder)
        if girder.index not in bridge.edges:
            width += 12 - first_flange(bridge).width
        yield Load(girder, 0, girder.length, FORMS * width,
                   own_weight=1 + amount(bridge.find("framing"), "steel-allowance", "0 %"))


def overhang_forms(bridge):
    """The coping's forms and the walkway, which weigh the same."""
    for index, edge in bridge.edges.items():
        girder, width = bridge.girders[index], edge.overhang + edge.walkway
        yield Load(girder, 0, girder.length, FORMS * width, edge.outward * FORMS * width ** 2 / 2)


def concrete(bridge, *ends):
    """Between two positions on girder 1."""
    slab, haunch = amount(bridge.find("deck"), "thickness"), amount(bridge.find("deck"), "haunch", "0 in")
    for girder in bridge.girders:
        start, end = sorted(girder.take(at, bridge.girders[0]) for at in ends)
        yield Load(girder, start, end,
                   DENSITY * (slab * share_of_bays(bridge, girder) + haunch * first_flange(bridge).width))
        if edge := bridge.edges.get(girder.index):
            weight = DENSITY * (slab + haunch + first_flange(bridge).thickness) * edge.overhang
            yield Load(girder, start, end, weight, edge.outward * weight * edge.overhang / 2)


def rail_arm(edge):
    return edge.overhang + MACHINE_OFFSET if edge.on_bracket else 0


def live(bridge, machine):
    """The machine, at a position on girder 1, with its rails and the crew around it."""
    for girder in bridge.girders:
        at = girder.take(machine, bridge.girders[0])
        around = girder, at - LIVE_LENGTH / 2, at + LIVE_LENGTH / 2
        yield Load(*around, LIVE * share_of_bays(bridge, girder))
        if edge := bridge.edges.get(girder.index):
            width, arm = edge.overhang + edge.walkway, edge.outward * rail_arm(edge)
            yield Load(*around, LIVE * width + RAIL, edge.outward * LIVE * width ** 2 / 2 + RAIL * arm)
            yield Load(girder, at - MACHINE_LENGTH / 2, at + MACHINE_LENGTH / 2, MACHINE / MACHINE_LENGTH,
                       MACHINE / MACHINE_LENGTH * arm)


def wind(bridge, index):
    """On one exterior girder, halfway up the steel and the deck."""
    girder, deck = bridge.girders[index], bridge.find("deck")
    top, bottom = girder.section(0).flanges
    left = -bridge.edges[index].outward * WIND
    above_middle = (top.thickness / 2 - bottom.thickness / 2
                    + amount(deck, "haunch", "0 in") + amount(deck, "thickness")) / 2
    yield Load(girder, 0, girder.length, torque=left * above_middle, left=left)
