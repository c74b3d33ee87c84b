"""A bridge through its pours: each state as a sum of shell solutions, and the extremes over the states."""
from functools import cache
from typing import NamedTuple

import loads
from structure import Structure


class State(NamedTuple):
    """Positions are on girder 1. The concrete of this pour has reached `front`."""
    pour: int
    machine: float
    front: float


class Factors(NamedTuple):
    steel: float = 0  # and the forms between the girders
    overhang_forms: float = 0
    earlier: float = 0
    concrete: float = 0
    live: float = 0
    left_wind: float = 0
    right_wind: float = 0


DEAD = Factors(1, 1, 1, 1)
# INDOT's factors on DC, CDL, CLL and WS.
STRENGTH = {"I": (1.25, 1.5, 1.5, 0), "III": (1.25, 1.5, 0, 1.25), "IV": (1.5, 1.5, 0, 0),
            "V": (1.25, 1.5, 1.35, 0.4)}


def strength(*names):
    """The factors of those combinations, or of all, with the wind from each side."""
    for dc, cdl, cll, ws in (STRENGTH[name] for name in names or STRENGTH):
        yield from dict.fromkeys(Factors(dc, cdl, dc, dc, cll, *winds) for winds in ((ws, 0), (0, ws)))


class Sum:
    """Has the readings of a Response."""

    def __init__(self, terms):
        self.terms = terms

    def read(self, reading, *place):
        parts = [(factor, getattr(response, reading)(*place)) for factor, response in self.terms]
        return {name: sum(factor * part[name] for factor, part in parts) for name in parts[0][1]}


class Pours:
    def __init__(self, bridge, fineness=1):
        self.bridge = bridge
        self.structures = [Structure(bridge, hardened, fineness) for hardened in range(len(bridge.pours))]
        self.last = State(len(bridge.pours) - 1, *[bridge.pours[-1][1]] * 2)

    @cache
    def solve(self, pour, load, *arguments):
        return self.structures[pour].solve(load(self.bridge, *arguments))

    def load_cases(self, state, factors):
        """Each as its factor, the pour whose structure carries it, and a function with its arguments."""
        pours = self.bridge.pours
        cases = [(factors.steel, 0, loads.steel_and_forms), (factors.overhang_forms, 0, loads.overhang_forms),
                 *((factors.earlier, pour, loads.concrete, *pours[pour]) for pour in range(state.pour)),
                 (factors.live, state.pour, loads.live, state.machine),
                 (factors.left_wind, state.pour, loads.wind, 0),
                 (factors.right_wind, state.pour, loads.wind, len(self.bridge.girders) - 1)]
        if state.front != pours[state.pour][0]:
            cases.append((factors.concrete, state.pour, loads.concrete, pours[state.pour][0], state.front))
        return [case for case in cases if case[0]]

    def sum(self, state, factors):
        return Sum([(factor, self.solve(*case)) for factor, *case in self.load_cases(state, factors)])

    def buckle(self, state, factors):
        """Of the first pour, whose loads are all on one structure."""
        return self.structures[0].buckle((factor, load(self.bridge, *arguments))
                                         for factor, _, load, *arguments in self.load_cases(state, factors))

    def states_at(self, pour, machine):
        """Advancing, leading and complete. The lead is measured on girder 1, and not on each girder."""
        start, end = self.bridge.pours[pour]
        ahead = min(machine + loads.LEAD, end) if end > start else max(machine - loads.LEAD, end)
        return [State(pour, machine, front) for front in (machine, ahead, end)]

    def positions(self, step):
        """Of the machine, each with its pour."""
        for pour, (start, end) in enumerate(self.bridge.pours):
            for machine in [*range(round(start), round(end), step if end > start else -step), end]:
                yield pour, machine
